"""Yield of a titanium part

The stresses at the most loaded point of a titanium part are known. Does the metal yield there,
and with what margin?

Problem: S1
"""

from mechunits import (
    Stress,
    check,
    mohr_circles,
    principal_directions,
    principal_stresses,
    safety_factor,
    sqrt,
    tresca,
    von_mises,
)
from mechunits.units import MPa

# %% Given
sigma_x = 85 * MPa
sigma_y = -20 * MPa
sigma_z = 55 * MPa
tau_xz = -15 * sqrt(3) * MPa  # the only shear stress
f_y = 180 * MPa  # yield strength

# %% Asked
sigma_1: MPa  # largest principal stress
sigma_2: MPa  # middle principal stress
sigma_3: MPa  # least principal stress
sigma_vM: MPa  # von Mises stress
yields: bool  # whether the metal yields
n: float  # safety factor against yield

# %% Solution
sigma = Stress(sigma_x=sigma_x, sigma_y=sigma_y, sigma_z=sigma_z, tau_xz=tau_xz)
sigma

sigma_1, sigma_2, sigma_3 = principal_stresses(sigma)
principal_directions(sigma)
mohr_circles(sigma)

# The metal yields when the von Mises stress reaches the yield strength.
sigma_vM = von_mises(sigma)
yields = sigma_vM >= f_y
n = safety_factor(f_y, sigma_vM)
check(sigma_vM, at_most=f_y)  # von Mises

# Tresca's criterion is the more cautious of the two, and agrees.
sigma_Tresca = tresca(sigma)
check(sigma_Tresca, at_most=f_y)  # Tresca
