"""Displacements of a cantilever by unit loads

A steel cantilever carries a couple, an upward line load and a force at its tip. An I-beam is
chosen for strength. The deflection of B and the rotation of C are then found twice: by Mohr's
integral and by Vereshchagin's rule.

Problem: B9
Student: Student A
Group: 1
Variant: 1
"""

from dataclasses import replace

from mechunits import Beam, Couple, Fixed, LineLoad, PointLoad, check, select_profile
from mechunits.units import GPa, MPa, deg, kN, m, mm, rad

# %% Given
F = 20 * kN  # force at D, downward
q = 10 * kN / m  # load from C to D, upward
M_0 = 30 * kN * m  # couple at B, clockwise
a = 2 * m  # length of each segment
E = 200 * GPa  # Young's modulus
sigma_allow = 160 * MPa  # allowable stress

# %% Asked
section: str  # the lightest I-beam, with up to 5 % overstress
delta_B: mm  # deflection of B, positive down
delta_C: mm  # deflection of C
delta_D: mm  # deflection of D
theta_B: rad  # rotation of B, positive clockwise
theta_C: rad  # rotation of C
theta_D: rad  # rotation of D

# %% Solution
beam = Beam(
    3 * a,
    supports=[Fixed(0 * m)],
    loads=[Couple(-M_0, a), LineLoad(-q, 2 * a, 3 * a), PointLoad(F, 3 * a)],
)
beam
beam.method_of_sections()

# %% Choice of the section
M_max = beam.max_moment.value  # hogging, all along AB
shape = select_profile("GOST 8239", M_max, sigma_allow, overstress=0.05)
section = shape.name
sigma: MPa = abs(M_max) / shape.W_x
check(sigma, at_most=sigma_allow)  # bending stress
EI: kN * m**2 = E * shape.I_x
beam = replace(beam, EI=EI)
beam.diagrams()

# %% Mohr's integral
delta_B = beam.mohr_integral(a).value
theta_C = beam.mohr_integral(2 * a, "rotation").value

# %% Vereshchagin's rule
beam.vereshchagin(a)
beam.vereshchagin(2 * a, "rotation")

# %% All three points
# The two methods agree. The other values are read from the elastic curve.
theta_C.to(deg)  # clockwise
theta_B = beam.slope(a)  # clockwise
theta_D = beam.slope(3 * a)  # clockwise
delta_C = beam.deflection(2 * a)  # downward
delta_D = beam.deflection(3 * a)  # downward
