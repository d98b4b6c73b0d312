"""Closed forms, against the tables of any handbook."""

import random

import pytest
import sympy

from mechunits import Beam, Couple, Fixed, LineLoad, Pin, PointLoad, Roller, Spring, symbol
from mechunits.errors import ModelError
from mechunits.units import N, kN, m, mm
from mechunits.units.si import to_si
from mechunits.units.symbols import substitute

L, a, b, x = (symbol(letter, m) for letter in "Labx")
F, P = symbol("F", kN), symbol("P", kN)
q, k, EI = symbol("q", kN / m), symbol("k", kN / mm), symbol("EI", kN * m**2)


def assert_equal(ours, expected):
    assert ours.dimensionality == expected.dimensionality
    assert sympy.simplify(to_si(ours) - to_si(expected)) == 0


def simple(*loads, **more):
    return Beam(L, [Pin(0 * m), Roller(L)], loads, EI=EI, **more)


def test_a_propped_cantilever():
    beam = Beam(L, [Fixed(0 * m), Roller(L)], [LineLoad(q, 0 * m, L)], EI=EI)
    assert_equal(beam.reaction(L), 3 * q * L / 8)
    assert_equal(beam.deflection(x), q * x**2 * (3 * L - 2 * x) * (L - x) / (48 * EI))
    assert_equal(beam.max_moment.value, -q * L**2 / 8)
    assert_equal(beam.max_sagging.value, 9 * q * L**2 / 128)
    assert_equal(*beam.contraflexure, L / 4)
    assert float(to_si(beam.max_deflection.at / L)) == pytest.approx((15 - 33**0.5) / 16)


def test_two_unequal_spans():
    supports = [Pin(0 * m), Roller(a), Roller(a + b)]
    beam = Beam(a + b, supports, [LineLoad(q, 0 * m, a + b)])
    assert_equal(beam.moment(a), -q * (a**3 + b**3) / (8 * (a + b)))


def test_a_spring_whose_symbol_has_other_units():
    beam = Beam(L, [Fixed(0 * m), Spring(L, k=k)], [PointLoad(F, L)], EI=EI)
    assert_equal(beam.deflection(L), F / (k + 3 * EI / L**3))


def test_the_peak_of_a_triangular_load():
    beam = simple(LineLoad(0 * kN / m, 0 * m, L, q_end=q))
    assert float(to_si(beam.max_moment.value / (q * L**2))) == pytest.approx(1 / (9 * 3**0.5))
    ratio = beam.max_deflection.value * EI / (q * L**4)
    assert float(to_si(ratio)) == pytest.approx(0.00652, abs=5e-6)


def test_an_unknown_order_is_asked_for():
    with pytest.raises(ModelError, match=r"(?s)order of the positions.*order=\[a, L\]"):
        simple(PointLoad(F, a))
    assert_equal(simple(PointLoad(F, a), order=[a, L]).max_moment.value, F * a * (L - a) / L)


def test_an_order_implies_others():
    beam = simple(PointLoad(F, a), PointLoad(F, L - a), order=[a, L / 2])
    assert_equal(beam.max_deflection.value, F * a * (3 * L**2 - 4 * a**2) / (24 * EI))


def test_an_order_may_mix_symbols_numbers_and_ratios():
    among_numbers = Beam(5 * m, [Fixed(0 * m)], [PointLoad(F, a)], order=[2 * m, a, 5 * m])
    assert_equal(among_numbers.moment(1 * m), -F * (a - 1 * m))
    share = symbol("alpha")
    assert_equal(simple(PointLoad(F, share * L), order=[share, 1]).reaction(L), share * F)


def test_an_impossible_order_is_refused():
    with pytest.raises(ModelError, match="cannot be"):
        simple(order=[a, L, a / 2])


def test_a_peak_that_depends_on_the_symbols_is_not_guessed():
    loads = PointLoad(F, L / 3), PointLoad(P, 2 * L / 3)
    with pytest.raises(ModelError, match="no one formula"):
        _ = simple(*loads).max_moment
    assert_equal(simple(*loads, order=[P, F]).max_moment.value, (2 * F + P) * L / 9)


