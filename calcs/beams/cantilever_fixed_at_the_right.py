"""Cantilever fixed at the right

A cantilever is built in at its right end. It carries a force at its tip and a uniform load on the
half next to the wall. Its internal forces are found by the method of sections.

Problem: B7
"""

from mechunits import Beam, Fixed, LineLoad, PointLoad
from mechunits.units import kN, m

# %% Given
P = 2 * kN  # force at the tip
q = 1.5 * kN / m  # load next to the wall
a = 2 * m  # length without line load
b = 2 * m  # loaded length

# %% Asked
V_wall: kN  # shear force at the wall
M_wall: kN * m  # bending moment at the wall

# %% Solution
beam = Beam(
    a + b,
    supports=[Fixed(a + b)],
    loads=[PointLoad(P, 0 * m), LineLoad(q, a, a + b)],
)
beam
beam.method_of_sections()

# %% Diagrams
beam.diagrams()
V_wall = beam.shear(a + b)
M_wall = beam.moment(a + b)  # hogging
