"""The I-section of the workbook, in floats."""
h = 300  # depth (mm)
b = 150  # flange width (mm)
t_f = 12  # flange thickness (mm)
t_w = 8  # web thickness (mm)
sigma_allow = 160  # allowable stress in MPa
rho = 7850  # density [kg/m^3]
h_w = h - 2 * t_f  # mm
A = 2 * b * t_f + h_w * t_w  # mm^2
I = b * h**3 / 12 - (b - t_w) * h_w**3 / 12  # mm^4
W = I / (h / 2)  # mm^3
M = sigma_allow * W / 1e6  # kN·m
mass = rho * A * 1e-6  # kg/m
weight = mass * 9.81 / 1000  # kN/m
