"""A dimension declared in an annotation is checked, by the argument's name."""

from dataclasses import dataclass

import numpy as np
import pytest

from mechunits import u
from mechunits.errors import UnitError
from mechunits.units import Hz, K, degC, kg, kN, lb, m, mm
from mechunits.units.approx import approx
from mechunits.units.declared import check_fields, checked, declared_kinds, require
from mechunits.units.kinds import Force, Length, Moment, Ratio, kind_in
from mechunits.units.si import from_si, to_si


@checked
def moment(force: Force, arm: "Length", offset: Length | None = None, k: Ratio = 1) -> Moment:
    return k * force * (arm if offset is None else arm + offset)


@dataclass(frozen=True)
class Support:
    at: Length | str

    def __post_init__(self) -> None:
        check_fields(self)


def test_right_dimensions_pass() -> None:
    assert moment(2 * kN, arm=3 * m, offset=None, k=2) == 12 * kN * m
    assert (Support("A").at, Support(2 * m).at) == ("A", 2 * m)
    assert to_si(require(1 * Hz, kind_in(u.rad / u.s), "n")) == pytest.approx(2 * np.pi)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: moment(2, 3 * m), "force must be a force, but 2 is a bare number"),
        (lambda: moment(2 * kN, arm=3 * kN), "arm must be a length, but 3 kN is a force"),
        (lambda: moment(500 * lb, 3 * m), "lbf"),
        (lambda: moment(500 * kg, 3 * m), "kgf"),
        (lambda: moment("2 kN", 3 * m), r"Q\('2 kN'\)"),
        (lambda: moment(None, 3 * m), "force must be a force"),
        (lambda: Support(2), "at of Support must be a length"),
        (lambda: require(30 * degC, kind_in(u.delta_degC), "rise"), "a temperature difference"),
    ],
)
def test_wrong_ones_are_refused_by_name(call, message: str) -> None:
    with pytest.raises(UnitError, match=message):
        call()


def test_the_declaration_can_be_read() -> None:
    words = {name: kind.words for name, kind in declared_kinds(moment).items()}
    assert (words["arm"], words["offset"], words["return"]) == ("a length", "a length", "a moment")
    assert declared_kinds(Support)["at"].unit == m


def test_si_numbers_in_and_out() -> None:
    assert to_si(300 * mm) == 0.3 and from_si(0.3, Length) == 300 * mm
    assert to_si([1 * m, 500 * mm]).tolist() == [1, 0.5]


def test_approx_minds_units_tolerances_and_shapes() -> None:
    assert 1.004 * m == approx("1000 mm", rel=0.005) != 1.006 * m
    assert 1.004 * m == approx(1 * m, abs="5 mm") != 1.006 * m
    assert 20.4 * degC == approx("20 °C", abs=0.5 * K) != 20.6 * degC
    assert np.array([1, 2]) * m == approx(["1 m", 2000 * mm]) != np.array([1, 2, 3]) * m
    assert approx(1 * m) not in (1, 1 * kN, "1 m", np.nan * m, np.inf * m)
    assert approx(1e-15 * m**4) != 5e-15 * m**4
