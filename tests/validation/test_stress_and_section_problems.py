"""The workbook's problems S1 to S4 beyond the numbers in workbook_cases.py."""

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
    assert "top flange 200 × 16 3200" in sheet_text(calc)


def test_s4_three_shapes():
    calc = run(CALCS / "sections/three_beam_shapes.py")
    assert calc["section"] == "24a"
    assert "312.5 cm³" in sheet_text(calc)
    assert "No. 24 27.3 289 173.0 8.1 % over: rejected" in sheet_text(calc)