def test_a_numeric_beam_gives_its_function():
    beam = Beam(6 * m, [Pin(0 * m), Roller(4 * m)], [LineLoad(4 * kN / m, 4 * m, 6 * m)])
    moments = [substitute(beam.moment(x), x=at * m).m_as(kN * m) for at in (1, 5, 6)]
    assert moments == pytest.approx([-2, -2, 0])


@pytest.mark.parametrize("result", ["max_moment", "max_shear", "contraflexure"])
def test_a_result_that_changes_only_for_a_huge_symbol_is_refused(result):
    loads = PointLoad(symbol("G", N), L / 3), PointLoad(-1e9 * kN, 2 * L / 3)
    with pytest.raises(ModelError, match="no one formula"):
        getattr(simple(*loads), result)


def test_a_result_that_fails_only_in_a_narrow_band_is_refused():
    # The load is upward, and the beam hogs, only while a is within a millionth of b.
    beam = simple(PointLoad(F * ((a / b - 1) ** 2 - 1e-12), L / 2))
    with pytest.raises(ModelError, match="no one formula"):
        _ = beam.max_sagging


def test_peaks_whose_proofs_need_square_roots_or_mixed_signs():
    off_centre = Beam(a + b, [Pin(0 * m), Roller(a + b)], [PointLoad(F, a)], EI=EI, order=[b, a])
    assert_equal(off_centre.max_deflection.at**2, a * (a + 2 * b) / 3)
    two_spans = Beam(a + b, [Pin(0 * m), Roller(a), Roller(a + b)], [LineLoad(q, 0 * m, a + b)])
    assert_equal(two_spans.max_moment.value, -q * (a**2 - a * b + b**2) / 8)


def test_a_load_of_unknown_sign_has_a_largest_moment_but_no_largest_sagging_one():
    beam = simple(PointLoad(F - P, a), order=[a, L])
    assert_equal(beam.max_moment.value, (F - P) * a * (L - a) / L)
    with pytest.raises(ModelError, match="no one formula"):
        _ = beam.max_sagging


def test_contraflexure_between_two_overhangs():
    loads = [LineLoad(q, 0 * m, L + 2 * a)]
    left, right = Beam(L + 2 * a, [Pin(a), Roller(L + a)], loads, order=[a, L / 2]).contraflexure
    assert_equal((right - left) ** 2, L**2 - 4 * a**2)


SHAPES = {
    "propped": lambda F, q, a: ([Fixed(0 * m), Roller(4 * m)], [PointLoad(F, a)]),
    "clamped": lambda F, q, a: ([Fixed(0 * m), Fixed(4 * m)], [PointLoad(F, a)]),
    "patch": lambda F, q, a: ([Pin(0 * m), Roller(4 * m)], [LineLoad(0 * q, 0 * m, a, q)]),
    "couple": lambda F, q, a: ([Pin(0 * m), Roller(4 * m)], [Couple(F * a, a)]),
    "overhang": lambda F, q, a: ([Pin(a / 2), Roller(4 * m)], [LineLoad(q, 0 * m, 4 * m)]),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_a_proved_peak_is_the_numeric_one_in_any_proportion(shape):
    peak = Beam(4 * m, *SHAPES[shape](F, q, a), order=[a, 2 * m]).max_moment.value
    chance = random.Random(0)
    for _ in range(5):
        force, load, share = (10 ** chance.uniform(-3, 0) for _ in range(3))
        given = {"F": force * kN, "q": load * kN / m, "a": 2 * share * m}
        expected = Beam(4 * m, *SHAPES[shape](**given)).max_moment.value
        assert to_si(substitute(peak, **given)) == pytest.approx(to_si(expected))


def test_the_order_asked_for_can_be_typed_in():
    with pytest.raises(ModelError, match=r"order=\[2 \* m, L\]"):
        simple(PointLoad(F, 2 * m))
