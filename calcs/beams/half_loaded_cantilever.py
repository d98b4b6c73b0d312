"""Cantilever loaded over its outer half

A cantilever is built in at its left end and carries a uniform load from its middle to its tip.
Its shear force and bending moment are found with singularity functions.

Problem: B2
"""

from mechunits import Beam, Fixed, LineLoad, symbol
from mechunits.units import kN, m

# %% Given
F = symbol("F", kN)  # the load is $F/L$ per unit length, downward
L = symbol("L", m)  # length
x = symbol("x", m)  # distance from the wall

# %% Asked
V: kN  # shear force along the beam
M: kN * m  # bending moment along the beam
M_A: kN * m  # moment of the wall

# %% Solution
beam = Beam(L, supports=[Fixed(0 * m)], loads=[LineLoad(F / L, L / 2, L)])
beam.singularity_functions()

# %% Diagrams
beam.diagrams()
V = beam.shear(x)
M = beam.moment(x)
M_A = beam.reaction_moment(0 * m)  # counter-clockwise
