"""Counterflow water cooler."""
import math

mdot_h = 2.5  # hot flow, kg/s
c_p = 4.18  # kJ/(kg K)
T_h1 = 80  # °C
T_h2 = 50  # °C
T_c1 = 15  # °C
T_c2 = 35  # °C
h_i = 4200  # W/(m2 K)
h_o = 2800  # W/(m2 K)
t_wall = 1.6  # mm
k_wall = 16  # W/(m K)
d_o = 19  # mm
L_tube = 3  # m
duty = mdot_h * c_p * (T_h1 - T_h2)  # kW
mdot_c = duty / (c_p * (T_c2 - T_c1))  # kg/s
dT_1 = T_h1 - T_c2  # K
dT_2 = T_h2 - T_c1  # K
LMTD = (dT_1 - dT_2) / math.log(dT_1 / dT_2)  # K
R_total = 1 / h_i + t_wall / 1000 / k_wall + 1 / h_o  # m2 K/W
area = duty * 1000 * R_total / LMTD  # m2
a_tube = math.pi * d_o / 1000 * L_tube  # m2
n_tubes = math.ceil(area / a_tube)
mdot_bypass = duty / (c_p * 10)  # kg/s
