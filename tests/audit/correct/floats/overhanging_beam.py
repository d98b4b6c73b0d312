"""The overhanging beam of the workbook, with units in the names."""
q_kN_per_m = 4.0
span_m = 4.0
overhang_length_m = 2.0
sigma_allow_MPa = 160.0
W_cm3 = 58.4
I_cm4 = 350.0
E_GPa = 200.0
R_A_kN = -q_kN_per_m * overhang_length_m**2 / (2 * span_m)
R_B_kN = q_kN_per_m * overhang_length_m - R_A_kN
M_kNm = q_kN_per_m * overhang_length_m**2 / 2
sigma_MPa = M_kNm * 1e3 / W_cm3
W_needed_mm3 = M_kNm * 1e6 / sigma_allow_MPa
EI_kNm2 = E_GPa * I_cm4 / 100
tip_mm = q_kN_per_m * overhang_length_m**3 * (4 * span_m + 3 * overhang_length_m) / (24 * EI_kNm2) * 1000
ok = sigma_MPa <= sigma_allow_MPa
