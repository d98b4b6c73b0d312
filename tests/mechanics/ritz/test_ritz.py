"""The Ritz method against closed forms, and against the exact solver where it must agree."""

import random
from math import pi as PI

import pytest

from mechunits import (
    Beam,
    Couple,
    Fixed,
    LineLoad,
    Link,
    MechunitsError,
    MechunitsWarning,
    Pin,
    PointLoad,
    Ritz,
    Roller,
    Segment,
    Spring,
    approx,
    cos,
    pi,
    sin,
    sqrt,
    symbol,
)
from mechunits.units import kN, m, mm, rad
from mechunits.units.symbols import substitute

NUMBERS = {"L": 4 * m, "q": 3 * kN / m, "P": 5 * kN, "EI": 900 * kN * m**2}
L, q, P, EI = NUMBERS.values()
O = 0 * m
SPAN = Beam(L, [Pin(O), Roller(L)], [LineLoad(q, O, L)], EI=EI)


@pytest.fixture(params=["numbers", "symbols"])
def given(request):
    symbols = [symbol(name, value.units) for name, value in NUMBERS.items()]
    return list(NUMBERS.values()) if request.param == "numbers" else symbols


def same(found, expected):
    return substitute(found, **NUMBERS) == approx(substitute(expected, **NUMBERS), rel=1e-9)


def cantilever(*loads, stiffness=EI):
    return Beam(L, [Fixed(O)], loads, EI=stiffness)


def test_a_parabola_on_a_simple_span(given):
    L, q, _, EI = given
    ritz = Ritz(Beam(L, [Pin(O), Roller(L)], [LineLoad(q, O, L)], EI=EI), degree=2)
    assert same(ritz.deflection(L / 2), q * L**4 / (96 * EI))
    assert same(ritz.slope(O), q * L**3 / (24 * EI) * rad)
    assert same(ritz.moment(L / 3), q * L**2 / 12)
    assert same(ritz.exact_deflection(L / 2), 5 * q * L**4 / (384 * EI))
    assert ritz.error(L / 2) == approx(-0.2)


def test_sines_give_the_fourier_series(given):
    L, _, P, EI = given
    beam = Beam(L, [Pin(O), Roller(L)], [PointLoad(P, L / 2)], EI=EI)
    ritz = Ritz(beam, trial=[lambda xi, n=n: sin(n * pi * xi) for n in (1, 2, 3)])
    assert same(ritz.deflection(L / 2), 2 * P * L**3 / (PI**4 * EI) * (1 + 1 / 81))
    assert same(ritz.coefficients[1], O)


def test_a_cosine_on_a_cantilever():
    ritz = Ritz(cantilever(PointLoad(P, L)), trial=[lambda xi: 1 - cos(pi * xi / 2)])
    assert ritz.deflection(L) == approx(32 * P * L**3 / (PI**4 * EI))


def test_the_conditions_are_enforced_on_the_authors_functions():
    own = Ritz(SPAN, trial=[lambda xi: 1 + xi, lambda xi: xi, lambda xi: xi**2])
    assert own.deflection(L / 2) == approx(q * L**4 / (96 * EI))


def test_a_symbolic_position_gives_the_field():
    field = Ritz(SPAN, degree=2).deflection(symbol("x", m))
    assert substitute(field, x=1 * m) == approx(q * L**2 * 1 * m * 3 * m / (24 * EI))


@pytest.mark.parametrize("seed", range(6))
def test_a_quintic_is_exact_for_linear_loads_end_loads_springs_and_settlement(seed):
    size = random.Random(seed).uniform
    right = [
        Spring(L, size(9, 90) * kN / m, size(9, 90) * kN * m / rad),
        Roller(L, settlement=4 * mm),
    ]
    loads = [
        LineLoad(size(-5, 5) * kN / m, O, L, q),
        PointLoad(P, L),
        Couple(size(-9, 9) * kN * m, L),
    ]
    beam = Beam(L, [Fixed(O, settlement=size(0, 9) * mm), right[seed % 2]], loads, EI=EI)
    ritz, x = Ritz(beam, degree=5), size(0.1, 0.9) * L
    assert ritz.deflection(x) == approx(beam.deflection(x), rel=1e-9)
    assert ritz.moment(x) == approx(beam.moment(x), rel=1e-9)


def test_each_side_of_a_hinge_has_its_own_polynomial():
    loads = [LineLoad(q, O, 1 * m), PointLoad(P, 1 * m)]
    beam = Beam(L, [Fixed(O), Fixed(L)], loads, EI=EI, hinges=[1 * m])
    for x in (0.4 * m, 1 * m, 3 * m):
        assert Ritz(beam, degree=4).deflection(x) == approx(beam.deflection(x), rel=1e-9)


