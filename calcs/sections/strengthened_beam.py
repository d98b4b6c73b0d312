"""A rolled beam with a cover plate

An IPE 300 is too weak for its new load, so a plate is welded along its bottom flange. The joined
section is checked for bending and for shear.
"""

from mechunits import BuiltUp, Rectangle, bending_stress, check, profile, shear_stress
from mechunits.units import MPa, kN, m, mm

# %% Given
M = 95 * kN * m  # bending moment
V = 120 * kN  # shear force
b_p = 180 * mm  # width of the plate
t_p = 12 * mm  # thickness of the plate
sigma_allow = 160 * MPa  # allowable bending stress
tau_allow = 95 * MPa  # allowable shear stress

# %% Asked
sigma: MPa  # greatest bending stress
tau: MPa  # greatest shear stress

# %% Solution
beam = profile("IPE 300")
sigma_0 = bending_stress(M, beam)  # without the plate: too high

plate = Rectangle(b_p, t_p)
section = BuiltUp({"beam": beam.at(bottom=t_p), "plate": plate.at(bottom=0 * mm)})

sigma = bending_stress(M, section)
check(sigma, at_most=sigma_allow)  # bending

tau = shear_stress(V, section)
check(tau, at_most=tau_allow)  # shear
