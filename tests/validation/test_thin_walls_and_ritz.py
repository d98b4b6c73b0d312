"""Exam problems E3 to E6: the published answers for n = 0, and hand formulas for other digits."""

from pathlib import Path

import pytest

from mechunits import Q, approx, run
from mechunits.formats.text import write_text

CALCS = Path(__file__).parents[2] / "calcs"
E3 = CALCS / "energy/joined_cantilevers_ritz.py"
E4 = CALCS / "thin_walls/three_cell_torsion.py"
E5 = CALCS / "thin_walls/wing_box_shear.py"
E6 = CALCS / "thin_walls/wing_box_twist.py"


def test_e3_shows_the_published_system_and_coefficients():
    calc = run(E3)
    assert calc["ritz"].coefficients[0] == approx("2.930 mm", rel=3e-4)
    assert calc["ritz"].coefficients[1] == approx("-0.977 mm", rel=5e-4)
    lines = write_text(calc.document, width=400).splitlines()
    assert any(all(n in line for n in ("17", "19", "25", "31.25")) for line in lines)


def test_e4_shows_the_published_cell_flows():
    text = write_text(run(E4).document, width=400)
    assert (text.count(f"= {5 / 16}"), text.count(f"= {3 / 8}")) == (2, 1)


def test_e6_bays_carry_the_published_rib_loads():
    assert run(E6)["J"] == approx(Q(150**3 * 1.2, "mm**4"))
    wing = run(E6)["wing"]
    assert wing.shear(1) == approx(5.5 * wing.rib_load(1))
    assert wing.shear(2) == approx(4.5 * wing.rib_load(1))
    assert wing.rib_load(-1) == approx(wing.rib_load(1) / 2)


@pytest.mark.parametrize("n", [3, 9])
def test_other_digits(n):
    growth = 1 + n / 10
    # In units of EI/l³ = 80 N/mm, the tip is held by beam 1 (3), beam 2 (8 + 4) and the spring.
    assert run(E3, n=n)["w"] == approx(Q(2500 / 80 / (3 + 12 + growth), "mm"))
    assert run(E4, n=n)["GJ"] == approx(Q(32 / 7 * 27e3 * (100 * growth) ** 3 * 1.5, "N*mm**2"))
    assert run(E5, n=n)["tau"] == approx(Q(2.5 * 0.7 * 2000 * growth / 6 / 60 / 1.2, "MPa"))
    assert run(E6, n=n)["theta"] == approx(Q(6.822 / growth**2, "deg"), rel=3e-4)
