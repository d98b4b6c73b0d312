"""Simple span with a couple, a force and a ramp

A simply supported beam carries a clockwise couple at its left end, an upward force at a third of
its span, and a load that grows linearly over the last third. Its shear force and bending moment
are found with singularity functions.

Problem: B3
"""

from mechunits import Beam, Couple, LineLoad, Pin, PointLoad, Roller, symbol
from mechunits.units import kN, m

# %% Given
F = symbol("F", kN)  # the force; the couple is $FL$ and the ramp rises to $F/L$
L = symbol("L", m)  # span
x = symbol("x", m)  # distance from the left end

# %% Asked
V_0: kN  # shear force at the left end
M: kN * m  # bending moment along the beam

# %% Solution
beam = Beam(
    L,
    supports=[Pin(0 * m), Roller(L)],
    loads=[
        Couple(-F * L, 0 * m),
        PointLoad(-F, L / 3),
        LineLoad(0 * kN / m, 2 * L / 3, L, q_end=F / L),
    ],
)
beam.singularity_functions()

# %% Diagrams
beam.diagrams()
V_0 = beam.shear(0 * m)
M = beam.moment(x)
