"""Square or circle in bending

A square bar and a round bar have the same area, and so the same weight. Each carries the same
bending moment. Which has the lower stress?

Problem: S2
"""

from mechunits import Circle, Rectangle, bending_stress, sqrt, symbol
from mechunits.units import MPa, kN, m, mm

# %% Given
M = symbol("M", kN * m)  # bending moment
r = symbol("r", mm)  # radius of the round bar

# %% Asked
sigma_square: MPa  # greatest stress in the square bar
sigma_circle: MPa  # greatest stress in the round bar
ratio: float  # the square's stress over the circle's

# %% Solution
circle = Circle(2 * r)
circle
A = circle.A
sigma_circle = bending_stress(M, circle)

a = sqrt(A)  # side of the square of equal area
square = Rectangle(a, a)
square
sigma_square = bending_stress(M, square)

ratio = sigma_square / sigma_circle

# The square has the lower stress, by about 15 %: more of its area lies far from the neutral axis.
