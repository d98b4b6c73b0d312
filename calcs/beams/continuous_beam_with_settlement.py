"""Two-span beam with a sinking support

A beam is continuous over two unequal spans, and its middle support settles. The reactions follow
from the elastic curve, written with singularity functions. Mohr's integral then gives the
deflection under the point load.
"""

from mechunits import Beam, LineLoad, Pin, PointLoad, Roller, check
from mechunits.units import GPa, cm, kN, m, mm

# %% Given
q = 12 * kN / m  # load on both spans
P = 40 * kN  # load at the middle of the first span
L_1 = 6 * m  # first span
L_2 = 4 * m  # second span
s = 5 * mm  # settlement of the middle support
E = 200 * GPa  # Young's modulus
I = 10_000 * cm**4  # second moment of area

# %% Asked
R_A: kN  # reaction at the left end
R_B: kN  # reaction at the middle support
R_C: kN  # reaction at the right end
M_max: kN * m  # largest bending moment
delta_D: mm  # deflection under the point load

# %% Solution
EI: kN * m**2 = E * I
beam = Beam(
    L_1 + L_2,
    supports=[Pin(0 * m), Roller(L_1, settlement=s), Roller(L_1 + L_2)],
    loads=[LineLoad(q, 0 * m, L_1 + L_2), PointLoad(P, L_1 / 2)],
    EI=EI,
)
beam
R_A, R_B, R_C = beam.singularity_functions(deflection=True).value

# %% Diagrams
beam.diagrams(tension_side=True)
M_max = beam.max_moment.value  # sagging, under the point load

delta_D = beam.mohr_integral(L_1 / 2).value
check(beam.max_deflection.value, at_most=L_1 / 360)  # deflection, with the settlement
