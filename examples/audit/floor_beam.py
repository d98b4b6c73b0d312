"""A floor beam in plain floats, with three unit faults: `mechunits audit floor_beam.py`."""

import math

L = 6.0  # span [m]
w = 12.5  # design load, kN/m
slope = 10  # deg
W_mm3 = 557e3
I_y = 8356e4  # mm4
E = 210_000  # MPa
f_y = 355  # MPa

w_n = w * math.cos(slope)  # kN/m
M = w_n * L**2 / 8  # kNm
sigma = M / W_mm3  # MPa
delta = 5 * w_n * (L * 1000) ** 4 / (384 * E * I_y)  # mm

strong_enough = sigma <= f_y
stiff_enough = delta <= L / 250