def test_higher_degrees_close_in_from_the_stiff_side():
    x, stiffer = 1.3 * m, [Segment(2 * m, L, EI=1.5 * EI)]
    beam = Beam(L, [Fixed(O), Roller(3 * m)], [PointLoad(P, x)], EI=EI, segments=stiffer)
    errors = [Ritz(beam, degree=n).error(x).m_as("") for n in (3, 5, 9, 20)]
    assert errors == sorted(errors) and -0.01 < errors[-1] < 0


@pytest.mark.parametrize(
    ("joint", "stiffness"),
    [
        ({}, 3 + 6),
        ({"same_slope": True}, 3 + 6),
        ({"k": 6 * EI / L**3}, 3 + 3),  # the spring in series with the second beam
    ],
)
def test_joined_cantilevers_share_a_load(joint, stiffness):
    first, second = cantilever(PointLoad(P, L)), cantilever(stiffness=2 * EI)
    ritz = Ritz([first, second], degree=3, links=[Link((first, L), (second, L), **joint)])
    assert ritz.deflection(L, first) == approx(P * L**3 / (stiffness * EI))
    assert ritz.exact_deflection(L, first) == approx(P * L**3 / (stiffness * EI))


def test_cantilevers_joined_rigidly_tip_to_tip_are_a_fixed_beam(given):
    L, q, _, EI = given
    left = Beam(L, [Fixed(O)], [LineLoad(q, O, L)], EI=EI)
    right = Beam(L, [Fixed(L)], EI=EI)
    link = Link((left, L), (right, O), same_slope=True)
    ritz = Ritz([left, right], degree=[4, 3], links=[link, link])
    whole = Beam(2 * L, [Fixed(O), Fixed(2 * L)], [LineLoad(q, O, L)], EI=EI)
    assert same(ritz.deflection(L / 2, right), whole.deflection(3 * L / 2))
    assert same(ritz.exact_deflection(L / 2, left), whole.deflection(L / 2))
    assert ritz.virtual_work().blocks


def test_shear_strain_is_warned_of():
    with pytest.warns(MechunitsWarning, match="no shear strain"):
        Ritz(Beam(L, [Fixed(O)], EI=EI, GA=900 * kN), degree=3)


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: Ritz(SPAN), "either a degree"),
        (lambda: Ritz(SPAN, degree=500), "from 1 to 30"),
        (lambda: Ritz(SPAN, degree=1), "no freedom"),
        (lambda: Ritz(SPAN, degree=[2, 3]), "not as many entries"),
        (lambda: Ritz([SPAN, SPAN], degree=2), "each Beam once"),
        (lambda: Ritz(Beam(L, [Fixed(O)]), degree=2), "EI"),
        (lambda: Ritz(SPAN, trial=[lambda xi: cos(xi)]), "no freedom"),
        (lambda: Ritz(SPAN, trial=[lambda xi: sqrt(xi) - xi]), "not smooth"),
        (lambda: Ritz(SPAN, trial=[lambda xi: abs(xi - 0.5) - 0.5]), "not smooth"),
        (lambda: Ritz(SPAN, trial=[lambda xi: xi * L]), "plain number"),
        (
            lambda: Ritz(SPAN, trial=[lambda xi, c=c: c * sin(pi * xi) for c in (1, 3)]),
            "independent",
        ),
        (lambda: Ritz(SPAN, degree=2).deflection(2 * L), "off the beam"),
        (lambda: Ritz(SPAN, degree=2).error(O), "is zero"),
        (lambda: Ritz([SPAN, cantilever()], degree=2).deflection(L), "several beams"),
        (lambda: Ritz(SPAN, degree=2, links=[Link((SPAN, L), (cantilever(), L))]), "not among"),
        (lambda: Link(SPAN, SPAN), "first end of Link"),
    ],
)
def test_refused(attempt, words):
    with pytest.raises(MechunitsError, match=words):
        attempt()


def test_the_first_result_shows_the_whole_working_once(sheet):
    text = sheet("""
        from mechunits import Beam, Fixed, PointLoad, Ritz
        beam = Beam(2 * m, [Fixed(0 * m)], [PointLoad(3 * kN, 2 * m)], EI=600 * kN * m**2)
        ritz = Ritz(beam, degree=2)
        w = ritz.deflection(2 * m)
        e = ritz.error(2 * m)
    """)
    assert text.count("essential conditions") == 1 and "ritz." not in text
    assert "= 10 mm" in text and "−25 %" in text  # P·L³/4EI, against P·L³/3EI
