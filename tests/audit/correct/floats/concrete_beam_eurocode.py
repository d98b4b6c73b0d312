"""Bending and shear of a concrete beam to EN 1992-1-1."""
import math

b = 300  # mm
h = 550  # mm
cover = 35  # mm
dia = 20  # mm
L = 7.2  # m
f_ck = 30  # MPa
f_yk = 500  # MPa
w_Ed = 42  # kN/m
d = h - cover - dia / 2  # mm
M_Ed = w_Ed * L**2 / 8  # kNm
K = M_Ed * 1e6 / (b * d**2 * f_ck)
z = min(d * (0.5 + math.sqrt(0.25 - K / 1.134)), 0.95 * d)  # mm
A_s = M_Ed * 1e6 / (0.87 * f_yk * z)  # mm2
f_ctm = 0.3 * f_ck ** (2 / 3)  # MPa
A_min = 0.26 * f_ctm / f_yk * b * d  # mm2
k = min(1 + math.sqrt(200 / d), 2.0)
rho = A_s / (b * d)  # -
v_c = 0.12 * k * (100 * rho * f_ck) ** (1 / 3)  # MPa
V_Rdc = v_c * b * d / 1000  # kN
V_Ed = w_Ed * (L / 2 - d / 1000)  # kN
needs_links = V_Ed > V_Rdc
