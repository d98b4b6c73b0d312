"""Cantilever with two forces

A cantilever is built in at its left end and carries equal forces at its middle and its tip. Its
internal forces are found by the method of sections.

Problem: B6
"""

from mechunits import Beam, Fixed, PointLoad, symbol
from mechunits.units import kN, m

# %% Given
P = symbol("P", kN)  # each force, downward
L = symbol("L", m)  # half the length
x = symbol("x", m)  # distance from the wall

# %% Asked
V: kN  # shear force along the beam
M: kN * m  # bending moment along the beam

# %% Solution
beam = Beam(2 * L, supports=[Fixed(0 * m)], loads=[PointLoad(P, L), PointLoad(P, 2 * L)])
beam
beam.method_of_sections()

# %% Diagrams
beam.diagrams()

# One formula covers both segments if $\langle x - L \rangle$ counts as zero left of $x = L$.
V = beam.shear(x)
M = beam.moment(x)
