"""Floor beam to EN 1993-1-1."""
import math

L = 6.0  # span [m]
s = 3.0  # spacing of the beams, m
g_k = 3.5  # kN/m2
q_k = 2.5  # kN/m2
gamma_G = 1.35
gamma_Q = 1.5
gamma_M0 = 1.0
f_y = 355  # MPa
E = 210000  # N/mm2
W_pl = 628  # cm3
I_y = 8356  # cm4
A_v = 2568  # mm2
w_Ed = (gamma_G * g_k + gamma_Q * q_k) * s  # kN/m
M_Ed = w_Ed * L**2 / 8  # kNm
V_Ed = w_Ed * L / 2  # kN
M_Rd = W_pl * 1e3 * f_y / gamma_M0 / 1e6  # kNm
V_Rd = A_v * f_y / math.sqrt(3) / gamma_M0 / 1000  # kN
util_M = M_Ed / M_Rd  # -
util_V = V_Ed / V_Rd  # -
w_k = q_k * s  # kN/m
delta = 5 * w_k * (L * 1000) ** 4 / (384 * E * I_y * 1e4)  # mm
delta_lim = L * 1000 / 360  # mm
ok = delta <= delta_lim
