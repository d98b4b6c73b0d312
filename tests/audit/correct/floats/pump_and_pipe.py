"""Head loss and power of a pump."""
import math

Q = 36  # m3/h
D = 80  # mm
L = 120  # m
H_static = 18  # m
rho = 998  # kg/m3
mu = 0.001  # Pa.s
g = 9.81  # m/s2
eta = 0.7
f = 0.021  # friction factor [-]
A = math.pi * (D / 1000) ** 2 / 4  # m2
v = Q / 3600 / A  # m/s
Re = rho * v * D / 1000 / mu  # -
h_f = f * L / (D / 1000) * v**2 / (2 * g)  # m
H = H_static + h_f  # m
dp = rho * g * H / 1000  # kPa
P = dp * Q / 3600 / eta  # kW
