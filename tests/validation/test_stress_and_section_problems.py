"""The workbook's problems S1 to S4 against their published answers."""

import math
from pathlib import Path

import pytest

from mechunits.formats.render import render
from mechunits.units import MPa, kN, m, mm
from mechunits.units.symbols import substitute
from mechunits.worksheet.run import run

CALCS = Path(__file__).parents[2] / "calcs"


def sheet_text(calc):
    return " ".join(render(calc.document, "text").decode().split())


def test_s1_titanium_does_not_yield():
    calc = run(CALCS / "stress/titanium_yield.py")
    assert [calc[f"sigma_{i}"].m_as(MPa) for i in "123"] == pytest.approx([100, 40, -20])
    assert calc["sigma_vM"].m_as(MPa) == pytest.approx(103.92, abs=0.005)
    assert float(calc["n"]) == pytest.approx(1.732, abs=0.0005)
    assert not calc["yields"] and calc.ok
    assert "characteristic equation" in sheet_text(calc) and "Mohr's circles" in sheet_text(calc)


def test_s2_square_has_the_lower_stress():
    calc = run(CALCS / "sections/square_or_circle.py")
    M, r = 3 * kN * m, 40 * mm
    square, circle = (substitute(calc[f"sigma_{s}"], M=M, r=r) for s in ("square", "circle"))
    assert square.m_as(MPa) == pytest.approx((6 * M / (math.pi**1.5 * r**3)).m_as(MPa))
    assert circle.m_as(MPa) == pytest.approx((4 * M / (math.pi * r**3)).m_as(MPa))
    assert float(substitute(calc["ratio"])) == pytest.approx(3 / (2 * math.sqrt(math.pi)))


def test_s3_allowable_moment():
    calc = run(CALCS / "sections/i_section_moment.py")
    assert calc["I_x"].m_as(mm**4) == pytest.approx(105.271e6, abs=500)
    assert calc["sigma_allow"].m_as(MPa) == pytest.approx(160)
    assert calc["M_allow"].m_as(kN * m) == pytest.approx(129.56, abs=0.005)
    assert "top flange 200 × 16 3200" in sheet_text(calc)


def test_s4_three_shapes():
    calc = run(CALCS / "sections/three_beam_shapes.py")
    assert calc["d"].m_as(mm) == pytest.approx(147.1, abs=0.05)
    assert calc["b"].m_as(mm) == pytest.approx(77.68, abs=0.005)
    assert calc["section"] == "24a"
    assert calc["sigma"].m_as(MPa) == pytest.approx(157.7, abs=0.05)
    assert calc["I_x"].m_as("cm^4") == pytest.approx(3800)
    assert "312.5 cm³" in sheet_text(calc)
    assert "No. 24 27.3 289 173.0 8.1 % over: rejected" in sheet_text(calc)
