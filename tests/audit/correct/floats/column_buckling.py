"""Euler load and thermal stress of a strut."""
import math

L = 4.5  # m
A = 53.8  # cm2
I = 604  # cm4
E = 210  # GPa
alpha = 12e-6  # 1/K
T_hot = 60  # °C
T_cold = 15  # °C
N_Ed = 250  # kN
r = math.sqrt(I / A) * 10  # mm
slenderness = L * 1000 / r  # -
N_cr = math.pi**2 * E * 1e6 * I * 1e-8 / L**2  # kN
dL = alpha * (T_hot - T_cold) * L * 1000  # mm
sigma_T = E * 1000 * alpha * (T_hot - T_cold)  # MPa
sigma = N_Ed * 1000 / (A * 100) + sigma_T  # MPa
stable = N_Ed < N_cr
