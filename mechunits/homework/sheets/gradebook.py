"""A class's results as a table of grades, a summary with the commonest mistakes, and JSON."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from mechunits.document.blocks import Block, Heading, Table
from mechunits.document.document import Banner, Document
from mechunits.homework.classwork import Result
from mechunits.homework.verdicts import ADVICE

_MISTAKES_LISTED = 10


class _Entry(NamedTuple):
    """What is kept of a result once its sheet is written."""

    student: str
    givens: dict[str, str]
    ok: bool
    marking: dict[str, Any]
    error: str
    unchecked: int

    @property
    def wrong_lines(self) -> list[dict[str, Any]]:
        return [line for line in self.marking["lines"] if line["verdict"] == "wrong"]

    @property
    def note(self) -> str:
        """The first thing that a tutor should look at."""
        unread = [line for line in self.marking["lines"] if line["verdict"] == "unreadable"]
        notes = [
            f"line {x['line']}: {x['cause'] or 'unreadable'}"
            for x in self.wrong_lines[:1] + unread[:1]
        ]
        if missing := self.marking["missing"]:
            notes.append(f"missing {', '.join(missing)}")
        if self.unchecked and not self.marking["answers"]:  # the score then counts these lines
            notes.append(f"{self.unchecked} not checked")
        return self.error or "; ".join(notes)


class Gradebook:
    """Takes results in any order, and gives them back in the order of the class."""

    def __init__(self) -> None:
        self._entries: dict[int, _Entry] = {}

    def add(self, result: Result) -> None:
        """Enter one student's result. Working that could not be marked has no score."""
        student, marking = result.submission, result.marking
        found = (
            marking.as_json()
            if marking
            else {"lines": [], "answers": {}, "missing": [], "score": None}
        )
        is_ok = bool(marking and marking.ok)
        unchecked = len(marking.taken_as_stated) if marking else 0
        self._entries[result.position] = _Entry(
            student.student, student.givens, is_ok, found, result.error, unchecked
        )

    @property
    def ok(self) -> bool:
        """Whether everyone's working is right."""
        return all(entry.ok for entry in self._entries.values())

    def rows(self) -> Iterator[list[Any]]:
        """The header, then a row for each student."""
        entries = self._in_order()
        givens = dict.fromkeys(name for entry in entries for name in entry.givens)
        asked = dict.fromkeys(name for entry in entries for name in entry.marking["answers"])
        yield ["Student", *givens, "Score", *asked, "Note"]
        for entry in entries:
            score = entry.marking["score"]
            yield [
                entry.student,
                *(entry.givens.get(name, "") for name in givens),
                "" if score is None else round(score, 4),
                *(entry.marking["answers"].get(name, "") for name in asked),
                entry.note,
            ]

    def mistakes(self) -> list[dict[str, Any]]:
        """Each name and cause with the number of students who went wrong so, commonest first."""
        counts = Counter(
            slip
            for entry in self._in_order()
            for slip in dict.fromkeys((line["name"], line["cause"]) for line in entry.wrong_lines)
        )
        return [
            {"name": name, "cause": cause, "students": n}
            for (name, cause), n in counts.most_common()
        ]

    def as_json(self) -> dict[str, Any]:
        """The public form of the class's results."""
        students = [
            {"student": e.student, "givens": e.givens, **e.marking, "error": e.error or None}
            for e in self._in_order()
        ]
        return {"students": students, "mistakes": self.mistakes()}

    def summary(self, fields: tuple[tuple[str, str], ...]) -> Document:
        """The scores and the commonest mistakes, for the tutor."""
        scores = [s for e in self._entries.values() if (s := e.marking["score"]) is not None]
        mean = f"mean {_percent(sum(scores) / len(scores))}" if scores else "no scores"
        banner = Banner(f"{len(scores)} of {len(self._entries)} marked", mean, "plain")
        return Document("Class results", tuple(self._blocks()), fields, banner)

    def _blocks(self) -> Iterator[Block]:
        rows = [(e.student, _percent(e.marking["score"]), e.note) for e in self._in_order()]
        yield Table(("Student", "Score", "Note"), tuple(rows), align="lrl")
        if mistakes := self.mistakes()[:_MISTAKES_LISTED]:
            yield Heading("Commonest mistakes")
            listed = [
                (str(m["students"]), m["name"] or "", m["cause"], ADVICE[m["cause"]])
                for m in mistakes
            ]
            yield Table(("Students", "In", "Cause", "Advice"), tuple(listed), align="rlll")

    def _in_order(self) -> list[_Entry]:
        return [self._entries[position] for position in sorted(self._entries)]


def _percent(score: float | None) -> str:
    return "–" if score is None else f"{100 * score:.0f} %"
