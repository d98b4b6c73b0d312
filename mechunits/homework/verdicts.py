"""The verdicts that a line can get, and the causes of a wrong one."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from mechunits.homework.reading.syntax import Expr

Verdict = Literal["correct", "follow-through", "unreadable", "wrong"]
BEST_TO_WORST: tuple[Verdict, ...] = ("correct", "follow-through", "unreadable", "wrong")

# What each cause tells the student. None of it gives a right value away.
ADVICE = {
    "dimension": "Check the units: both sides must measure the same thing.",
    "missing-unit": "Write the unit.",
    "sign": "Check the signs and directions.",
    "scale": "Check the unit prefixes and the powers of ten.",
    "angle": "Check degrees, radians and turns.",
    "factor": "A factor is lost or gained: check radius and diameter, halves, mass and weight.",
    "given": "Check the numbers against the data.",
    "rounding": "Keep more digits.",
    "arithmetic": "Work it out again.",
    "value": "Go over the method again.",
}


class Fault(NamedTuple):
    """Why something is wrong. `finding` may hold right values, so hints leave it out."""

    cause: str
    finding: str


class Term(NamedTuple):
    """One side of a chain as it was read, the relation before it, and its line."""

    relation: str
    expr: Expr
    line: int


@dataclass(frozen=True)
class Mark:
    """The verdict on one line, or on one statement in it.

    A line that is not `checked` shows no fault, but nothing could confirm all that it says.
    """

    line: int
    name: str | None
    verdict: Verdict
    cause: str | None = None
    message: str = ""
    checked: bool = True


def earns_credit(verdict: str) -> bool:
    """Whether the student reasoned rightly here."""
    return verdict in ("correct", "follow-through")
