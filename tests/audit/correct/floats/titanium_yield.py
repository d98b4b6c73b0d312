"""Plane stress against yield, as in the workbook, in floats."""
import math

sigma_x = 420  # MPa
sigma_y = -150  # MPa
tau_xy = 180  # MPa
S_y = 0.88  # GPa
centre = (sigma_x + sigma_y) / 2  # MPa
R = math.sqrt(((sigma_x - sigma_y) / 2) ** 2 + tau_xy**2)  # MPa
sigma_1 = centre + R  # MPa
sigma_2 = centre - R  # MPa
sigma_vm = math.sqrt(sigma_1**2 - sigma_1 * sigma_2 + sigma_2**2)  # MPa
theta = math.degrees(math.atan(2 * tau_xy / (sigma_x - sigma_y))) / 2  # deg
n = S_y * 1000 / sigma_vm  # -
