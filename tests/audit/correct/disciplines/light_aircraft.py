"""Cruise performance and wing root load."""
import math

mass = 1100  # kg
g = 9.81  # m/s2
S_wing = 16.2  # m2
span = 11  # m
V_cruise = 220  # km/h
T_air = 5  # °C
p_air = 84.5  # kPa
R_air = 287  # J/(kg K)
C_D0 = 0.027
C_Lmax = 1.6
rho = p_air * 1000 / (R_air * (T_air + 273.15))  # kg/m3
V = V_cruise / 3.6  # m/s
q = 0.5 * rho * V**2  # Pa
weight = mass * g  # N
C_L = weight / (q * S_wing)  # -
AR = span**2 / S_wing  # -
drag = q * S_wing * (C_D0 + C_L**2 / (math.pi * 0.8 * AR))  # N
power = drag * V / 1000  # kW
V_stall = math.sqrt(2 * weight / (rho * S_wing * C_Lmax))  # m/s
M_root = 3.8 * weight / 2 * span / 4 / 1000  # kNm
