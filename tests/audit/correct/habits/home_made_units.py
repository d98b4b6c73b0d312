"""Units as plain multipliers, as OpenSees scripts have them."""
inch = 1.0
kip = 1.0
ft = 12 * inch
ksi = kip / inch**2
L = 20 * ft  # ft
w = 1.5 * kip / ft  # kip/ft
S = 57.6 * inch**3
M = w * L**2 / 8  # kip-in
f = M / S  # ksi
print(f"{M / (kip * ft):.1f} kip-ft")
