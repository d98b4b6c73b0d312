"""What must hold for every beam."""

import random
from dataclasses import fields, replace

import numpy as np
import pytest

from mechunits import Couple, Fixed, LineLoad, PointLoad, Spring
from mechunits.units import ft, inch, kip, kN, lbf, m, mm
from mechunits.units.si import to_si
from tests.mechanics.beams.random_beams import random_beam, random_loads

seeds = pytest.mark.parametrize("seed", range(30))
CURVES = ("shear", "moment", "rotation", "slope", "deflection")


def stations(beam):
    """Positions that miss every jump."""
    return np.linspace(0.0123, 0.9871, 23) * beam.length


def assert_same(ours, expected, curve="moment"):
    floor = 1e-7 if curve in ("shear", "moment") else 1e-13
    scale = np.max(np.abs(to_si(expected)))
    np.testing.assert_allclose(to_si(ours), to_si(expected), rtol=0, atol=floor + 1e-9 * scale)


def force_and_moment(load):
    """Downward, and clockwise about x = 0."""
    if isinstance(load, PointLoad):
        return load.P, load.P * load.at
    if isinstance(load, Couple):
        return 0 * kN, -load.M
    a, b, q, r = load.start, load.end, load.q, load.q if load.q_end is None else load.q_end
    return (q + r) * (b - a) / 2, (b - a) * (q * (2 * a + b) + r * (a + 2 * b)) / 6


@seeds
def test_reactions_balance_the_loads(seed):
    beam = random_beam(seed)
    forces, moments = zip(*map(force_and_moment, beam.loads), strict=True)
    places = [support.at for support in beam.supports]
    assert_same(sum((beam.reaction(at) for at in places), 0 * kN), sum(forces, 0 * kN))
    turning = (beam.reaction(at) * at + beam.reaction_moment(at) for at in places)
    assert_same(sum(turning, 0 * kN * m), sum(moments, 0 * kN * m))


@seeds
def test_supports_and_hinges_do_what_they_say(seed):
    beam = random_beam(seed)
    for support in beam.supports:
        at = support.at
        if not isinstance(support, Spring):
            assert_same(beam.deflection(at), support.settlement or 0 * m, "deflection")
        elif support.k is not None:
            assert_same(beam.reaction(at), support.k * beam.deflection(at))
        if isinstance(support, Fixed):
            assert to_si(beam.rotation(at)) == pytest.approx(0, abs=1e-14)
        elif support.k_rot is not None:
            assert_same(beam.reaction_moment(at), support.k_rot * to_si(beam.rotation(at)))
    for at in beam.hinges:
        assert to_si(beam.moment(at)) == 0
        assert_same(beam.deflection(at, side="left"), beam.deflection(at), "deflection")


@seeds
def test_loads_superpose(seed):
    first = random_beam(seed)
    loads = random_loads(random.Random(-seed), first.length.magnitude)
    both = replace(first, loads=[*first.loads, *loads])
    second, settled, x = replace(first, loads=loads), replace(first, loads=[]), stations(first)
    for curve in CURVES:
        a, b, twice_counted, whole = (getattr(b, curve)(x) for b in (first, second, settled, both))
        assert_same(whole, a + b - twice_counted, curve)


def mirrored(part, length):
    if isinstance(part, Couple):
        return Couple(-part.M, length - part.at)
    if hasattr(part, "at"):
        return replace(part, at=length - part.at)
    part = replace(part, start=length - part.end, end=length - part.start)
    varies = isinstance(part, LineLoad) and part.q_end is not None
    return replace(part, q=part.q_end, q_end=part.q) if varies else part


@seeds
def test_a_mirror_image_has_mirrored_results(seed):
    beam = random_beam(seed)
    length, x = beam.length, stations(beam)
    lists = {
        name: [mirrored(part, length) for part in getattr(beam, name)]
        for name in ("supports", "loads", "segments")
    }
    image = replace(beam, hinges=[length - at for at in beam.hinges], **lists)
    for curve, sign in zip(CURVES, (-1, 1, -1, -1, 1), strict=True):
        assert_same(sign * getattr(image, curve)(length - x), getattr(beam, curve)(x), curve)


@seeds
def test_displacements_are_reciprocal(seed):
    beam = random_beam(seed, settles=False)
    a, b = 0.213 * beam.length, 0.871 * beam.length
    force_at_a, force_at_b = (replace(beam, loads=[PointLoad(1 * kN, at)]) for at in (a, b))
    couple_at_b = replace(beam, loads=[Couple(-1 * kN * m, b)])
    assert_same(force_at_a.deflection(b), force_at_b.deflection(a), "deflection")
    assert_same(to_si(force_at_a.rotation(b)) * m, couple_at_b.deflection(a), "deflection")


def in_other_units(part, chance):
    def converted(value):
        if isinstance(value, tuple):
            return [converted(item) for item in value]
        if not hasattr(value, "units"):
            return in_other_units(value, chance) if hasattr(value, "__post_init__") else value
        dimension = value.dimensionality
        force, length = chance.choice([kip, lbf]), chance.choice([ft, inch, mm])
        forces = dimension.get("[mass]", 0)
        return value.to(force**forces * length ** (dimension["[length]"] - forces))

    return replace(part, **{f.name: converted(getattr(part, f.name)) for f in fields(part)})


@seeds
def test_results_do_not_depend_on_the_units_of_the_input(seed):
    beam = random_beam(seed)
    other, x = in_other_units(beam, random.Random(seed)), stations(beam)
    assert len(other._cut.axis.points) == len(beam._cut.axis.points)
    for curve in CURVES:
        assert_same(getattr(other, curve)(x.to(ft)), getattr(beam, curve)(x), curve)


@seeds
def test_no_value_exceeds_the_peak_and_the_peak_is_reached(seed):
    beam = random_beam(seed)
    x = np.linspace(0, 1, 2001) * beam.length
    for curve in ("shear", "moment", "deflection"):
        peak, read = getattr(beam, f"max_{curve}"), getattr(beam, curve)
        assert np.abs(to_si(read(x))).max() <= abs(to_si(peak.value)) * (1 + 1e-9) + 1e-15
        sides = [to_si(read(peak.at, side=side)) for side in ("left", "right")]
        assert any(side == pytest.approx(to_si(peak.value), rel=1e-9) for side in sides)


@seeds
def test_contraflexure_is_where_the_moment_changes_sign(seed):
    beam = random_beam(seed)
    signs = np.sign(to_si(beam.moment(np.linspace(0, 1, 20_001) * beam.length)))
    assert len(beam.contraflexure) == np.count_nonzero(np.diff(signs[signs != 0]))
