"""Shear and moment in a loaded overhang

A beam on a pin and a roller carries a uniform load on its overhang only. Its internal forces are
found by the method of sections.

Problem: B4
"""

from mechunits import Beam, LineLoad, Pin, Roller
from mechunits.units import kN, m

# %% Given
q_0 = 4 * kN / m  # load on the overhang
L_1 = 4 * m  # span
L_2 = 2 * m  # overhang

# %% Asked
R_A: kN  # reaction at the pin, positive up
R_B: kN  # reaction at the roller, positive up
V_B: kN  # shear force just right of the roller
M_B: kN * m  # bending moment over the roller

# %% Solution
beam = Beam(L_1 + L_2, supports=[Pin(0 * m), Roller(L_1)], loads=[LineLoad(q_0, L_1, L_1 + L_2)])
beam
R_A, R_B = beam.method_of_sections().value

# %% Diagrams
beam.diagrams()
V_B = beam.shear(L_1, side="right")
M_B = beam.moment(L_1)  # hogging
