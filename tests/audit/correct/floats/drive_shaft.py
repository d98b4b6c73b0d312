"""Torsion of a drive shaft."""
import math

P = 45  # kW
n = 1450  # rpm
d = 40  # mm
L = 1.2  # m
G = 80  # GPa
omega = 2 * math.pi * n / 60  # rad/s
T = P * 1000 / omega  # N·m
J = math.pi * d**4 / 32  # mm⁴
tau = T * 1000 * (d / 2) / J  # N/mm²
twist = T * L / (G * 1e9 * J * 1e-12)  # rad
twist_deg = twist * 180 / math.pi
v = omega * d / 2 / 1000  # m/s
