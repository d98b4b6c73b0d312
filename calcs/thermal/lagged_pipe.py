"""Heat loss from a lagged pipe

A steam main runs through cold air. The heat flows steadily outwards through four resistances in
series, each for a unit length of pipe. The outer coefficient includes radiation.
"""

from mechunits import check, log, pi
from mechunits.units import K, W, degC, kW, m, mm

# %% Given
T_i = 180 * degC  # steam
T_o = -5 * degC  # air
r_1 = 50 * mm  # inside of the pipe
r_2 = 56 * mm  # outside of the pipe
r_3 = 106 * mm  # outside of the lagging
L = 60 * m  # length
k_p = 45 * W / (m * K)  # steel
k_l = 0.04 * W / (m * K)  # lagging
h_i = 1500 * W / (m**2 * K)  # inner film
h_o = 12 * W / (m**2 * K)  # outer film
T_max = 50 * degC  # safe to touch

# %% Asked
Q_dot: kW  # heat loss
T_s: degC  # temperature of the outer surface

# %% Solution
R_i = 1 / (2 * pi * r_1 * h_i)  # inner film
R_p = log(r_2 / r_1) / (2 * pi * k_p)  # pipe wall
R_l = log(r_3 / r_2) / (2 * pi * k_l)  # lagging
R_o = 1 / (2 * pi * r_3 * h_o)  # outer film
R = R_i + R_p + R_l + R_o

q = (T_i - T_o) / R  # loss per length
Q_dot = q * L
T_s = T_o + q * R_o
check(T_s, at_most=T_max)  # surface
