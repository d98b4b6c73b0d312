"""The beam sheets of the workbook, against the printed answers and hand calculations."""

from functools import cache
from pathlib import Path

import pytest
import sympy

from mechunits import symbol
from mechunits.document.blocks import Step
from mechunits.notation.to_text import to_text
from mechunits.units import MPa, kN, m, rad
from mechunits.units.si import to_si
from mechunits.worksheet.run import run

F, P, L, x = symbol("F", kN), symbol("P", kN), symbol("L", m), symbol("x", m)
w_0 = symbol("w_0", kN / m)


@cache
def sheet(name):
    return run(Path(__file__).parents[2] / "calcs" / "beams" / f"{name}.py")


def results(name, symbol):
    """What the sheet's working arrives at for a symbol, each time, without spaces."""
    steps = (b for b in sheet(name).document.blocks if isinstance(b, Step) and b.symbol)
    return ["".join(to_text(s.result).split()) for s in steps if to_text(s.symbol) == symbol]


def after(start, power):
    return sympy.SingularityFunction(to_si(x), to_si(start), power) * m**power


FORMULAS = [
    ("central_point_load", "V", F / 2 - F * after(L / 2, 0)),
    ("central_point_load", "M", F * x / 2 - F * after(L / 2, 1)),
    ("half_loaded_cantilever", "V", F / 2 - F / L * after(L / 2, 1)),
    ("half_loaded_cantilever", "M", -3 * F * L / 8 + F * x / 2 - F / (2 * L) * after(L / 2, 2)),
    ("half_loaded_cantilever", "M_A", 3 * F * L / 8),
    ("couple_force_and_ramp", "V_0", -89 * F / 54),
    (
        "couple_force_and_ramp",
        "M",
        F * L - 89 * F * x / 54 + F * after(L / 3, 1) - F / (2 * L**2) * after(2 * L / 3, 3),
    ),
    ("uniformly_loaded_cantilever", "V", w_0 * (L - x)),
    ("uniformly_loaded_cantilever", "M", -w_0 * (L - x) ** 2 / 2),
    ("cantilever_with_two_forces", "V", 2 * P - P * after(L, 0)),
    ("cantilever_with_two_forces", "M", 2 * P * x - 3 * P * L - P * after(L, 1)),
    ("cantilever_with_triangular_load", "V", -w_0 * x**2 / (2 * L)),
    ("cantilever_with_triangular_load", "M", -w_0 * x**3 / (6 * L)),
]

NUMBERS = {
    "overhanging_beam": {"R_A": -2 * kN, "R_B": 10 * kN, "sigma": 137.0 * MPa},
    "cantilever_by_unit_loads": {"theta_B": 100 / 7600 * rad},
    # Three moments: 20 M_B = −(12·6³ + 12·4³)/4 − 3·40·6²/8 + 6·20000·0.005·(1/6 + 1/4)
    "continuous_beam_with_settlement": {"R_A": (56 - 56.5 / 6) * kN, "R_C": (24 - 56.5 / 4) * kN},
}


@pytest.mark.parametrize(("name", "result", "printed"), FORMULAS)
def test_formulas(name, result, printed):
    assert sympy.expand(to_si(sheet(name)[result] - printed)) == 0


@pytest.mark.parametrize("name", NUMBERS)
def test_numbers(name):
    assert sheet(name).ok
    for result, printed in NUMBERS[name].items():
        assert to_si(sheet(name)[result]) == pytest.approx(to_si(printed), rel=4e-4), result


def test_the_segments_of_B7():
    name = "cantilever_fixed_at_the_right"
    assert results(name, "V(x)") == ["−2kN", "(1−1.5x)kN"]
    assert results(name, "M(x)") == ["(−2x)kN·m", "(−3+x−0.75x²)kN·m"]


def test_the_section_and_the_areas_of_B9():
    name = "cantilever_by_unit_loads"
    assert sheet(name)["section"] == "24a"
    areas = [results(name, f"ω{n}")[0] for n in "₁₂₃"]
    assert areas == ["−100kN·m²", "−40kN·m²", "−26.67kN·m²"]
    assert results(name, "δ_B") == ["13.16mm"] * 2


def test_the_floor_beam():
    # The balcony lifts by the span's end slope: 7.0 mm for an IPE 330, against 1500/250 = 6 mm.
    calculation = sheet("floor_beam_design")
    assert (calculation["section"], calculation["governs"]) == ("IPE 360", "deflection")


def test_working_uses_the_names_of_the_script():
    steps = [b for b in sheet("loaded_overhang").document.blocks if isinstance(b, Step)]
    formula = next(to_text(s.formula) for s in steps if s.symbol and to_text(s.symbol) == "R_B")
    assert all(name in formula for name in ("q₀", "L₁", "L₂"))
