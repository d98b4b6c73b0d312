"""Shear stress in the webs of a wing box

A cantilever box with a boom at each corner carries a uniform pressure on its width. The pressure
enters at the ribs, which divide the span into six equal bays. The span depends on $n$, a digit of
the student's number.

Problem: E5
"""

from mechunits import LineLoad, RibbedCantilever, ThinWalled, Wall
from mechunits.units import MPa, N, mm

# %% Given
n = 0  # the student's digit
L = 2000 * (1 + n / 10) * mm  # span
a = 70 * mm  # width
h = 30 * mm  # depth
B = 400 * mm**2  # area of a boom
t = 1.2 * mm  # thickness of the walls
p = 0.01 * MPa  # pressure

# %% Asked
F: N  # load on an inner rib
V: N  # shear in the third bay from the tip
q: N / mm  # flow down a web there
tau: MPa  # its shear stress

# %% Solution
box = ThinWalled(
    nodes={"a": (0 * mm, h), "b": (a, h), "c": (a, 0 * mm), "d": (0 * mm, 0 * mm)},
    walls=[Wall("a", "b", t), Wall("b", "c", t), Wall("c", "d", t), Wall("d", "a", t)],
    booms={"a": B, "b": B, "c": B, "d": B},
)
box

# The pressure is uniform across a symmetric box, so it acts through the shear centre.
w: N / mm = p * a  # load per length
wing = RibbedCantilever(box, L, bays=6, loads=[LineLoad(w, 0 * mm, L)])
F = wing.rib_load(1)
V = wing.shear(-3)

V_y = -V  # the load is downward, and y points up
q = box.shear_flow("b", "c", V_y=V_y)
tau = box.shear_stress("b", "c", V_y=V_y)
