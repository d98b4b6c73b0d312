"""Hydraulic cylinder and its pump."""
import math

p_work = 180  # bar
bore = 125  # mm
rod = 70  # mm
stroke = 0.6  # m
t_out = 8  # s
n_pump = 1450  # rpm
eta = 0.88
sigma_allow = 160  # MPa
A_bore = math.pi * bore**2 / 4  # mm2
A_ring = A_bore - math.pi * rod**2 / 4  # mm2
F_push = p_work / 10 * A_bore / 1000  # kN
v_out = stroke / t_out  # m/s
flow = A_bore / 1e6 * v_out * 60000  # L/min
displacement = flow * 1000 / n_pump  # cm3/rev
power = p_work * flow / 600 / eta  # kW
torque = 9550 * power / n_pump  # Nm
t_wall = p_work * 0.1 * bore / (2 * sigma_allow)  # mm
v_back = v_out * A_bore / A_ring  # m/s
