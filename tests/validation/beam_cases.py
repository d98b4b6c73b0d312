"""Published beams. Each case in beams.json names its source."""

from mechunits import Beam, Couple, Fixed, LineLoad, Pin, PointLoad, Q, Roller, Segment, Spring
from tests.validation.comparison import Comparison, cases_in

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


def build(case):
    return Beam(
        Q(case["length"]),
        EI=Q(case["EI"]) if case.get("EI") else None,
        hinges=[Q(at) for at in case["hinges"]],
        **{name: list(map(part, case.get(name, []))) for name in ("supports", "loads", "segments")},
    )


def comparisons():
    for case in cases_in("beams.json"):
        beam = build(case)
        for expected in case["expect"]:
            what, at = expected["what"], expected["at"]
            ours = getattr(beam, what)(Q(at))
            yield Comparison(case["id"], f"{what}({at})", expected["value"], ours, expected["rtol"])
