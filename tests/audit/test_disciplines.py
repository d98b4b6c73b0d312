"""Habits beyond structures: electrical units, shafts, heat, and numbers typed into formulas."""

import pytest

PINT = "import pint\nu = pint.UnitRegistry()\n"
SHAFT = "P = 3000  # W\nn = 1400  # rpm\n"
CIRCUIT = "U = 230  # V\nI = 8  # A\nR = 2.5  # Ω\n"
HEAT = "duty = 40  # kW\nc_p = 4.18  # kJ/(kg K)\n"


@pytest.mark.parametrize(
    ("code", "rule"),
    [
        (CIRCUIT + "drop = U - I", "unlike-dimensions"),
        (CIRCUIT + "P = U / R  # W", "declared-unit"),
        (CIRCUIT + "P = U * I  # kVA", "scale-mismatch"),
        ("I_mA = 20\nR_ohm = 250\nvoltage_V = I_mA * R_ohm", "scale-mismatch"),
        ("Q = 4  # L/s\nduration = 30  # min\nvolume = Q * duration  # L", "scale-mismatch"),
        (SHAFT + "T = P / n  # Nm", "rotation-rate"),
        (SHAFT + "T = P / (n / 60)  # Nm", "rotation-rate"),
        ("speed_rpm = 600\nr_m = 0.2\nv = speed_rpm * r_m  # m/s", "rotation-rate"),
        (HEAT + "flow = duty / c_p  # kg/s", "declared-unit"),
        ("import math\nF = 5  # kN\nH = F * math.cos(30)", "degrees-as-radians"),
        ("import math\nF = 5  # kN\ntheta = 35\nH = F * math.cos(theta)", "degrees-as-radians"),
        ("h_m = 0.5\ncover_mm = 35\nd = h_m - cover_mm", "scale-mismatch"),
        ("mass_kg = 90\nP_N = 400\nF = P_N + mass_kg", "mass-as-force"),
        ("p_work = 9  # bar\nA = 80  # mm2\nF = p_work * A  # N", "scale-mismatch"),
        ("E_steel_psi = 29000", "implausible-value"),
        ("E_MPa = 210", "implausible-value"),
        (PINT + '@u.check(None, "[force]")\ndef f(a, F): ...\nf(1, 3 * u.m)', "declared-unit"),
        (
            'import forallpeople as si\nsi.environment("structural", top_level=True)\n'
            "m = 40 * kg\nL = 3 * m",
            "shadowed-unit",
        ),
    ],
)
def test_fault_on_the_last_line(faults, code, rule):
    assert faults(code) == [(len(code.splitlines()), rule)]


@pytest.mark.parametrize(
    "code",
    [
        CIRCUIT + "P = (U - I * R) * I / 1000  # kW",
        HEAT + "flow = duty / (c_p * 10)  # kg/s",
        "w = 10  # kN/m\nM = w * 6**2 / 8  # kNm",
        SHAFT + "energy = P / (n / 60)  # J",
        SHAFT + "feed = 0.2  # mm/rev\nv = feed * n  # mm/min",
        "P = 3  # kW\nn = 1400  # rpm\nT = 30000 * P / (3.14159 * n)  # Nm",
        "import math\nF = 5  # kN\nH = F * math.cos(0.5) * math.sin(30 * math.pi / 180)",
    ],
)
def test_no_fault(faults, code):
    assert faults(code) == []


@pytest.mark.parametrize(
    "line",
    ["V = 30  # shear (V)", "A = 3  # Area, A", "t = 5  # min", "x = 1  # N/A", "k = 3  # EA"],
)
def test_symbol_is_not_taken_for_a_unit(audit_code, line):
    assert [entry.unit for entry in audit_code(line).register] in (["unknown"], ["-"])


def test_wrong_conversion_is_out_by_what_remains(audit_code):
    code = "P = 15  # kW\nomega = 150  # rad/s\nT = P * 100 / omega  # Nm"
    assert audit_code(code).findings[0].fault.fix.startswith("Multiply it by 10,")


def test_electrical_cells(audit_rows):
    rows = [["Voltage", 230, "V"], ["Current (A)", 6], ["Power", "=B1/B2", "W"]]
    assert [(s.cell, f.rule) for s, f in audit_rows(rows).findings] == [
        ("Calc!B3", "declared-unit")
    ]


def test_cell_typed_with_its_unit_is_a_value_if_a_formula_reads_it(audit_rows):
    rows = [["Span", "6 m"], ["Load", "4 kN/m"], ["Moment", "=B2*$B$1/8", "kNm"], ["Bar", "20 mm"]]
    result = audit_rows(rows)
    assert [(site.cell, f.rule) for site, f in result.findings] == [("Calc!B3", "declared-unit")]
    assert [entry.unit for entry in result.register] == ["m", "kN/m", "kNm"]
