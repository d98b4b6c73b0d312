"""Rib loads, shear, torque and twist."""

import pytest

from mechunits import (
    Couple,
    LineLoad,
    MechunitsError,
    PointLoad,
    RibbedCantilever,
    ThinWalled,
    Wall,
    approx,
    symbol,
)
from mechunits.units import GPa, kN, m, mm, rad
from mechunits.units.symbols import substitute

a, t, G, O = 200 * mm, 1 * mm, 27 * GPa, 0 * m
BOX = ThinWalled(
    {"a": (O, a), "b": (a, a), "c": (a, O), "d": (O, O)},
    [Wall(start, end, t) for start, end in ("ab", "bc", "cd", "da")],
)
GJ = G * a**3 * t


def test_rib_loads_keep_the_force_and_the_moment_of_any_loads():
    ribs = [0.4 * m, 1.5 * m, 2 * m, 3 * m]
    loads = [LineLoad(6 * kN / m, 0.6 * m, 2.7 * m, 0 * kN / m), PointLoad(-2 * kN, 1.1 * m)]
    wing = RibbedCantilever(BOX, 3 * m, ribs, [*loads, PointLoad(1 * kN, O)])
    assert wing.rib_load(0) + wing.shear(1) == approx((6.3 - 2 + 1) * kN)
    moments = [wing.rib_load(number) * z for number, z in enumerate(ribs, 1)]
    assert sum(moments[1:], moments[0]) == approx((6.3 * 1.3 - 2 * 1.1) * kN * m)
    assert wing.shear(-1) == approx(wing.rib_load(4))


def test_a_load_right_of_the_shear_centre_twists_clockwise_in_proportion_to_z():
    wing = RibbedCantilever(BOX, 3 * m, 4, [PointLoad(5 * kN, 3 * m)], through=300 * mm, G=G)
    assert wing.torque(2) == approx(-1 * kN * m)
    assert wing.twist(1.1 * m) == approx(-1 * kN * m * 1.1 * m / GJ * rad)
    assert wing.twist(O) == 0 * rad


def test_in_symbols_the_tip_twists_as_under_the_distributed_torque():
    L, w = symbol("L", m), symbol("w", kN / m)
    wing = RibbedCantilever(BOX, L, 5, [LineLoad(w, O, L)], through="a", G=G)
    twist = substitute(wing.twist(L), L=4 * m, w=3 * kN / m)
    assert twist == approx(3 * kN / m * a / 2 * (4 * m) ** 2 / (2 * GJ) * rad)
    assert wing.bay_by_bay().blocks


def test_loads_through_the_shear_centre_give_no_torque():
    assert RibbedCantilever(BOX, 3 * m, 3, [PointLoad(5 * kN, 3 * m)]).torque(1) == 0 * kN * m


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: RibbedCantilever(BOX, 3 * m, 0), "bays=0"),
        (lambda: RibbedCantilever(BOX, 3 * m, [4 * m]), "off the beam"),
        (lambda: RibbedCantilever(BOX, 3 * m, 3, [Couple(1 * kN * m, 1 * m)]), "Couple"),
        (lambda: RibbedCantilever(BOX, 3 * m, 3).shear(0), "no bay 0"),
        (lambda: RibbedCantilever(BOX, 3 * m, 3).shear(-4), "no bay -4"),
        (lambda: RibbedCantilever(BOX, 3 * m, 3, through="a").twist(1 * m), "give G"),
    ],
)
def test_refused(attempt, words):
    with pytest.raises(MechunitsError, match=words):
        attempt()
