"""Sliding and overturning of a gravity wall, per metre run."""
import math

H = 3.5  # m
B = 2.0  # m
gamma_soil = 18  # kN/m³
gamma_wall = 24  # kN/m³
phi = 32  # degrees
q = 10  # kPa
K_a = math.tan(math.radians(45 - phi / 2)) ** 2
P_a = 0.5 * K_a * gamma_soil * H**2  # kN/m
P_q = K_a * q * H  # kN/m
W = gamma_wall * B * H  # kN/m
M_o = P_a * H / 3 + P_q * H / 2  # kNm/m
M_r = W * B / 2  # kNm/m
FoS = M_r / M_o
e = B / 2 - (M_r - M_o) / W  # m
p_max = W / B * (1 + 6 * e / B)  # kPa
