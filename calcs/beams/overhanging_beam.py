"""Overhanging beam

A steel beam on two supports carries a uniform load on its overhang.

Project: Loading dock
Rev: A
"""

from mechunits import Beam, LineLoad, Pin, Roller, check, select_profile
from mechunits.units import MPa, kN, m

# %% Given
q_0 = 4 * kN / m  # load on the overhang
L_1 = 4 * m  # span
L_2 = 2 * m  # overhang
sigma_allow = 160 * MPa  # allowable stress

# %% Asked
R_A: kN  # reaction at A
R_B: kN  # reaction at B
section: str  # the lightest I-beam that is strong enough

# %% Solution
R_A = -q_0 * L_2**2 / (2 * L_1)  # moments about B
R_B = q_0 * L_2 - R_A  # vertical forces

beam = Beam(L_1 + L_2, supports=[Pin(0 * m), Roller(L_1)], loads=[LineLoad(q_0, L_1, L_1 + L_2)])
beam.diagrams()

M_max = beam.max_moment.value
shape = select_profile("GOST 8239", M_max, sigma_allow)
section = shape.name
sigma: MPa = abs(M_max) / shape.W_x
check(sigma, at_most=sigma_allow)  # bending stress
