"""Duty of a water pump

A pump lifts water between two open tanks through a steel pipe. The flow is steady and turbulent,
and the friction factor comes from Colebrook's equation.
"""

from mechunits import check, log10, pi, sqrt
from mechunits.units import N, Pa, hour, kg, kW, m, mm, percent, rpm, s

# %% Given
Q = 90 * m**3 / hour  # flow
H_s = 22 * m  # static lift
D = 125 * mm  # bore
L = 340 * m  # length of pipe
epsilon = 0.045 * mm  # roughness
K = 5.3  # losses in the fittings
rho = 998 * kg / m**3  # density
mu = 0.001 * Pa * s  # viscosity
g = 9.81 * m / s**2  # gravity
eta = 72 * percent  # efficiency of the pump
n = 2900 * rpm  # speed
P_m = 15 * kW  # rating of the motor

# %% Asked
H: m  # total head
P: kW  # shaft power
T: N * m  # shaft torque

# %% Solution
v = 4 * Q / (pi * D**2)  # mean velocity
Re = rho * v * D / mu
check(Re, at_least=4000)  # turbulent flow

# Colebrook's equation has $f$ on both sides, so it is repeated until $f$ settles.
f = 0.02  # friction factor, a first guess
for _ in range(4):
    f = (-2 * log10(epsilon / (3.7 * D) + 2.51 / (Re * sqrt(f)))) ** -2

h_v = v**2 / (2 * g)  # velocity head
h_L = (f * L / D + K) * h_v  # head lost
H = H_s + h_L
P = rho * g * Q * H / eta
T = P / n
check(P, at_most=P_m)  # motor
