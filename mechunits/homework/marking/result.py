"""What marking gives: a verdict on each line, and the standing of each asked name."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

from mechunits.homework.marking.working import Working
from mechunits.homework.reading.syntax import Expr
from mechunits.homework.reading.tokens import Token
from mechunits.homework.verdicts import Mark, earns_credit


@dataclass(frozen=True)
class Marking:
    """One marked working. `answers` has each asked name's verdict, or "missing"."""

    source: str
    working: Working
    marks: tuple[Mark, ...]
    answers: tuple[tuple[str, str], ...]
    trees: Mapping[tuple[Token, ...], Expr]  # how each side was read

    @property
    def missing(self) -> list[str]:
        """The asked names that have no answer."""
        return [name for name, verdict in self.answers if verdict == "missing"]

    @property
    def credit(self) -> tuple[int, int]:
        """How many answers earn credit, out of how many; lines, where nothing is asked."""
        verdicts = [v for _, v in self.answers] or [mark.verdict for mark in self.marks]
        return sum(map(earns_credit, verdicts)), len(verdicts)

    @property
    def score(self) -> float:
        """The share of the credit, from 0 to 1."""
        earned, possible = self.credit
        return earned / possible if possible else 0.0

    @property
    def first_mistake(self) -> Mark | None:
        """The first line that is wrong."""
        return next((mark for mark in self.marks if mark.verdict == "wrong"), None)

    @property
    def taken_as_stated(self) -> list[Mark]:
        """The lines that earn credit although they could not be checked."""
        return [mark for mark in self.marks if earns_credit(mark.verdict) and not mark.checked]

    @property
    def ok(self) -> bool:
        """Whether every line holds and every answer is there."""
        return not self.missing and all(earns_credit(mark.verdict) for mark in self.marks)

    def as_json(self) -> dict[str, Any]:
        """The public form of the marking."""
        return {
            "lines": [asdict(mark) for mark in self.marks],
            "answers": dict(self.answers),
            "missing": self.missing,
            "score": self.score,
        }
