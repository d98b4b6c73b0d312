"""Collect the judgements of statements into one mark for each line."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from mechunits.homework.steps.judging import Judgement
from mechunits.homework.verdicts import ADVICE, BEST_TO_WORST, Mark


class Marksheet:
    """With `hints`, messages give the cause and the advice, and no values."""

    def __init__(self, hints: bool) -> None:
        self._hints = hints
        self._marks: dict[int, list[Mark]] = defaultdict(list)
        self.first_slip: int | None = None

    def add(
        self, lines: Sequence[int], name: str | None, judgement: Judgement, slip: int | None = None
    ) -> None:
        """Mark the lines of one chain: right up to its fault, and following from it after."""
        spot = (judgement.line or lines[-1]) if judgement.fault else lines[0]
        for line in dict.fromkeys(lines):
            if line < spot:
                mark = Mark(line, name, "correct")
            elif judgement.fault and line > spot:
                mark = Mark(line, name, "follow-through", None, _follows(spot))
            else:
                cause = judgement.fault.cause if judgement.fault else None
                message = self._message(judgement, slip)
                mark = Mark(line, name, judgement.verdict, cause, message, judgement.checked)
            self._marks[line].append(mark)
        if judgement.fault:
            self.first_slip = self.first_slip or spot

    def refuse(self, line: int, reason: str) -> None:
        """Mark a line that cannot be read."""
        self.add([line], None, Judgement("unreadable", remark=f"This cannot be read: {reason}."))

    def marks(self) -> tuple[Mark, ...]:
        """Each line has the worst verdict of its statements, and all their messages."""
        return tuple(_merged(self._marks[line]) for line in sorted(self._marks))

    def _message(self, judgement: Judgement, slip: int | None) -> str:
        parts = []
        if judgement.fault:
            parts += [] if self._hints else [judgement.fault.finding]
            parts.append(ADVICE[judgement.fault.cause])
        elif judgement.verdict == "follow-through":
            parts.append(_follows(slip or self.first_slip))
        return " ".join([*parts, judgement.remark]).strip()


def _follows(slip: int | None) -> str:
    return (
        f"Right, given the mistake on line {slip}." if slip else "Right, given an earlier mistake."
    )


def _merged(marks: list[Mark]) -> Mark:
    worst = max(marks, key=lambda mark: BEST_TO_WORST.index(mark.verdict))
    name = worst.name or next((mark.name for mark in marks if mark.name), None)
    noted = [mark for mark in marks if mark.message]
    is_shared = len({mark.name for mark in marks if mark.name}) > 1
    messages = (f"{m.name}: {m.message}" if is_shared and m.name else m.message for m in noted)
    checked = worst.verdict == "wrong" or (
        worst.verdict != "unreadable" and all(mark.checked for mark in marks)
    )
    return replace(worst, name=name, message=" ".join(dict.fromkeys(messages)), checked=checked)
