"""Load cases and their combinations."""

import numpy as np
import pytest

from mechunits import Beam, Envelope, LineLoad, Pin, PointLoad, Roller, symbol
from mechunits.errors import ModelError
from mechunits.units import kN, m

BEAM = Beam(10 * m, [Pin(0 * m), Roller(5 * m), Roller(10 * m)])
CASES = {
    "left": [LineLoad(16 * kN / m, 0 * m, 5 * m)],
    "right": [LineLoad(16 * kN / m, 5 * m, 10 * m)],
}
PATTERNS = {"both": {"left": 1.5, "right": 1.5}, "one": {"left": 1.5}}
ENVELOPE = Envelope(BEAM, CASES, PATTERNS)


def test_pattern_loading_on_two_spans():
    hogging, sagging = ENVELOPE.max_hogging, ENVELOPE.max_sagging
    assert (hogging.combination, sagging.combination) == ("both", "one")
    assert hogging.value.m_as(kN * m) == pytest.approx(-24 * 25 / 8)
    assert sagging.value.m_as(kN * m) == pytest.approx(49 / 512 * 24 * 25)
    assert ENVELOPE.max_moment.value == hogging.value
    assert ENVELOPE.max_shear.value.m_as(kN) == pytest.approx(-5 / 8 * 120)


def test_ranges_show_uplift():
    least, greatest = ENVELOPE.reaction(10 * m)
    assert (least.m_as(kN), greatest.m_as(kN)) == pytest.approx((-120 / 16, 3 / 8 * 120))
    least, greatest = ENVELOPE.moment(np.array([0, 5]) * m)
    np.testing.assert_allclose([least.m_as(kN * m), greatest.m_as(kN * m)], [[0, -75], [0, -37.5]])


def test_a_combination_is_a_beam():
    assert ENVELOPE["one"].equilibrium().value[0].m_as(kN) == pytest.approx(7 / 16 * 120)


FAULTS = {
    "no one formula in x": lambda: ENVELOPE.moment(symbol("x", m)),
    "no loads of its own": lambda: Envelope(ENVELOPE["one"], CASES, PATTERNS),
    "names 'wind', which is no case": lambda: Envelope(BEAM, CASES, {"storm": {"wind": 1}}),
    "the factor on 'left'": lambda: Envelope(BEAM, CASES, {"a": {"left": "1.5"}}),
    "no combination 'none'": lambda: ENVELOPE["none"],
    "off the beam": lambda: Envelope(BEAM, {**CASES, "far": PointLoad(1 * kN, 11 * m)}, PATTERNS),
}


@pytest.mark.parametrize("words", FAULTS)
def test_the_fault_is_named(words):
    with pytest.raises(ModelError, match=words):
        FAULTS[words]()
