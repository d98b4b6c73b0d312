"""Drive shaft under torque and bending

A solid steel shaft transmits power, and is bent by a pulley. Its diameter is chosen for strength,
in steps of 5 mm, and then checked for twist. The loads are taken as steady.
"""

from mechunits import ceil, check, shaft_diameter, shaft_stress, shaft_twist
from mechunits.units import GPa, MPa, N, deg, kW, m, mm, rpm

# %% Given
P = 30 * kW  # power
omega = 600 * rpm  # speed
M = 400 * N * m  # greatest bending moment
L = 1.2 * m  # length under torque
G = 80 * GPa  # shear modulus
sigma_allow = 90 * MPa  # allowable stress
phi_allow = 1.2 * deg  # allowable twist
s = 5 * mm  # step between stock sizes

# %% Asked
d: mm  # diameter
phi: deg  # twist

# %% Solution
T: N * m = P / omega  # torque
d_req = shaft_diameter(M, T, sigma_allow)
d = ceil(d_req / s) * s  # the next stock size

sigma_e = shaft_stress(M, T, d)
check(sigma_e, at_most=sigma_allow)  # strength

phi = shaft_twist(T, L, G, d)
check(phi, at_most=phi_allow)  # twist
