"""Plain floats, whose units are in comments, names, docstrings and annotations."""

import pytest

BEAM = "L = 6.0  # m\nw = 10  # kN/m\nW = 500e3  # mm3\nM = w * L**2 / 8  # kNm\n"


@pytest.mark.parametrize(
    ("line", "rule"),
    [
        ("sigma = M / W  # MPa", "scale-mismatch"),
        ("sigma = M * 1e3 / W  # bending stress in MPa", "scale-mismatch"),
        ("sigma_MPa = M / W", "scale-mismatch"),
        ('sigma: "MPa" = M / W', "scale-mismatch"),
        ("limit = L / 250  # mm", "scale-mismatch"),
        ("g = 25 * depth_mm  # kPa", "scale-mismatch"),
        ("L2 = L / 1000  # mm", "scale-mismatch"),
        ("utilisation = M / (W * fy_MPa)", "scale-mismatch"),
        ("ok = M / (W * fy_MPa) <= 1.0", "scale-mismatch"),
        ("ok = M <= W * fy_MPa", "scale-mismatch"),
        ("d = max(L / 20, cover_mm)", "scale-mismatch"),
        ('print(f"M = {M:.1f} Nmm")', "scale-mismatch"),
        ('row = {"M_Nmm": M}', "scale-mismatch"),
        ("design(M_Nmm=M)", "scale-mismatch"),
        ("V = w * L**2 / 2  # kN", "declared-unit"),
        ("M2 = w * L / 8  # [kN·m]", "declared-unit"),
        ("delta = 5 * w * L**3 / (384 * EI_kNm2) * 1000  # mm", "declared-unit"),
        ("x = M + w * L", "unlike-dimensions"),
        ("y = math.sin(angle_deg)", "degrees-as-radians"),
        ("y = math.tan(math.pi / 4 + angle_deg / 2)", "degrees-as-radians"),
        ("a = math.atan(L / L)  # deg", "degrees-as-radians"),
        ("y = math.radians(angle_rad)", "degrees-as-radians"),
        ("y = math.log(L)", "dimensioned-argument"),
        ("y = math.exp(-w * L)", "dimensioned-argument"),
        ("P = mass_kg  # N", "mass-as-force"),
        ("P = w * L + mass_kg", "mass-as-force"),
        ("omega = speed_rpm  # rad/s", "rotation-rate"),
        ("omega = speed_rpm / 60  # rad/s", "rotation-rate"),
        ("omega = f_Hz  # rad/s", "rotation-rate"),
        ("P = M * speed_rpm / 60  # kW", "rotation-rate"),
        ("P = 3  # tons", "ambiguous-unit"),
        ("E = 210  # MPa", "implausible-value"),
        ("Es = 29000  # steel modulus, psi", "implausible-value"),
        ("f_y = 355  # mPa", "implausible-value"),
        ("fc = 4000  # ksi", "implausible-value"),
    ],
)
def test_fault(faults, line, rule):
    assert faults(f"import math\n{BEAM}{line}") == [(6, rule)]


@pytest.mark.parametrize(
    "line",
    [
        "sigma = M * 1e6 / W  # MPa",
        "sigma = M * 10**6 / W  # MPa",
        "sigma = M * 1000 * 1000 / W  # MPa",
        "sigma = M / (W * 1e-9) / 1e3  # MPa",
        "sigma = w * (1000 * L) ** 2 / 8 / W  # MPa",
        "limit = L * 1000 / 250  # mm",
        "s = bar_mm2 / needed_mm2 * 1000  # mm",
        "W2 = W / 1e3  # x10^3 mm3",
        "sigma = lookup(M) / W  # MPa",
        "E = 200  # soil stiffness, MPa",
        "y = math.sin(angle_deg * math.pi / 180) + math.cos(angle_deg / 57.3)",
    ],
)
def test_no_fault(faults, line):
    assert faults(f"import math\n{BEAM}{line}") == []


def test_conversion_the_wrong_way_round(audit_code):
    fault = audit_code("L = 120  # in\nspan = L * 12  # ft").findings[0].fault
    assert fault.fix.startswith("Divide it by 144")


