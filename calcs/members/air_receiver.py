"""Wall of an air receiver

A welded steel cylinder with hemispherical ends holds compressed air. The plate is chosen in whole
millimetres, with an allowance for corrosion, and the stresses are found for the corroded wall.
"""

from mechunits import ceil, check, hoop_stress, longitudinal_stress, sphere_stress, vessel_thickness
from mechunits.units import MPa, mm

# %% Given
p = 1.6 * MPa  # gauge pressure
r = 500 * mm  # inner radius
sigma_allow = 120 * MPa  # allowable stress
eta = 0.85  # efficiency of the longitudinal weld
c = 1 * mm  # allowance for corrosion
s = 1 * mm  # step between plate sizes

# %% Asked
t_plate: mm  # thickness of the plate
sigma_h: MPa  # hoop stress

# %% Solution
t_req = vessel_thickness(p, r, sigma_allow, eta)
t_plate = ceil((t_req + c) / s) * s  # the next plate size
t = t_plate - c  # corroded

sigma_h = hoop_stress(p, r, t)
sigma_l = longitudinal_stress(p, r, t)
sigma_end = sphere_stress(p, r, t)  # in the ends
check(sigma_h, at_most=eta * sigma_allow)  # longitudinal weld
