"""Comments that hold a unit-like word, and suffixes that are subscripts."""
import math

L = 6.0  # m
w = 10.0  # kN/m
s = 200  # spacing (s)
t = 10  # thickness, t
h = 400  # height (h)
N = 4  # number of bolts (N)
K = 1.0  # effective length factor (K)
R_A = w * L / 2  # reaction at A
R_N = w * L / 2  # at node N
M = w * L**2 / 8  # moment in the middle
M_s = M * 0.7  # service, in a second step
M_in = M / 2  # in plane
V = w * L / 2  # shear for a 6 m span
x = L / 2  # a point on the bar
y = L - x  # in from the end
P = w * L  # total load(s)
P2 = w * L  # with L in m
W = 500e3  # mm3
sigma = M * 1e6 / W  # 1e6 converts kNm to Nmm
sigma_m = M * 1e6 / W
sigma_s = sigma_m + sigma
f_cm = sigma + 8
E_cm = 33000  # MPa
strain = f_cm / E_cm
d_in = 80  # mm
d_out = 100  # mm
d_m = (d_in + d_out) / 2
r_in = d_in / 2
wall = d_out / 2 - r_in  # mm
area = math.pi * d_m * wall  # mm2
x_cm = L / 2
arm = L - x_cm  # m
q_rad = 400.0  # W/m2
q_conv = 100.0  # W/m2
q_in = q_rad + q_conv
x_bar = L / 3
M_min = M / 10  # min
total = R_A + R_N + V + P + P2  # kN
E = 200e9  # 200 GPa
thickness = 0.01  # 10 mm plate
EA = E * thickness * L  # N
MM_PER_M = 1000
kN_to_N = 1e3
length = L * MM_PER_M  # mm
force = V * kN_to_N  # N
V2 = V * 1000  # kN -> N
V3 = V2 / 1000  # convert from N
# Loads (kN)
gamma_f = 1.5
M_d = gamma_f * M  # kNm
# bearing length [mm]
a = 100
bearing = force / (a * wall)  # MPa
damping = 0.05  # %
reduced = M * (1 - damping)  # kNm
print(f"{M:.1f} kNm, {V} kN, {L * 1000:.0f} mm; {M} in the span; {N} m bolts")
