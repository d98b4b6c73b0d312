"""Pad footing: bearing and settlement."""
import math

N_col = 900  # kN
M_col = 120  # kNm
B = 2.4  # m
D_f = 1.2  # m
thickness = 600  # mm
gamma_soil = 18  # kN/m3
gamma_conc = 25  # kN/m3
phi = 32  # deg
cohesion = 5  # kPa
E_soil = 30  # MPa
nu = 0.3
W_pad = gamma_conc * B**2 * thickness / 1000  # kN
N_tot = N_col + W_pad  # kN
ecc = M_col / N_tot  # m
B_eff = B - 2 * ecc  # m
N_q = math.exp(math.pi * math.tan(math.radians(phi))) * math.tan(math.radians(45 + phi / 2)) ** 2
N_c = (N_q - 1) / math.tan(math.radians(phi))
N_g = 2 * (N_q + 1) * math.tan(math.radians(phi))
q_ult = cohesion * N_c + gamma_soil * D_f * N_q + 0.5 * gamma_soil * B_eff * N_g  # kPa
q_max = N_tot / B**2 + 6 * M_col / B**3  # kPa
safety = q_ult / q_max
settlement = 0.88 * q_max * B * (1 - nu**2) / E_soil  # mm
