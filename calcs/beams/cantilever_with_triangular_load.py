"""Cantilever with a triangular load

A cantilever is built in at its right end. Its load grows linearly from nothing at the tip to its
full value at the wall. Its internal forces are found by the method of sections.

Problem: B8
"""

from mechunits import Beam, Fixed, LineLoad, symbol
from mechunits.units import kN, m

# %% Given
w_0 = symbol("w_0", kN / m)  # load at the wall, downward
L = symbol("L", m)  # length
x = symbol("x", m)  # distance from the tip

# %% Asked
V: kN  # shear force along the beam
M: kN * m  # bending moment along the beam

# %% Solution
beam = Beam(L, supports=[Fixed(L)], loads=[LineLoad(0 * kN / m, 0 * m, L, q_end=w_0)])
beam
beam.method_of_sections()

# %% Diagrams
beam.diagrams()
V = beam.shear(x)
M = beam.moment(x)  # hogging throughout
