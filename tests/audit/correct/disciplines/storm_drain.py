"""Storm pipe and detention tank."""
import math

catchment = 2.4  # ha
intensity = 65  # mm/h
C_runoff = 0.7
dia = 600  # mm
fall = 0.9  # m
run = 150  # m
n_manning = 0.013
duration = 30  # min
Q_allow = 40  # L/s
depth = 1.8  # m
Q_peak = C_runoff * intensity * catchment / 360  # m3/s
A_pipe = math.pi * (dia / 1000) ** 2 / 4  # m2
R_h = dia / 1000 / 4  # m
slope = fall / run  # -
v_full = R_h ** (2 / 3) * slope**0.5 / n_manning  # m/s
Q_full = v_full * A_pipe  # m3/s
storage = (Q_peak - Q_allow / 1000) * duration * 60  # m3
plan = storage / depth  # m2
t_empty = storage * 1000 / Q_allow / 3600  # h
A_orifice = Q_allow / 1000 / (0.61 * math.sqrt(2 * 9.81 * depth))  # m2
