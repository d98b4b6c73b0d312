"""Singly reinforced concrete beam

The strength of a rectangular section in bending, from the equivalent stress block, and the shear
that its concrete carries. The shear formula is empirical, and expects its stress in psi.

Paper: Letter
"""

from mechunits import check, sqrt
from mechunits.units import ft, inch, kip, ksi, psi

# %% Given
b = 12 * inch  # width
d = 21.5 * inch  # effective depth
A_s = 3.16 * inch**2  # four No. 8 bars
f_c_prime = 4000 * psi  # concrete strength
f_y = 60 * ksi  # yield stress
beta_1 = 0.85  # stress block ratio
phi = 0.9  # strength reduction factor
M_u = 250 * kip * ft  # factored moment

# %% Asked
phi_M_n: kip * ft  # design strength in bending
V_c: kip  # shear carried by the concrete

# %% Solution
a = A_s * f_y / (0.85 * f_c_prime * b)  # depth of the stress block
c = a / beta_1  # depth of the neutral axis
epsilon_t = 0.003 * (d - c) / c  # strain in the steel
check(epsilon_t, at_least=0.005)  # ductility

phi_M_n = phi * A_s * f_y * (d - a / 2)
check(M_u, at_most=phi_M_n)  # bending

v_c = 2 * sqrt(f_c_prime / psi) * psi  # normal-weight concrete
V_c = v_c * b * d
