"""Set each claim beside the key's value of that name, and keep account of the asked names."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from mechunits.homework.answers.comparing import Comparison
from mechunits.homework.answers.expected import Expected
from mechunits.homework.answers.key import Key
from mechunits.homework.answers.worded import Worded, is_right
from mechunits.homework.arithmetic.amounts import SAMPLES, Amount
from mechunits.homework.arithmetic.evaluation import place
from mechunits.homework.arithmetic.scope import COORDINATE, LENGTH, Span
from mechunits.homework.marking.claims import Claim, Finding
from mechunits.homework.marking.working import Working
from mechunits.homework.reading.names import canonical
from mechunits.homework.reading.syntax import Measure, Name, Numeral, literal, walk
from mechunits.homework.steps.chains import Subject
from mechunits.homework.steps.judging import Judgement, items_of, wrong
from mechunits.homework.steps.links import Side, changed, unknowns
from mechunits.homework.verdicts import Fault, earns_credit

# Places along a stretch, off its round fractions, where the steps are.
_ALONG = (np.arange(SAMPLES) + 0.37) / SAMPLES
_SHORTEST_SEGMENT = 6  # places


class Examiner:
    """Holds one student's answers, and the wrong values that later lines may follow from."""

    def __init__(self, key: Key, tolerance: float, working: Working) -> None:
        self._key, self._tolerance, self._working = key, tolerance, working
        self._slips: dict[str, Amount] = {}
        self._verdicts: dict[str, str] = {}
        self._credited: dict[str, Any] = {}

    def examine(self, claim: Claim) -> Finding | None:
        """How the claim stands against the key; None if the key has nothing to say about it."""
        entry = self._entry_for(claim.subject)
        if not entry or not entry.amounts:
            return None
        if entry.curve and claim.at:
            return self._value(claim, entry, place(claim.at, claim.sides[-1].scope).size)
        if entry.curve:
            return self._function(claim, entry)
        is_own_name = canonical(entry.name).lower() == claim.subject.name.key.lower()
        if claim.parameter:
            return self._without_values(entry, claim.sides[-1])
        finding = self._value(claim, entry, None)
        # The key's M is one value, and this may be M somewhere else along the beam.
        is_elsewhere = (
            claim.at and is_own_name and self._working.is_repeated(claim.subject.name.key)
        )
        return None if is_elsewhere and finding and finding.judgement.fault else finding

    def examine_words(self, answer: Worded) -> Finding:
        """How an answer in words stands."""
        entry, right = answer.entry, is_right(answer.text, answer.entry)
        if right is None:
            kind = "a letter" if isinstance(entry.value, str) else "true or false"
            return Finding(Judgement("unreadable", remark=f"Answer with {kind}."), entry, True)
        rerun = None if right else self._key.with_values(entry, self._slips)
        if right or (rerun and is_right(answer.text, rerun)):
            return Finding(Judgement("correct" if right else "follow-through"), entry, True)
        shown = entry.value if isinstance(entry.value, str) else str(entry.value).lower()
        return Finding(wrong(Fault("value", f"The answer is “{shown}”.")), entry, True)

    def lend(self, names: Iterable[str]) -> dict[str, Amount]:
        """The key's steps for names that the working uses and never gives a value."""
        entries = {name: self._key.values.get(name) for name in names}
        return {
            name: amount._replace(slack=self._tolerance * abs(amount.size))
            for name, entry in entries.items()
            if entry and entry.role == "step" and not entry.curve
            if name not in self._working.stated
            if (amount := (self._key.with_values(entry, self._slips) or entry).amount)
        }

    def record(self, finding: Finding, verdict: str, stated: Amount | None) -> None:
        """Take a finding as the student's latest word on its name."""
        entry, name = finding.entry, canonical(finding.entry.name)
        if stated and not entry.curve:
            self._slips.pop(name, None)
            if finding.judgement.fault or finding.judgement.verdict == "follow-through":
                self._slips[name] = stated
        if entry.role == "asked" and verdict == "wrong" and not entry.curve:
            self._verdicts.setdefault(name, verdict)  # a wrong attempt is not a missing answer
        if entry.role != "asked" or not np.any(finding.answered):
            return
        earlier = self._credited.get(name, False)
        self._credited[name] = np.where(finding.answered, earns_credit(verdict), earlier)
        if self._credited[name].all() or not earns_credit(verdict):
            self._verdicts[name] = verdict

    def answers(self) -> tuple[tuple[str, str], ...]:
        """Each asked name with the verdict on its answer."""
        names = [entry.name for entry in self._key.asked]
        return tuple((name, self._verdicts.get(canonical(name), "missing")) for name in names)

    def _entry_for(self, subject: Subject) -> Expected | None:
        """The key's value of that name. M(B) is M_B, and M_1 or M_AB is a piece of a function M."""
        name, argument = subject.name.key, subject.argument
        is_origin = isinstance(argument, Numeral) and not argument.value
        point = argument.key if isinstance(argument, Name) else "0" * is_origin
        found = (point != COORDINATE and self._key.find(name + point)) or self._key.find(name)
        piece = re.fullmatch(r"(.+?)(?:\d|[A-Z]{2}|I{1,3})", name)
        whole = self._key.find(piece[1]) if piece and not found else None
        return whole if whole and whole.curve else found

    def _value(self, claim: Claim, entry: Expected, at: Any) -> Finding | None:
        items = items_of(claim.sides[-1])
        if len(items) != len(entry.amounts):
            return None
        if len(items) > 1:
            found = [self._judged(claim, entry, [item], None, n) for n, item in enumerate(items)]
            return Finding(next((j for j in found if j.fault), found[0]), entry, True)
        result = self._completed(items[0])
        if result is None:
            return self._without_values(entry, items[0])
        # "R = 40/4" is on its way to an answer, and "R = 10" is one without its unit.
        is_final = result.amount.dimension == entry.amounts[0].dimension or literal(result.expr)
        judgement = self._judged(claim, entry, [*claim.sides[:-1], result], at)
        return Finding(judgement, entry, bool(is_final) and result is items[0] and at is None)

    def _completed(self, side: Side) -> Side | None:
        """The side with no unknowns: in 100 kN·m³/EI, the key supplies EI."""
        unknown = unknowns([side])
        if not unknown:
            return side
        entries = {name: self._key.find(name) for name in unknown}
        values = {name: e.amount for name, e in entries.items() if e and e.amount and not e.curve}
        has_data = any(
            isinstance(part, Measure) or (isinstance(part, Numeral) and part.value > 64)
            for part in walk(side.expr)
        )
        is_completed = has_data and values.keys() == unknown
        return changed(side, scope=side.scope.with_values(values)) if is_completed else None

    def _without_values(self, entry: Expected, side: Side) -> Finding | None:
        """An answer in symbols that neither the problem nor the working ever gives a value."""
        strange = sorted(unknowns([side]) - self._working.words.defined - {COORDINATE})
        if entry.role != "asked" or not strange or not strange[0].isalnum():
            return None
        remark = f"This cannot be compared with the key: {strange[0]} has no value."
        return Finding(Judgement("unreadable", remark=remark), entry)

    def _function(self, claim: Claim, entry: Expected) -> Finding | None:
        name = claim.subject.name.key
        is_aside = canonical(entry.name) != name or (entry.role == "step" and not claim.parameter)
        if is_aside and not claim.span:
            return None
        everywhere = self._key.reach(entry) * _ALONG
        sides = _along(claim, everywhere)
        if not sides or unknowns(sides[-1:]) - {COORDINATE}:
            return self._without_values(entry, sides[-1]) if sides else None
        fits = self._comparison(claim, entry, everywhere).matching_places(sides[-1])
        longest = np.convolve(fits, np.ones(_SHORTEST_SEGMENT)).max()
        is_segment = self._working.is_repeated(name) and longest == _SHORTEST_SEGMENT
        if fits.all() or (is_segment and not claim.span):
            return Finding(Judgement(), entry, fits)
        span = claim.span or Span()
        start = np.maximum(span.start, 0.0)
        end = np.where(np.isfinite(span.end), span.end, self._key.reach(entry))
        places = start + (end - start) * _ALONG
        judgement = self._judged(claim, entry, _along(claim, places) or sides, places)
        return Finding(judgement, entry, span.holds(everywhere))

    def _comparison(self, claim: Claim, entry: Expected, places: Any, item: int = 0) -> Comparison:
        # M_max = 50 kN·m is how people write the size of a hogging moment.
        is_peak = entry.role == "step" and _is_peak(entry)
        is_size = claim.subject.is_size or (is_peak and np.all(claim.sides[-1].amount.size > 0))
        return Comparison(
            self._key, entry, self._tolerance, claim.direction, bool(is_size), places, item
        )

    def _judged(
        self, claim: Claim, entry: Expected, sides: Sequence[Side], places: Any, item: int = 0
    ) -> Judgement:
        others = {name: a for name, a in self._slips.items() if name != canonical(entry.name)}
        return self._comparison(claim, entry, places, item).judge(sides, others, claim.slip)


def _is_peak(entry: Expected) -> bool:
    return "max" in entry.name


def _along(claim: Claim, places: Any) -> list[Side]:
    """The claim's sides with its variable at these places."""
    scope = claim.sides[-1].scope
    at = Amount(places, 0.0, LENGTH, frozenset([COORDINATE]), scope.length_unit())
    scope = scope.with_values({claim.parameter or COORDINATE: at})
    sides = [changed(side, scope=scope) for side in claim.sides]
    return [side for side in sides if side] if sides[-1] else []
