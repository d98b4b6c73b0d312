"""Coil springs under a fan."""
import math

mass_kg = 420
speed_rpm = 980
wire_mm = 10
coil_mm = 70
n_coils = 6
G_GPa = 79
unbalance = 0.02  # kg m
k_spring = G_GPa * 1000 * wire_mm**4 / (8 * coil_mm**3 * n_coils)  # N/mm
k_total = 4 * k_spring * 1000  # N/m
omega_n = math.sqrt(k_total / mass_kg)  # rad/s
f_n = omega_n / (2 * math.pi)  # Hz
omega = speed_rpm * 2 * math.pi / 60  # rad/s
r = omega / omega_n  # -
F_0 = unbalance * omega**2  # N
F_floor = F_0 / abs(1 - r**2)  # N
F_spring = mass_kg * 9.81 / 4  # N
sag = F_spring / k_spring  # mm
tau = 1.2 * 8 * F_spring * coil_mm / (math.pi * wire_mm**3)  # MPa
