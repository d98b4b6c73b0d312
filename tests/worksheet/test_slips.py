"""Slips that Python runs without complaint, and the advice given for those that it does not."""

import pytest

from mechunits import run
from mechunits.errors import MechunitsError

SPEED = "from mechunits.units import Hz, rev, rpm\nn = 60 * rpm\nd = sqrt(2) * m\n"
OWN_REGISTRY = "import pint\nu = pint.UnitRegistry()\nn = 60 * u.rpm\nd = 2 * u.m\n"
FORALLPEOPLE = "import forallpeople as si\nsi.environment('default')\nf_0 = 900 * MPa\n"


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("N = 20 * kN\nf = 235 * N / mm**2", "no longer the unit N"),
        ("# Given\nm = 5 * kN\nL = 2 * m", "no longer the unit m"),
        ("L = 2,5 * m", "with a point"),
        ("E = 57000 * sqrt(4000 * psi)", "empirical"),
        ("x = 2 * math.sin(30)", "30 as radians"),
        (FORALLPEOPLE + "f = 1.2e9 * si.Pa\nr = math.sqrt(f)", "the number 1.2 for 1200 MPa"),
    ],
)
def test_a_likely_slip_is_queried(script, body, words):
    assert words in " ".join(run(script(body)).warnings)


def test_look_alikes_are_let_by(script):
    body = "N = 20 * kN\nF = 2 * N\nM = 2 * N * (3 * m)\nx = math.sin(2)\na, b = 2, 5 * m"
    body += "\nK = 50 * MPa * sqrt(1 * m)"
    assert not run(script(body)).warnings


@pytest.mark.parametrize("start", [SPEED, OWN_REGISTRY])
@pytest.mark.parametrize("product", ["pi * d * n", "n * d * math.pi", "d * n * np.pi / 2"])
def test_a_belt_speed_is_never_two_pi_out(script, start, product):
    with pytest.raises(MechunitsError, match="2π twice"):
        run(script(f"{start}v = {product}"))


@pytest.mark.parametrize("product", ["pi * d * n.to(Hz)", "pi * d / rev * n"])
def test_a_belt_speed_that_counts_turns_is_right(sheet, product):
    assert "= 4.443 m/s" in sheet(f"{SPEED}v = {product}")


@pytest.mark.parametrize(
    ("body", "advice"),
    [
        ("L = 5 * in", "write inch"),
        ("L = 5 * m²", "plain signs"),
        ("lambda = 3", "write lamb"),
        ("L = 5 * m\nx = 2(L + L)", "* before a bracket"),
        ("check(1 * m, 2 * m)", "at_most=limit"),
        ("from mechunits.units import lb\ncheck(5 * lb / inch**2, at_most=9 * psi)", "lbf"),
        ("E = 57000 * sqrt(4000 * psi) + 1 * psi", "divide by the unit first"),
        ("x = sqrt(-4 * m**2)", "Check the sign"),
        ("F = 5 * KN", "kN"),
        ("A = 3 * mm2", "mm**2"),
        ("np.linalg.inv(np.array([[1 * m]]))", "Q([["),
    ],
)
@pytest.mark.filterwarnings("ignore::SyntaxWarning")
def test_a_usual_mistake_gets_its_line_and_its_remedy(script, body, advice):
    with pytest.raises(MechunitsError) as caught:
        run(script(body))
    assert advice in caught.value.fix
    assert caught.value.place.line == 2 + body.count("\n")
