"""Symbolic quantities stay exact, and keep their units."""

import pickle

import pytest
import sympy

from mechunits.errors import UnitError
from mechunits.units import MPa, N, deg, ft, kN, m, mm
from mechunits.units.approx import approx
from mechunits.units.functions import cos, pi, sin, sqrt
from mechunits.units.kinds import Moment
from mechunits.units.registry import Quantity
from mechunits.units.si import from_si, to_si
from mechunits.units.symbols import exact, is_symbolic, substitute, symbol, unit_of_symbol

F, L, d = symbol("F", kN), symbol("L", m), symbol("d", mm)
f, l, dia = F.magnitude, L.magnitude, d.magnitude


def test_a_symbol_is_positive_and_carries_its_own_unit() -> None:
    assert f.is_positive and is_symbolic(F) and not is_symbolic(1 * kN)
    assert unit_of_symbol(symbol("F", N).magnitude) == N and unit_of_symbol(f) == kN
    assert symbol("n").dimensionless
    assert pickle.loads(pickle.dumps(F * L)) == F * L


def test_no_float_enters_the_algebra() -> None:
    assert (0.125 * F).magnitude == f / 8 and (F * (1 / 3)).magnitude == f / 3
    assert L.m_as(ft) == l * sympy.Rational(1250, 381)
    assert (pi / 4 * d**2).magnitude == sympy.pi * dia**2 / 4
    assert (F * cos(30 * deg)).magnitude == sympy.sqrt(3) * f / 2
    assert (F * sqrt(pi)).magnitude == sympy.sqrt(sympy.pi) * f
    assert exact(0.1 + 0.2) == sympy.Rational(3, 10)


def test_sympy_on_the_left_keeps_the_unit() -> None:
    assert sympy.Rational(1, 2) * F == F / 2 == f / 2 * kN


def test_si_algebra_has_no_conversion_factors() -> None:
    assert to_si(F * L / (L + d)) == f * l / (l + dia)
    assert to_si(sin(symbol("a", deg))) == sympy.sin(symbol("a", deg).magnitude)
    assert from_si(to_si(F * d), Moment) == F * d
    assert str(from_si(f * l / 4, Moment)) == "F*L/4 kN·m"


def test_order_is_known_or_asked_for() -> None:
    assert max(L, L + d) == L + d and abs(-F) == F and F > 0
    with pytest.raises(UnitError, match="depends on L and d"):
        min(L, d)


def test_substitution_converts_and_checks() -> None:
    assert substitute(F * L / 4, F=2000 * N, L=3000 * mm) == approx(1.5 * kN * m)
    assert substitute(sqrt(F / (100 * MPa)), F=10 * kN) == approx(10 * mm)
    assert substitute(F * L, L=2 * m) == 2 * m * F
    for values, message in [
        ({"F": 1 * m}, "a force"),
        ({"F": -1 * N}, "positive"),
        ({"G": 1}, "no"),
    ]:
        with pytest.raises(UnitError, match=message):
            substitute(F * L, **values)


def test_scale_factors_cancel_in_the_text_of_a_sum() -> None:
    a, b = (symbol(name, mm).magnitude for name in "ab")
    assert str(Quantity(a * (a / 10**6 + b / 10**6), m**2)) == "a*(a + b) mm²"
