import math

import numpy as np
import pint
import pytest

from mechunits import MechunitsError, check, symbol
from mechunits.units import MPa, deg, ft, inch, kN, m


@pytest.mark.parametrize(
    ("value", "limits", "ok", "utilisation"),
    [
        (80 * MPa, {"at_most": 160 * MPa}, True, 0.5),
        (200 * MPa, {"at_most": 160 * MPa}, False, 1.25),
        (4, {"at_least": 2}, True, 0.5),
        (1, {"at_least": 2}, False, 2),
        (-1, {"at_least": 2}, False, math.inf),
        (3 * ft, {"at_least": 36 * inch}, True, 1),
        (36 * inch, {"at_most": 3 * ft}, True, 1),
        (-80 * MPa, {"at_least": -160 * MPa}, True, 0.5),
        (-200 * MPa, {"at_least": -160 * MPa}, False, 1.25),
        (-200 * MPa, {"at_most": -100 * MPa}, True, 0.5),
        (3 * m, {"at_least": 1 * m, "at_most": 4 * m}, True, 0.75),
        (5 * kN, {"at_least": 0}, True, 0),
        (-5 * kN, {"at_least": 0}, False, math.inf),
        (np.array([1, 5, 2]) * m, {"at_most": 4 * m}, False, 1.25),
        (pint.UnitRegistry()("80 MPa"), {"at_most": 160 * MPa}, True, 0.5),
    ],
)
def test_verdict_and_utilisation(value, limits, ok, utilisation):
    outcome = check(value, **limits)
    assert (outcome.ok, bool(outcome)) == (ok, ok)
    assert outcome.utilisation == pytest.approx(utilisation)


@pytest.mark.parametrize("value", [math.nan, math.inf, -math.inf])
@pytest.mark.parametrize("limit", ["at_most", "at_least"])
def test_nan_and_infinity_never_pass(value, limit):
    assert not check(value * MPa, **{limit: 160 * MPa}).ok
    assert not check(160 * MPa, **{limit: value * MPa}).ok


def test_symbols_are_checked_where_they_cancel():
    F = symbol("F", kN)
    assert check(F / 2, at_most=F).utilisation == pytest.approx(0.5)
    with pytest.raises(MechunitsError, match="symbols"):
        check(F, at_most=3 * kN)


@pytest.mark.parametrize(
    ("value", "limits"),
    [(1 * kN, {"at_most": 1 * m}), (1 * kN, {"at_most": 5}), (1, {}), (9 * deg, {"at_most": 30})],
)
def test_unlike_or_missing_limits_are_refused(value, limits):
    with pytest.raises(MechunitsError):
        check(value, **limits)


def test_the_sheet_shows_expressions_and_tells_close_values_apart(sheet):
    text = sheet("s = 160.01 * MPa\nf = 200 * MPa\ncheck(s / 1, at_most=0.8 * f)  # stress")
    assert "160.01 MPa > 0.8 · f = 0.8 · 200 MPa = 160 MPa" in text
    assert "FAILS" in text


def test_a_pass_that_is_owed_to_a_minus_sign_is_queried(sheet):
    assert "only because the value is negative" in sheet("check(-200 * MPa, at_most=160 * MPa)")
