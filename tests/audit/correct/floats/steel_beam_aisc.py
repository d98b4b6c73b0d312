"""W18x35 to AISC 360, LRFD."""
import math

L = 30  # ft
trib = 8  # ft
DL = 60  # psf
LL = 50  # psf
Fy = 50  # ksi
E = 29000  # ksi
Zx = 66.5  # in^3
Ix = 510  # in^4
ry = 1.22  # in
d = 17.7  # in
tw = 0.3  # in
phi_b = 0.9
wu = (1.2 * DL + 1.6 * LL) * trib / 1000  # kip/ft
Mu = wu * L**2 / 8  # kip-ft
Vu = wu * L / 2  # kips
phiMn = phi_b * Fy * Zx / 12  # kip-ft
Vn = 0.6 * Fy * d * tw  # kips
Lp = 1.76 * ry * math.sqrt(E / Fy) / 12  # ft
wL = LL * trib / 1000  # kip/ft
defl = 5 * wL * L**4 * 1728 / (384 * E * Ix)  # in
limit = L * 12 / 360  # in
bending_ok = Mu <= phiMn
shear_ok = Vu <= Vn
stiff_enough = defl <= limit
