"""Three-phase feeder: voltage drop and loss."""
import math

P_load = 45  # kW
U_line = 400  # V
pf = 0.85  # power factor
length = 120  # m
A_cu = 35  # mm2
rho_cu = 1.72e-8  # ohm m
x_line = 0.08  # ohm/km
hours = 4000  # h
I_b = P_load * 1000 / (math.sqrt(3) * U_line * pf)  # A
R_line = rho_cu * length / (A_cu * 1e-6)  # ohm
X_line = x_line * length / 1000  # ohm
dU = math.sqrt(3) * I_b * (R_line * pf + X_line * math.sin(math.acos(pf)))  # V
drop = dU / U_line * 100  # %
loss = 3 * I_b**2 * R_line  # W
energy = loss * hours / 1000  # kWh
S_load = P_load / pf  # kVA