def test_message_gives_both_sides_and_the_factor(audit_code):
    ((site, fault),) = audit_code(BEAM + "sigma = M / W  # MPa").findings
    assert site.source == "sigma = M / W  # MPa"
    assert all(part in fault.message for part in ("MPa", "10⁶", "M in kNm", "W in mm3"))
    assert fault.fix.startswith("Multiply it by 10⁶")


def test_fault_is_reported_once_and_others_still_are(faults):
    code = """
        L = 6.0  # m
        w = 10  # kN/m
        W = 500e3  # mm3
        M_Rd = 90  # kNm
        M = w * L / 8
        sigma = M * 1e6 / W  # MPa
        ok = M <= M_Rd
        twice = 2 * sigma  # MPa
        V = w * L**2 / 2  # kN
        R = 2 * V  # kN
    """
    assert faults(code) == [(6, "declared-unit"), (9, "declared-unit")]


def test_wrong_input_is_reported_once_and_named(audit_code):
    code = "L = 6  # kN\nw = 10  # kN/m\nV = w * L / 2  # kN\nM = w * L**2 / 8  # kNm"
    ((_, fault),) = audit_code(code).findings
    assert "L (line 1)" in fault.fix


def test_temperature_as_a_difference(faults):
    code = """
        alpha = 12e-6  # 1/K
        L = 10  # m
        T = 45  # °C
        delta_T = 30  # °C
        wrong = alpha * T * L
        right = alpha * delta_T * L + alpha * (T - 15) * L
    """
    assert faults(code) == [(5, "absolute-temperature")]


def test_unknown_is_counted_not_reported(audit_code):
    result = audit_code(BEAM + "k = 7200\nx = M / k\ny = table(L) * w")
    assert (result.checked, result.expressions) == (1, 3)
    assert [(site.line, fault.rule) for site, fault in result.findings] == [(5, "missing-unit")]


def test_branches_that_disagree_leave_it_unknown(faults):
    code = BEAM + "if metric:\n    x = L\nelse:\n    x = L * 1000\ny = x  # mm\nz = x  # m"
    assert faults(code) == []
    assert faults(code.replace("L * 1000", "L / 2")) == [(9, "scale-mismatch")]


def test_loops_and_lists(faults):
    code = BEAM + "total = 0\nfor x in [L, L / 2]:\n    total += w * x\nR = total  # kNm"
    assert faults(code) == [(8, "declared-unit")]


def test_declared_parameter_is_checked_at_the_call(faults):
    code = BEAM + "def area(d_mm):\n    return d_mm**2\nA = area(L)\nB = area(L * 1000)  # mm2"
    assert faults(code) == [(7, "scale-mismatch")]


def test_function_that_is_never_called(faults):
    code = '''
        def stress(M, W):
            """Bending stress.

            :param M: moment [kNm]
            :param W: modulus [mm3]
            :returns: stress in MPa
            """
            return M / W
    '''
    assert faults(code) == [(8, "scale-mismatch")]


def test_fault_goes_to_the_call_when_other_calls_work(faults):
    code = BEAM + "def add(a, b):\n    return a + b\nx = add(L, L)\ny = add(L, M)"
    assert faults(code) == [(8, "unlike-dimensions")]


def test_neighbouring_module_is_read_not_run(faults, tmp_path):
    trace = tmp_path / "ran"
    (tmp_path / "tools.py").write_text(
        f"open({str(trace)!r}, 'w')\nimport design\nCOVER = 30  # mm\n"
        "def shear(w, L):\n    return w * L / 2\n"
    )
    code = f"import tools\nfrom tools import COVER\n{BEAM}V = tools.shear(w, L)  # N\nd = L - COVER"
    assert faults(code) == [(7, "scale-mismatch"), (8, "scale-mismatch")]
    assert not trace.exists()


@pytest.mark.parametrize("line", ["L = L * L", "L = [L, L]", "L = {'a': L, 'b': L}", "m = m * m"])
def test_repeated_doubling_ends(faults, line):
    code = "from mechunits.units import m\nL = 2 * m\n" + f"{line}\n" * 1200 + "x = abs(L) * m"
    assert faults(code) == []


def test_recursion_and_long_sums_end(faults):
    code = BEAM + "def f(x):\n    return f(x * L) + f(x / L)\ny = f(L)\nz = " + "L + " * 900 + "M"
    assert faults(code) == [(8, "unlike-dimensions")]
