"""Uniformly loaded cantilever

A cantilever is built in at its left end and carries a uniform load all along. Its internal forces
are found by the method of sections.

Problem: B5
"""

from mechunits import Beam, Fixed, LineLoad, symbol
from mechunits.units import kN, m

# %% Given
w_0 = symbol("w_0", kN / m)  # load, downward
L = symbol("L", m)  # length
x = symbol("x", m)  # distance from the wall

# %% Asked
V: kN  # shear force along the beam
M: kN * m  # bending moment along the beam

# %% Solution
beam = Beam(L, supports=[Fixed(0 * m)], loads=[LineLoad(w_0, 0 * m, L)])
beam
beam.method_of_sections()

# %% Diagrams
beam.diagrams()
V = beam.shear(x)
M = beam.moment(x)  # hogging throughout
