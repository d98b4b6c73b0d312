import pickle

import pytest

from mechunits import MechunitsError, formula
from mechunits.units import MPa, cm, kN, m

FLEXURE = '''
@formula(result="sigma")
def flexure(M: kN * m, W: cm**3):
    """Bending stress

    Assumes: plane sections
    stay plane.
    Source: any textbook
    """
    if W.magnitude <= 0:
        raise ValueError("no section")
    return abs(M) / W

M_1 = -50 * kN * m
W_1 = 500 * cm**3
'''


@formula
def stress(M: kN * m, W: cm**3):
    return M / W


def test_outside_a_sheet_it_is_a_plain_function_that_checks_dimensions():
    assert stress(50 * kN * m, 500 * cm**3).m_as(MPa) == pytest.approx(100)
    with pytest.raises(MechunitsError, match="M must be"):
        stress(50 * kN, 500 * cm**3)
    with pytest.raises(MechunitsError, match="W must be.*bare number"):
        stress(50 * kN * m, W=500)
    assert pickle.loads(pickle.dumps(stress)) is stress


def test_a_call_is_one_step_in_the_callers_names_and_cites_its_relation(sheet):
    text = sheet(FLEXURE + "s = flexure(M_1, W_1)  # top fibre")
    assert "σ = |M|/W (1) Bending stress" in text
    assert "Assumes: plane sections stay plane." in text
    assert "s = |M₁|/W₁ = |−50 kN·m|/(500 cm³) = 100 MPa top fibre, by (1)" in text
    assert "no section" not in text


def test_two_calls_in_one_line_get_symbols_of_their_own(sheet):
    text = sheet(FLEXURE + "sigma = flexure(M_1, W_1) + flexure(M_1, 2 * W_1)")
    assert "W = 2 · W₁ = 2 · 500 cm³ = 1000 cm³" in text
    assert "σ = σ₁ + σ₂ = 100 MPa + 50 MPa = 150 MPa" in text
    assert text.count("(1) Bending stress") == 1


def test_swapped_names_are_never_made_to_read_alike(sheet):
    text = sheet("@formula\ndef f(a, b):\n    return a - b\n\nb = 5.5\ny = f(b, 2.0)")
    assert "y = a − b = 5.5 − 2.0 = 3.5" in text


def test_steps_branches_closures_and_defaults(sheet):
    text = sheet("""
        def _make(k):
            @formula(result="p")
            def pressure(v, rho=2):
                q = rho * v**2 / 2  # dynamic
                if q > 5:
                    return k * q
                return q
            return pressure
        _f = _make(3)
        y = _f(4)
    """)
    assert "q = (ρ · v²)/2 = (2 · 4²)/2 = 16 dynamic" in text
    assert "q > 5: 16 > 5 is true" in text
    assert "y = k · q = 3 · 16 = 48" in text


def test_a_recursive_formula_and_a_method(sheet):
    text = sheet("""
        @formula
        def fact(n):
            return 1 if n < 2 else n * fact(n - 1)

        class _Plate:
            t = 2 * mm

            @formula(result="A")
            def area(self, b):
                return b * self.t

        y = fact(3)
        A = _Plate().area(10 * mm)
    """)
    assert "= 3 · 2 = 6" in text
    assert "A = b · t = 10 mm · 2 mm = 20 mm²" in text


def test_a_neighbours_formula_shows_its_working(sheet, script):
    script(FLEXURE, "laws.py")
    text = sheet("from laws import flexure\ns = flexure(8 * kN * m, 50 * cm**3)")
    assert "s = |M|/W = |8 kN·m|/(50 cm³) = 160 MPa" in text
