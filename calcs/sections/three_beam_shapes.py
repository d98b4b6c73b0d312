"""Three shapes for one moment

A steel beam is sized for a bending moment three times over: as a round bar, as a rectangle and as
a rolled I-beam. Their masses show what the shape of a section is worth.

Problem: S4
"""

from mechunits import (
    Circle,
    Rectangle,
    bending_stress,
    check,
    required_diameter,
    required_width,
    select_profile,
    table,
)
from mechunits.units import MPa, kg, kN, m, mm, percent

# %% Given
M = 50 * kN * m  # bending moment
sigma_allow = 160 * MPa  # allowable stress
overstress = 5 * percent  # accepted in a rolled beam
k = 2  # depth of the rectangle over its width
rho = 7850 * kg / m**3  # density of steel

# %% Asked
d: mm  # (a) diameter of a round bar
b: mm  # (b) width of the rectangle
h: mm  # (b) depth of the rectangle
section: str  # (c) the lightest GOST 8239 I-beam

# %% Solution
# (a) A round bar.
d = required_diameter(M, sigma_allow)
m_round = rho * Circle(d).A  # mass per length

# (b) A rectangle, standing on its narrow side.
b = required_width(M, sigma_allow, k)
h = k * b
rectangle = Rectangle(b, h)
m_rect = rho * rectangle.A  # mass per length

# (c) A rolled I-beam.
beam = select_profile("GOST 8239", M, sigma_allow, overstress)
beam
section = beam.name
sigma = bending_stress(M, beam)
check(sigma, at_most=sigma_allow * (1 + overstress))  # bending stress
I_x = beam.I_x
m_I = beam.mass

# The I-beam puts its steel far from the neutral axis, and is much the lightest.
table(
    {
        "Shape": ["round bar", "rectangle", "I-beam"],
        "Mass": [m_round, m_rect, m_I],
        "Times the I-beam's": [m_round / m_I, m_rect / m_I, 1],
    }
)
