"""Beams with closed-form answers, and the ones that other solvers get wrong."""

import copy
import pickle

import numpy as np
import pytest

from mechunits import Beam, Couple, Fixed, LineLoad, Pin, PointLoad, Roller, Segment, Spring
from mechunits.units import ft, inch, kip, kN, m, mm
from mechunits.units.si import to_si

EI = 8000 * kN * m**2
exactly = pytest.approx


def simple(length, *loads, **more):
    return Beam(length * m, [Pin(0 * m), Roller(length * m)], loads, **more)


def test_a_load_on_a_hinge():
    supports = [Pin(0 * m), Roller(2 * m), Roller(6 * m)]
    beam = Beam(6 * m, supports, [PointLoad(7 * kN, 4 * m)], hinges=[4 * m])
    assert [beam.reaction(s.at).m_as(kN) for s in supports] == exactly([-7, 14, 0], abs=0)


def test_couples_at_both_ends():
    couples = Couple(20 * kN * m, 0 * m), Couple(-20 * kN * m, 12 * m)
    beam = simple(12, LineLoad(5 * kN / m, 0 * m, 12 * m), *couples)
    assert [beam.reaction(at * m).m_as(kN) for at in (0, 12)] == exactly([30, 30])
    assert beam.moment(6 * m).m_as(kN * m) == exactly(70)


def test_a_peak_between_samples():
    beam = Beam(7.5 * m, [Pin(0 * m), Roller(6.2 * m)], [LineLoad(10 * kN / m, 0 * m, 7.5 * m)])
    R = 75 * (6.2 - 3.75) / 6.2
    assert beam.max_moment.value.m_as(kN * m) == exactly(R**2 / 20, rel=1e-13)
    assert beam.max_moment.at.m_as(m) == exactly(R / 10, rel=1e-13)
    assert beam.max_hogging.value.m_as(kN * m) == exactly(-10 * 1.3**2 / 2)
    assert [x.m_as(m) for x in beam.contraflexure] == exactly([R / 5], rel=1e-13)


def test_the_two_sides_of_a_hinge():
    load = LineLoad(9 * kN / m, 0 * m, 10 * m)
    beam = Beam(10 * m, [Fixed(0 * m), Fixed(10 * m)], [load], EI=EI, hinges=[5 * m])
    assert beam.deflection(5 * m).m_as(m) == exactly(9 * 5**4 / (8 * 8000))
    slopes = [to_si(beam.slope(5 * m, side=side)) for side in ("left", "right")]
    assert slopes == exactly([0.0234375, -0.0234375])
    assert beam.contraflexure == []  # the moment touches zero and stays hogging


def test_stepped_stiffness():
    root = Segment(0 * m, 2 * m, EI=1.5 * kN * m**2)
    beam = Beam(4 * m, [Fixed(0 * m)], [PointLoad(20 * kN, 4 * m)], 1 * kN * m**2, segments=[root])
    assert beam.max_deflection.value.m_as(m) == exactly(302.222, abs=1e-3)
    assert beam.max_deflection.at.m_as(m) == 4


def test_one_point_in_two_units():
    beam = Beam(20 * ft, [Pin(0 * ft), Roller(10 * ft)], [PointLoad(3 * kip, 120 * inch)])
    assert beam.reaction(3048 * mm).m_as(kip) == exactly(3)
    assert to_si(beam.max_shear.value) == 0


def test_shear_strain_adds_to_the_slope_but_not_the_rotation():
    beam = Beam(2 * m, [Fixed(0 * m)], [PointLoad(10 * kN, 2 * m)], EI=EI, GA=5000 * kN)
    assert beam.deflection(2 * m).m_as(m) == exactly(10 * 8 / (3 * 8000) + 10 * 2 / 5000)
    assert (to_si(beam.rotation(0 * m)), to_si(beam.slope(0 * m))) == exactly((0, 10 / 5000))


def test_arrays_take_either_side_of_a_jump():
    beam = simple(4, PointLoad(8 * kN, 1 * m))
    x = np.array([[0, 1], [2, 4]]) * m
    np.testing.assert_allclose(beam.shear(x).m_as(kN), [[6, -2], [-2, -2]])
    np.testing.assert_allclose(beam.shear(x, side="left").m_as(kN), [[6, 6], [-2, -2]])


