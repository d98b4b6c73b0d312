"""The workbook's frames and force-method problems, against published answers and hand formulas."""

from pathlib import Path

import pytest

from mechunits.worksheet.run import run

CALCS = Path(__file__).parents[2] / "calcs"


def test_a_stiffer_spring_takes_more():
    calc = run(CALCS / "energy" / "box_beam_on_a_spring.py", n=5)
    # A cantilever of 400 mm with 10 kN and 4.667 kN·m at its end, in N and mm.
    flexibility = 400**3 / (3 * 4.608e10) + 400 / 448e3
    gap = 1e4 * flexibility + 14e6 / 3 * 400**2 / (2 * 4.608e10)
    assert calc["X"].m_as("N") == pytest.approx(gap / (flexibility + 1 / 3000))


@pytest.mark.parametrize("n", [0, 7])
def test_pinned_portal(n):
    """E2: H = 5P·EA·l²/(6EI + 10EA·l²), which is 156.25 N for n = 0."""
    calc = run(CALCS / "energy" / "pinned_portal.py", n=n)
    l = 1000 + 100 * n
    H = 5 * 500 * 1e6 * l**2 / (6e12 + 10e6 * l**2)
    assert (calc["H_D"].m_as("N"), calc["H_A"].m_as("N")) == pytest.approx((H, 500 - H))


def test_roof_truss():
    calc = run(CALCS / "frames" / "roof_truss.py")
    assert calc.ok
    assert (calc["N_AB"].m_as("kN"), calc["N_AF"].m_as("kN")) == pytest.approx((-60, 48))
    rafters, ties, post = 2 * (60 + 40) * 5 / 6 * 3.75, 2 * 48 * 2 / 3 * 6, 24 * 4.5
    assert calc["delta_F"].m_as("m") == pytest.approx((rafters + ties + post) / 189e3)


def test_three_hinged_gable():
    calc = run(CALCS / "frames" / "three_hinged_gable.py")
    H = (32 * 6 - 5 * 6**2 / 2) / 6.5  # moments about the ridge, for the leeward half
    assert (calc["H_E"].m_as("kN"), calc["M_d"].m_as("kN*m")) == pytest.approx((H, 4 * H))
    sway = calc["frame"].displacement("D").ux
    assert calc["delta_D"].m_as("mm") == pytest.approx(sway.m_as("mm"))
