"""Box beam on a spring

A thin-walled box beam, square and standing on a corner, is built in at one end and rests on a
spring. It is short, so its shear strain counts. The spring's force is the redundant, and
complementary virtual work gives it.

Problem: E1
Digits: 5
"""

from mechunits import Beam, Couple, Fixed, LineLoad, Spring, ThinWalled, Wall, sqrt
from mechunits.units import GPa, N, mm

# %% Given
n = 0  # the digit of the student's number
a = 40 * mm  # side of the box
t = 0.2 * mm  # wall thickness
A = 400 * mm**2  # area of each boom
E = 72 * GPa  # Young's modulus
G = 28 * GPa  # shear modulus
l = 200 * mm  # length of the overhang
k_0 = 2000 * N / mm  # spring stiffness for n = 0
q_0 = 100 * N / mm  # load at the spring, falling to 0 at the tip
M_t = 4e6 * N * mm  # clockwise couple at the tip

# %% Asked
X: N  # force in the spring
w: mm  # deflection at the spring, downward

# %% Solution
k = k_0 * (1 + n / 10)  # this student's spring
c = a / sqrt(2)  # from the centre to a boom

box = ThinWalled(
    nodes={"1": (c, 0 * mm), "2": (0 * mm, c), "3": (-c, 0 * mm), "4": (0 * mm, -c)},
    walls=[Wall("1", "2", t), Wall("2", "3", t), Wall("3", "4", t), Wall("4", "1", t)],
    booms={"1": A, "2": A, "3": A, "4": A},
)
box
EI = box.bending_stiffness(E)
GA = box.shear_stiffness(G)

beam = Beam(
    3 * l,
    supports=[Fixed(0 * mm), Spring(2 * l, k=k)],
    loads=[LineLoad(q_0, 2 * l, 3 * l, q_end=0 * N / mm), Couple(-M_t, 3 * l)],
    EI=EI,
    GA=GA,
)
beam
X = beam.force_method(["R_B"]).value
w = X / k  # the spring shortens as far as the beam sinks
