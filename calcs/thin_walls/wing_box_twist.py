"""Twist of a wing box loaded along one web

A cantilever of one square cell, with a boom at each corner, carries a uniform load along its left
web. The load enters at the ribs, which divide the span into six equal bays. The side depends on
$n$, a digit of the student's number.

Problem: E6
"""

from mechunits import LineLoad, RibbedCantilever, ThinWalled, Wall
from mechunits.units import GPa, N, deg, mm

# %% Given
n = 0  # the student's digit
a = 150 * (1 + n / 10) * mm  # side of the cell
B = 500 * mm**2  # area of a boom
t = 1.2 * mm  # thickness of the walls
G = 27 * GPa  # shear modulus
L = 2500 * mm  # span
w = 100 * N / mm  # load along the web

# %% Asked
J: mm**4  # torsion constant
theta: deg  # twist at a third of the span from the root

# %% Solution
box = ThinWalled(
    nodes={"a": (0 * mm, a), "b": (a, a), "c": (a, 0 * mm), "d": (0 * mm, 0 * mm)},
    walls=[Wall("a", "b", t), Wall("b", "c", t), Wall("c", "d", t), Wall("d", "a", t)],
    booms={"a": B, "b": B, "c": B, "d": B},
)
box
J = box.J

wing = RibbedCantilever(box, L, bays=6, loads=[LineLoad(w, 0 * mm, L)], through="a", G=G)
wing.bay_by_bay()

z = L / 3  # at the second rib
theta = wing.twist(z)
