"""Singly reinforced beam to ACI 318."""
import math

fc = 4000  # psi
fy = 60000  # psi
b = 14  # in
d = 21.5  # in
As = 3.0  # in2
Av = 0.22  # in2
s = 10  # in
span = 24  # ft
wu = 3.2  # klf
Ec = 57000 * math.sqrt(fc)  # psi
a = As * fy / (0.85 * fc * b)  # in
Mn = As * fy * (d - a / 2) / 12000  # kip-ft
Mu = wu * span**2 / 8  # kip-ft
Vc = 2 * math.sqrt(fc) * b * d / 1000  # kips
Vs = Av * fy * d / s / 1000  # kips
Vu = wu * (span / 2 - d / 12)  # kips
flexure = Mu / (0.9 * Mn)  # -
shear = Vu / (0.75 * (Vc + Vs))  # -
