"""Steel floor beam by allowable strength

A simply supported W shape carries an office floor. The deck braces its top flange and the section
is compact, so it reaches its plastic moment.

Paper: Letter
"""

from mechunits import check, profile
from mechunits.units import ft, inch, kip, ksi, plf, psf

# %% Given
L = 28 * ft  # span
s = 8.5 * ft  # spacing of the beams
q_D = 65 * psf  # dead load
q_L = 50 * psf  # live load
w_s = 35 * plf  # weight of the beam
F_y = 50 * ksi  # yield stress
E = 29000 * ksi  # elastic modulus
Omega_b = 1.67  # safety factor in bending
Z_x = 66.5 * inch**3  # plastic modulus
shape = profile("W18x35")

# %% Asked
M_a: kip * ft  # required moment
delta_L: inch  # deflection under the live load

# %% Solution
w_L = q_L * s  # live load on one beam
w = q_D * s + w_s + w_L  # service load
M_a = w * L**2 / 8
M_n = F_y * Z_x  # nominal strength
check(M_a, at_most=M_n / Omega_b)  # bending

delta_L = 5 * w_L * L**4 / (384 * E * shape.I_x)
check(delta_L, at_most=L / 360)  # deflection
