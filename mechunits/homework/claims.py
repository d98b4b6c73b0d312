"""Set what a chain claims beside the key, and keep account of the asked names."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from mechunits.homework.amounts import SAMPLES, Amount
from mechunits.homework.chains import Subject
from mechunits.homework.comparing import Comparison
from mechunits.homework.diagnosis import changed
from mechunits.homework.directions import Direction
from mechunits.homework.evaluation import place
from mechunits.homework.expected import Expected
from mechunits.homework.judging import Judgement, items_of, wrong
from mechunits.homework.key import Key
from mechunits.homework.links import Side
from mechunits.homework.names import canonical
from mechunits.homework.scope import COORDINATE, LENGTH, Span
from mechunits.homework.syntax import Expr, Name, Numeral, literal, walk
from mechunits.homework.verdicts import Fault, earns_credit
from mechunits.homework.worded import Worded, is_right

# Off the round fractions of a span, where the steps are.
_ALONG = (np.arange(SAMPLES) + 0.37) / SAMPLES


class Claim(NamedTuple):
    """A subject with the sides that give its value, at a place or on a stretch if it varies."""

    subject: Subject
    sides: Sequence[Side]
    parameter: str | None
    at: Expr | None
    span: Span | None
    direction: Direction | None
    is_repeated: bool  # the name is stated elsewhere too
    slip: int | None


class Finding(NamedTuple):
    """`answered` is whether it is a whole answer, or for a function the places that it covers."""

    judgement: Judgement
    entry: Expected
    answered: Any = False


class Examiner:
    """Holds one student's answers, and the wrong values that later lines may follow from."""

    def __init__(self, key: Key, tolerance: float) -> None:
        self.key, self.tolerance = key, tolerance
        self._slips: dict[str, Amount] = {}
        self._verdicts: dict[str, str] = {}
        self._credited: dict[str, Any] = {}

    def entry_for(self, subject: Subject) -> Expected | None:
        """The key's value of that name; M(B) is M_B."""
        if isinstance(subject.argument, Name):
            if found := self.key.find(subject.name.key + subject.argument.key):
                return found
        found = self.key.find(subject.name.key)
        piece = re.fullmatch(r"(.+?)(?:\d|[A-Z]{2}|I{1,3})", subject.name.key)
        whole = self.key.find(piece[1]) if piece and not found else None
        return whole if whole and whole.curve else found

    def entry_described(self, words: str) -> Expected | None:
        """The asked value whose note is these words: "Reaction at A"."""

        def gist(text: str) -> list[str]:
            return [word for word in re.findall(r"\w+", text.lower()) if word != "the"]

        notes = {entry.name: gist(re.split("[,(;]", entry.note)[0]) for entry in self.key.asked}
        found = [e for e in self.key.asked if (n := notes[e.name]) and gist(words)[-len(n) :] == n]
        return found[0] if len(found) == 1 else None

    def examine(self, claim: Claim) -> Finding | None:
        """How the claim stands against the key; None if the key has nothing to say about it."""
        entry = self.entry_for(claim.subject)
        if not entry or not entry.amounts:
            return None
        if entry.curve:
            return self._function(claim, entry)
        is_named_by_place = canonical(entry.name).lower() != claim.subject.name.key.lower()
        if (claim.parameter or claim.at) and not is_named_by_place:
            return None
        return self._value(claim, entry, None)

    def examine_words(self, answer: Worded) -> Finding:
        """How an answer in words stands."""
        entry, right = answer.entry, is_right(answer.text, answer.entry)
        if right is None:
            kind = "a letter" if isinstance(entry.value, str) else "true or false"
            return Finding(Judgement("unreadable", remark=f"Answer with {kind}."), entry, True)
        rerun = None if right else self.key.with_values(entry, self._slips)
        if right or (rerun and is_right(answer.text, rerun)):
            return Finding(Judgement("correct" if right else "follow-through"), entry, True)
        shown = entry.value if isinstance(entry.value, str) else str(entry.value).lower()
        return Finding(wrong(Fault("value", f"The answer is {shown}.")), entry, True)

    def record(self, finding: Finding, verdict: str, stated: Amount | None) -> None:
        """Take a finding as the student's latest word on its name."""
        entry, name = finding.entry, canonical(finding.entry.name)
        if not entry.curve and stated:
            self._slips.pop(name, None)
            if finding.judgement.verdict == "wrong":
                self._slips[name] = stated
        if entry.role != "asked" or not np.any(finding.answered):
            return
        if entry.curve:
            earlier = self._credited.get(name, False)
            self._credited[name] = np.where(finding.answered, earns_credit(verdict), earlier)
            if self._credited[name].all() or not earns_credit(verdict):
                self._verdicts[name] = verdict
        else:
            self._verdicts[name] = verdict

    def answers(self) -> tuple[tuple[str, str], ...]:
        """Each asked name with the verdict on its answer."""
        names = [entry.name for entry in self.key.asked]
        return tuple((name, self._verdicts.get(canonical(name), "missing")) for name in names)

    def _comparison(self, claim: Claim, entry: Expected, places: Any, item: int = 0) -> Comparison:
        # M_max = 50 kN·m is how people write the size of a hogging moment.
        is_peak = entry.role == "step" and "max" in entry.name
        is_size = claim.subject.is_size or (is_peak and np.all(claim.sides[-1].amount.size > 0))
        direction = claim.direction
        return Comparison(self.key, entry, self.tolerance, direction, bool(is_size), places, item)

    def _judged(self, claim: Claim, comparison: Comparison, sides: Sequence[Side]) -> Judgement:
        own = canonical(comparison.entry.name)
        slips = {name: amount for name, amount in self._slips.items() if name != own}
        return comparison.judge(sides, slips, claim.slip)

    def _value(self, claim: Claim, entry: Expected, places: Any) -> Finding | None:
        items = items_of(claim.sides[-1])
        if len(items) != len(entry.amounts):
            return None
        if len(items) > 1:
            found = [self._judged(claim, self._comparison(claim, entry, None, index), [item])
                     for index, item in enumerate(items)]  # fmt: skip
            return Finding(next((j for j in found if j.fault), found[0]), entry, True)
        result = self._completed(items[0])
        if result is None:
            return None
        comparison = self._comparison(claim, entry, places)
        judgement = self._judged(claim, comparison, [*claim.sides[:-1], result])
        is_whole = result is items[0] and not result.loose and places is None
        is_plain = literal(result.expr) or not entry.amounts[0].dimension
        return Finding(
            judgement, entry, is_whole or (result is items[0] and places is None and is_plain)
        )

    def _completed(self, side: Side) -> Side | None:
        """The side with no unknowns: in 100 kN·m³/EI, the key supplies EI."""
        unknown = side.amount.symbols - side.scope.symbols
        if not unknown:
            return side
        entries = {name: self.key.find(name) for name in unknown}
        values = {name: e.amount for name, e in entries.items() if e and e.amount and not e.curve}
        has_data = any(isinstance(part, Numeral) and part.value > 12 for part in walk(side.expr))
        if has_data and values.keys() == unknown:
            return changed(side, scope=side.scope.with_values(values))
        return None

    def _function(self, claim: Claim, entry: Expected) -> Finding | None:
        result = claim.sides[-1]
        if claim.at:
            return self._value(claim, entry, place(claim.at, result.scope).size)
        is_piece = canonical(entry.name) != claim.subject.name.key
        is_aside = entry.role == "step" and not claim.parameter
        if (is_piece or is_aside) and not claim.span:
            return None
        reach, span = self.key.reach(entry), claim.span or Span()
        start = np.maximum(span.start, 0.0)
        places = start + (np.where(np.isfinite(span.end), span.end, reach) - start) * _ALONG
        at = Amount(places, 0.0, LENGTH, unit=result.scope.length_unit())
        scope = result.scope.with_values({claim.parameter or COORDINATE: at})
        sides = [found for side in claim.sides if (found := changed(side, scope=scope))]
        if not sides or sides[-1].amount.symbols - scope.symbols:
            return None
        comparison = self._comparison(claim, entry, places)
        fits = np.broadcast_to(comparison.matching_places(sides[-1]), SAMPLES)
        if not claim.span and claim.is_repeated and np.convolve(fits, [1] * 6).max() == 6:
            return Finding(Judgement(), entry, fits)  # one of several segments, its range unsaid
        return Finding(self._judged(claim, comparison, sides), entry, span.holds(reach * _ALONG))
