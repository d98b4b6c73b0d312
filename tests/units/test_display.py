"""The unit and the digits that an engineer would write."""

import random

import numpy as np
import pytest

from mechunits.units import MPa, N, deg, degC, degF, kN, kPa, m, mm
from mechunits.units.approx import approx
from mechunits.units.definitions import table_rows
from mechunits.units.display import Style, display_quantity, quantity_text, unit_factors, use_style
from mechunits.units.measures import named
from mechunits.units.numbers import significant
from mechunits.units.reading import Q

KN_AND_M = "4 kN/m; 4 m; 160 MPa; 200 GPa"
N_AND_MM = "400 N; 40 mm; 160 N/mm2"
US = "2 kip/ft; 20 ft; 50 ksi"
PUMP = "20 L/s; 30 m; 1000 kg/m3; 9.81 m/s2; 30 deg"


def styled(written: str, **settings):
    style = Style(**settings)
    for text in filter(None, written.split("; ")):
        style.notice(Q(text))
    return use_style(style)


@pytest.mark.parametrize(
    ("written", "value", "shown"),
    [
        ("", "10 kN*m", "10 kN·m"), ("", "10 kJ", "10 kJ"), ("", "0.9 m", "0.9 m"),
        (KN_AND_M, "8000 N m", "8 kN·m"), (KN_AND_M, "5e-5 m3", "50 cm³"),
        (KN_AND_M, "8.3e-5 m4", "8300 cm⁴"), (KN_AND_M, "0.012 m", "12 mm"),
        (KN_AND_M, "0.13704 GPa", "137.0 MPa"), (KN_AND_M, "0 N", "0 kN"),
        (KN_AND_M, "5e6 N m/rad", "5000 kN·m/rad"), (KN_AND_M, "0.01 rad", "0.01 rad"),
        (N_AND_MM, "80 N m", "80000 N·mm"), (N_AND_MM, "1.0532e-4 m4", "105.3×10⁶ mm⁴"),
        (N_AND_MM, "2e7 Pa", "20 N/mm²"), ("4 m; 100 mm", "0.9 m", "0.9 m"),
        ("5 kN/m2; 4 m", "6000 Pa", "6 kN/m²"), ("5 kN/m2; 4 m", "8e6 Pa", "8 MPa"),
        ("500 mm2/m; 4 m", "0.002 m", "2 mm"), ("2 kJ; 4 m", "5 kN m", "5 kN·m"),
        (US, "135582 N m", "100.0 kip·ft"), (US, "4.16231e-5 m4", "100.0 in⁴"),
        (US, "0.0127 m", "0.5 in"), (US, "20000 psi", "20 ksi"),
        (PUMP, "5886 kg m2/s3", "5.886 kW"), (PUMP, "294300 kg/(m s2)", "294.3 kPa"),
        (PUMP, "0.02 m3/s", "20 L/s"), (PUMP, "0.002 m3", "2 L"), (PUMP, "0.5 rad", "28.65°"),
        (PUMP, "25 kg/(s3 K)", "25 W/(m²·K)"), (PUMP, "60 delta_degC", "60 K"),
        (PUMP, "20 degC", "20 °C"), ("", "2 mm/m", "0.002"), ("", "5 %", "5 %"),
    ],
)  # fmt: skip
def test_the_unit_follows_the_author(written: str, value: str, shown: str) -> None:
    with styled(written):
        assert quantity_text(Q(value)) == shown


def test_a_stated_system_and_digits_win() -> None:
    with styled("4 kN", system="US", digits=3):
        assert [quantity_text(x) for x in (8 * kN, 20 * degC)] == ["1.80 kip", "68 °F"]
    with styled("4 kip", system="SI"):
        assert quantity_text(Q("5 ft")) == "1.524 m"


def test_an_array_gets_one_unit() -> None:
    with styled(KN_AND_M):
        assert quantity_text(np.array([0, 0.004, np.nan, 0.012]) * m) == "[0, 4, NaN, 12] mm"


def test_the_text_shown_always_reads_back_as_the_value() -> None:
    chance = random.Random(1)
    ladders = (", ".join(row[1:]).replace("?", "") for row in table_rows("families.txt"))
    for unit in [unit for ladder in ladders for unit in ladder.split(", ")]:
        value = Q(chance.uniform(1, 10) * 10.0 ** chance.randint(-9, 9), named(unit))
        with styled(chance.choice(["", KN_AND_M, N_AND_MM, US, PUMP])):
            assert display_quantity(value) == approx(value, rel=1e-12)
            assert Q(quantity_text(value), value.units) == approx(value, rel=1e-3), unit


@pytest.mark.parametrize(
    ("number", "expected"),
    [
        (2.0, ("2", None)), (137.04, ("137.0", None)), (0.1 + 0.2, ("0.3", None)),
        (1e-4, ("0.0001", None)), (-1.23456e-5, ("-12.35", -6)), (105.32e6, ("105.3", 6)),
        (999_999, ("1.000", 6)), (123_456, ("123.5", 3)), (1.0625, ("1.063", None)),
        (-0.0, ("0", None)), (float("inf"), ("∞", None)),
    ],
)  # fmt: skip
def test_significant_figures(number: float, expected: tuple) -> None:
    assert significant(number, 4) == expected


def test_plain_python_prints_well() -> None:
    assert str(22.5 * kN * m / (500e3 * mm**3)) == "45 MPa"
    assert [repr(5 * m * N), str(0.3 * m + 0.6 * m)] == ["5 N·m", "0.9 m"]
    assert f"{(3 * MPa).to(kPa):.1f}, {30 * deg}" == "3000.0 kPa, 30°"
    assert str(80 * degF - 20 * degF) == "60 Δ°F"
    assert unit_factors(m**-2 * kN) == (("kN", 1), ("m", -2))


def test_latex_for_notebooks_and_handcalcs() -> None:
    assert (5 * m * N)._repr_latex_() == r"$5\ \mathrm{N} \cdot \mathrm{m}$"
    assert f"{22.5 * kN * m / (500e3 * mm**3):.3fL}" == r"45.000\ \mathrm{MPa}"
    assert f"{5e6 * mm**4:.1eL}" == r"5.0 \times 10^{6}\ \mathrm{mm}^{4}"