def test_EI_is_needed_only_where_the_answer_depends_on_it():
    load = [LineLoad(8 * kN / m, 0 * m, 4 * m)]
    propped = Beam(4 * m, [Fixed(0 * m), Roller(4 * m)], load)
    assert propped.reaction(4 * m).m_as(kN) == exactly(12)
    sprung = Beam(4 * m, [Pin(0 * m, settlement=9 * mm), Spring(4 * m, k=1 * kN / m)], load)
    assert sprung.max_moment.value.m_as(kN * m) == exactly(16)


def test_a_thousand_spans():
    supports = [Roller(5 * i * m) for i in range(1001)]
    beam = Beam(5000 * m, supports, [LineLoad(12 * kN / m, 0 * m, 5000 * m)], EI=EI)
    # Far from the ends each span is as if built in; the three-moment equation gives the first.
    assert beam.moment(2500 * m).m_as(kN * m) == exactly(-25, rel=1e-12)
    assert beam.deflection(2502.5 * m).m_as(m) == exactly(12 * 5**4 / (384 * 8000), rel=1e-11)
    for at in (5, 4995):
        assert beam.moment(at * m).m_as(kN * m) == exactly(-25 * (3 - 3**0.5), rel=1e-12)


@pytest.mark.parametrize("gap", [1e-3, 1e-6, 1e-9])
def test_loads_a_hair_apart(gap):
    places = (4, 4 + gap)
    beam = Beam(10 * m, [Fixed(0 * m), Fixed(10 * m)], [PointLoad(1 * kN, a * m) for a in places])
    expected = sum(a * (10 - a) ** 2 / 100 for a in places)
    assert beam.reaction_moment(0 * m).m_as(kN * m) == exactly(expected, rel=1e-12)


@pytest.mark.parametrize("gap", [1e-3, 1e-6, 1e-9])
def test_supports_a_hair_apart(gap):
    supports = [Pin(0 * m), Roller(gap * m), Roller((gap + 5) * m)]
    beam = Beam((gap + 5) * m, supports, [LineLoad(8 * kN / m, gap * m, (gap + 5) * m)], EI=EI)
    assert beam.moment(gap * m).m_as(kN * m) == exactly(-(5**3) / (gap + 5), rel=1e-10)


@pytest.mark.parametrize("k", [1e-9, 1, 1e6, 1e18])
def test_springs_of_any_stiffness(k):
    supports = [Fixed(0 * m), Spring(4 * m, k=k * kN / m)]
    beam = Beam(4 * m, supports, [PointLoad(1 * kN, 4 * m)], EI=EI)
    assert beam.deflection(4 * m).m_as(m) == exactly(1 / (k + 3 * 8000 / 64), rel=1e-9, abs=1e-16)


@pytest.mark.parametrize("size", [1e-6, 1, 1e4])
def test_beams_of_any_size(size):
    supports = [Roller(i * size * m) for i in range(4)]
    beam = Beam(3 * size * m, supports, [LineLoad(1 * kN / m, 0 * m, 3 * size * m)], EI=EI)
    assert beam.reaction(size * m).m_as(kN) == exactly(1.1 * size, rel=1e-12, abs=0)


def test_a_pin_and_a_rotational_spring_may_share_a_point():
    supports = [Spring(0 * m, k_rot=100 * kN * m), Pin(0 * m)]
    beam = Beam(2 * m, supports, [PointLoad(3 * kN, 2 * m)], EI=400 * kN * m**2)
    expected = 3 * 2**3 / (3 * 400) + 3 * 2**2 / 100
    assert beam.deflection(2 * m).m_as(m) == pytest.approx(expected)
    assert beam.mohr_integral(2 * m).value.m_as(m) == pytest.approx(expected)


@pytest.mark.parametrize("copied", [copy.deepcopy, lambda beam: pickle.loads(pickle.dumps(beam))])
def test_a_copy_is_as_good_as_the_beam(copied):
    beam = copied(Beam(2 * m, [Fixed(0 * m)], [PointLoad(3 * kN, 2 * m)]))
    assert beam.reaction_moment(0 * m).m_as(kN * m) == pytest.approx(6)
    assert beam.equilibrium().value[0].m_as(kN) == pytest.approx(3)
