"""Allowable moment of an I-section

A welded steel I-section bends about its strong axis. The allowable stress is the ultimate
strength divided by a safety factor. What is the largest moment that it may carry?

Problem: S3
"""

from mechunits import ISection, allowable_moment, check
from mechunits.units import MPa, kN, m, mm

# %% Given
h = 260 * mm  # depth
b = 200 * mm  # flange width
t_f = 16 * mm  # flange thickness
t_w = 10 * mm  # web thickness
f_y = 250 * MPa  # yield strength
f_u = 400 * MPa  # ultimate strength
n = 2.5  # safety factor on the ultimate strength

# %% Asked
I_x: mm**4  # second moment of area about the strong axis
sigma_allow: MPa  # allowable stress
M_allow: kN * m  # largest moment about the strong axis

# %% Solution
shape = ISection(h=h, b=b, t_w=t_w, t_f=t_f)
shape
I_x = shape.I_x

sigma_allow = f_u / n  # allowable stress
check(sigma_allow, at_most=f_y)  # below yield
M_allow = allowable_moment(shape, sigma_allow)
