"""Simple span with a central load

A simply supported beam carries one force at mid-span. Its shear force and bending moment are
found with singularity functions.

Problem: B1
"""

from mechunits import Beam, Pin, PointLoad, Roller, symbol
from mechunits.units import kN, m

# %% Given
F = symbol("F", kN)  # load, downward
L = symbol("L", m)  # span
x = symbol("x", m)  # distance from the left end

# %% Asked
V: kN  # shear force along the beam
M: kN * m  # bending moment along the beam
M_max: kN * m  # largest bending moment

# %% Solution
beam = Beam(L, supports=[Pin(0 * m), Roller(L)], loads=[PointLoad(F, L / 2)])
beam.singularity_functions()

# %% Diagrams
beam.diagrams()
V = beam.shear(x)
M = beam.moment(x)
M_max = beam.max_moment.value  # sagging, under the load
