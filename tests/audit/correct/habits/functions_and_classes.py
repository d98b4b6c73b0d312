"""Functions, classes, tables and loops over plain floats."""
import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

Millimetres = Annotated[float, "mm"]
SECTIONS = {
    "IPE 200": {"W_cm3": 194, "I_cm4": 1943},
    "IPE 300": {"W_cm3": 557, "I_cm4": 8356},
}


def clamp(value, low, high):
    return max(low, min(value, high))


def moment(w, L):
    """Midspan moment.

    Args:
        w (float): line load in kN/m.
        L (float): span in m.

    Returns:
        float: moment in kNm.
    """
    return w * L**2 / 8


def area_mm2(d: Millimetres, n=1):
    return n * math.pi * d**2 / 4


def deflection(w, L, E, I):
    return 5 * w * L**4 / (384 * E * I)


@dataclass
class Plate:
    b: float  # mm
    t: float  # mm
    f_y: float = 275  # MPa

    @property
    def area(self):
        return self.b * self.t

    def resistance(self):
        return self.area * self.f_y / 1000  # kN


class Slab:
    def __init__(self, depth_mm, span):
        self.h = depth_mm
        self.span = span  # m
        self.b = 1000  # mm
        self.load = 25 * self.h / 1000 + 3.0  # kPa

    def moment(self):
        return self.load * self.span**2 / 8  # kNm/m

    def stress(self):
        return self.moment() * 1e6 / (self.b * self.h**2 / 6)  # MPa


w = 8.0  # kN/m
spans = [4.0, 5.0, 6.5]  # m
b, h = 200, 400  # mm
E, f_y = 210, 355  # GPa, MPa
moments = []
total = 0
for i, L in enumerate(spans):
    M = moment(w, L)
    moments.append(M)
    total += w * L
    for name, section in SECTIONS.items():
        if M * 1e3 / section["W_cm3"] <= f_y:
            sag = deflection(w, L * 1000, E * 1000, section["I_cm4"] * 1e4)  # mm
            break
M_max = max(moments)  # kNm
reaction = total / 2  # kN
x = np.linspace(0, spans[0], 50)
M_x = w * x * (spans[0] - x) / 2  # kNm
depth = clamp(h, 150, 3 * b)  # mm
stress = clamp(f_y, 0, 400)  # MPa
steel = area_mm2(20, n=4)  # mm2
capacity = Plate(b, 10).resistance()  # kN
slab_stress = Slab(200, 4.5).stress()  # MPa
M_6 = moment(w, 6)  # kNm
sag_6 = deflection(w, 6000, 210000, 8356e4)  # mm
length = float(input("Span (m): ")) * 1000  # convert to mm
if length > 5000:
    limit = length / 250
else:
    limit = 20
assert sag <= limit
