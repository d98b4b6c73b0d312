"""Buckling of a tubular column

A steel tube is fixed at its foot and pinned at its head. It carries a central load.
"""

from mechunits import Tube, buckling_load, check, effective_length
from mechunits.units import GPa, MPa, kN, m, mm

# %% Given
L = 3 * m  # height
d = 88.9 * mm  # outer diameter
t = 4 * mm  # wall thickness
E = 210 * GPa  # Young's modulus
sigma_y = 355 * MPa  # yield stress
P = 110 * kN  # load
n_req = 2.5  # factor of safety required

# %% Asked
P_cr: kN  # critical load
n: float  # factor of safety

# %% Solution
tube = Tube(d, t)
L_e = effective_length(L, "fixed-pinned")
P_cr = buckling_load(E, tube.I_x, L_e, tube.A, sigma_y)
n = P_cr / P
check(n, at_least=n_req)  # buckling
