"""Published beams. Each case in beams.json names its source."""

import json
from pathlib import Path

import pytest

from mechunits import Beam, Couple, Fixed, LineLoad, Pin, PointLoad, Q, Roller, Segment, Spring

CASES = json.loads(Path(__file__).with_name("beams.json").read_text(encoding="utf-8"))["cases"]
KINDS = {
    "pin": Pin,
    "roller": Roller,
    "fixed": Fixed,
    "spring": Spring,
    "point": PointLoad,
    "moment": Couple,
    "distributed": LineLoad,
    None: Segment,
}


def part(entry):
    values = {key: Q(text) for key, text in entry.items() if key != "kind"}
    return KINDS[entry.get("kind")](**values)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_published_answers(case):
    beam = Beam(
        Q(case["length"]),
        EI=Q(case["EI"]) if case.get("EI") else None,
        hinges=[Q(at) for at in case["hinges"]],
        **{name: list(map(part, case.get(name, []))) for name in ("supports", "loads", "segments")},
    )
    for expected in case["expect"]:
        published = Q(expected["value"])
        ours = getattr(beam, expected["what"])(Q(expected["at"])).m_as(published.units)
        assert ours == pytest.approx(published.magnitude, rel=expected["rtol"], abs=0), expected
