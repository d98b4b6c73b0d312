"""A beam, a shaft and a bar in stock pint."""
import math

import numpy as np
import pint

ureg = pint.UnitRegistry()
Q_ = ureg.Quantity


def second_moment(b, h):
    return b * h**3 / 12


L = 6 * ureg.m
w = Q_(12, "kN/m")
b = 200 * ureg.mm
h = Q_("400 mm")
E = 11 * ureg.GPa
f_m = 24 * ureg("N/mm**2")
mass = 300 * ureg.kg
g = 9.81 * ureg.m / ureg.s**2
theta = 30 * ureg.deg
n = 2
P = n * mass * g * np.cos(theta)
M = (w * L**2 / 8 + P * L / 4).to("kN*m")
I = second_moment(b, h)
sigma = (M * h / 2 / I).to(ureg.MPa)
assert sigma < f_m
delta = (5 * w * L**4 / (384 * E * I)).to("mm")
assert delta.magnitude < (L / 250).m_as("mm")
r = np.sqrt(I / (b * h)).to("mm")
speed = 1450 * ureg.rpm
torque = 120 * ureg.N * ureg.m
power = (torque * speed).to("kW")
f = 50 * ureg.Hz
omega = (2 * math.pi * f).to("rad/s")
alpha = 12e-6 / ureg.delta_degC
T_1 = Q_(20, "degC")
T_2 = Q_(80, "degC")
growth = (alpha * (T_2 - T_1) * L).to("mm")
print(float(sigma / f_m), f"{M.magnitude} {M.units}", math.sin(theta))
