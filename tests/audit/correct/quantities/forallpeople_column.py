"""A post in forallpeople, whose lb is a force and whose Nm is a moment."""
import forallpeople as si

si.environment("structural", top_level=True)

P = 12000 * lb
e = 2 * inch
b = 5.5 * inch
F_c = 1500 * psi
M_0 = 300 * Nm
A = b**2
S = b**3 / 6
M = P * e + M_0
f = P / A + M / S
assert f <= F_c
print(float(f / F_c))
