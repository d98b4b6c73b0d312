"""Try each reading of a chain, alone and against the key, and choose the likeliest."""

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

from mechunits.errors import UnitError
from mechunits.homework.arithmetic.amounts import Amount, agree
from mechunits.homework.arithmetic.evaluation import place
from mechunits.homework.arithmetic.scope import COORDINATE, Scope
from mechunits.homework.limits import Unreadable
from mechunits.homework.marking.claims import Claim, Finding
from mechunits.homework.marking.examiner import Examiner
from mechunits.homework.marking.homonyms import Homonym
from mechunits.homework.marking.working import Working
from mechunits.homework.reading.statements import Statement
from mechunits.homework.reading.syntax import Applied, Expr, Name, literal, names_in
from mechunits.homework.steps.chains import Chain, chains
from mechunits.homework.steps.directions import stated_direction
from mechunits.homework.steps.judging import Judgement, judge, slip_in
from mechunits.homework.steps.links import Side, unknowns
from mechunits.homework.steps.ranges import Located, is_range, place_of, span_of
from mechunits.homework.verdicts import BEST_TO_WORST, earns_credit
from mechunits.units.reading import read_quantity
from mechunits.units.si import to_si

_TRIAL = r"(?i)\b(?:try|trying|trial|reject|too (?:high|small|large|weak|big|much)|not ok|fails?)"
_ROUNDED_UP = r"(?i)\b(?:use|take|say|adopt|choose|select|provide|round(?:ed)? up(?: to)?)\W*$"
_SAME_VALUE = 0.02  # the share by which a value may change when it is rounded in another unit


class Attempt(NamedTuple):
    """One reading of a chain: its own `judgement`, and what the key finds of each claim."""

    chain: Chain
    judgement: Judgement
    sides: list[Side]
    claims: list[tuple[Claim, Finding | None]]
    is_ambiguous: bool = False  # a unit could as well have been a name, or a name a unit

    @property
    def findings(self) -> list[Finding]:
        """The findings on the claims that the key knows."""
        return [finding for _, finding in self.claims if finding]

    @property
    def outcome(self) -> Judgement:
        """The chain's own fault if it has one, or else the worst that the key finds."""
        found = [finding.judgement for finding in self.findings]
        worst = max(found, key=lambda j: BEST_TO_WORST.index(j.verdict), default=self.judgement)
        return self.judgement if self.judgement.fault else worst

    @property
    def strain(self) -> int:
        """How badly the reading fits: not at all in its dimensions, not in its numbers, or well."""
        fault = self.outcome.fault
        return bool(fault) + bool(fault and fault.cause == "dimension")


@dataclass(frozen=True)
class Reader:
    """Reads chains in the light of the working so far. It changes nothing."""

    working: Working
    scope: Scope
    examiner: Examiner | None
    homonyms: frozenset[Homonym]

    def best(self, step: Located, is_compared: bool) -> Attempt:
        """The first reading that fits best. None may escape a fault by leaving more unknown."""
        attempts, refusal = [], None
        for chain in chains(step.statement.sides, self.working.words, self.scope):
            try:
                attempts.append(self._attempt(chain, step, is_compared))
            except Unreadable as error:
                refusal = refusal or error
        if not attempts:
            raise refusal or Unreadable("it states nothing")
        fair = [a for a in attempts if len(unknowns(a.sides)) <= len(unknowns(attempts[0].sides))]
        best = min(fair, key=lambda attempt: attempt.strain)
        rivals = [a for a in fair if a.chain.choices != best.chain.choices]
        is_open = best is not fair[0] or any(rival.strain == best.strain for rival in rivals)
        return best._replace(is_ambiguous=is_open and bool(rivals))

    def _attempt(self, chain: Chain, step: Located, is_compared: bool) -> Attempt:
        statement, where = step
        words = self.working.words
        span = span_of(where, words, self.scope) if where and is_range(where) else None
        at = place_of(where, words) if where and not span else None
        parameter = None if at else self._parameter(chain, bool(span))
        scope = self.scope.without(parameter) if parameter else self.scope
        scope = scope.with_values({COORDINATE: place(at, scope)}) if at else scope
        at = None if parameter else _place(chain, at)
        direction = stated_direction(statement.after)
        chain = self._continued(chain, at)
        unsigned = bool(direction) or any(subject.is_size for subject in chain.subjects)
        judgement, sides = self._judged(chain, scope, unsigned)
        claims = [
            Claim(subject, sides, parameter, at, span, direction, slip_in(chain, scope))
            for subject in (chain.subjects if sides else ())
        ]
        findings = [self._examined(claim, statement, is_compared) for claim in claims]
        return Attempt(chain, judgement, sides, list(zip(claims, findings, strict=True)))

    def _judged(self, chain: Chain, scope: Scope, unsigned: bool) -> tuple[Judgement, list[Side]]:
        """In X/k = 5.84 mm the key may supply k, unless its k has a dimension that cannot fit."""
        judgement, sides = judge(chain, scope, unsigned)
        if judgement.fault or not self.examiner or not literal(chain.terms[-1].expr):
            return judgement, sides
        if not (lent := self.examiner.lend(unknowns(sides))):
            return judgement, sides
        retried = judge(chain, scope.with_values(lent), unsigned)
        fault = retried[0].fault
        return (judgement, sides) if fault and fault.cause == "dimension" else retried

    def _parameter(self, chain: Chain, has_span: bool) -> str | None:
        """The variable, if the chain defines a function: M(x) = …, or M = −2x in a range."""
        if not chain.subjects:
            return None
        name, argument, _ = chain.subjects[0]
        used = {each.key for term in chain.terms for each in names_in(term.expr)}
        if isinstance(argument, Name):
            is_free = argument.key in used and argument.key not in self.scope.values
            return argument.key if is_free or argument.key in (COORDINATE, "z") else None
        is_open = has_span or COORDINATE not in self.scope.values
        varies = COORDINATE in used and is_open and name.key != COORDINATE
        return COORDINATE if varies and not argument else None

    def _continued(self, chain: Chain, at: Expr | None) -> Chain:
        """One chain from "σ = M/W" on an earlier line and "σ = 173 MPa" on this one."""
        if not chain.subjects:
            return chain
        name, first = chain.subjects[0].name, chain.terms[0].expr
        if at:
            return chain.led_by(Applied(name, at)) if name.key in self.scope.functions else chain
        if names_in(first):
            return chain
        known = self.scope.values.get(name.key)
        if not known and name.key == "EI" and {"E", "I"} <= self.scope.values.keys():
            return chain.led_by(name)
        formula = known.formula if known else None
        if not formula or literal(formula) or name in names_in(formula):
            return chain
        return chain.led_by(formula) if names_in(formula) or literal(first) else chain

    def _examined(self, claim: Claim, statement: Statement, is_compared: bool) -> Finding | None:
        """What the key finds. A value that is only tried, or a stock size, is not held to it."""
        finding = self.examiner.examine(claim) if self.examiner else None
        if not finding:
            return None
        name, line, result = claim.subject.name.key, statement.line, claim.sides[-1]
        is_last = not self.working.states_after(name, result.term.line)
        if is_last and finding.entry.role == "asked" and _is_hedged(result, statement.after):
            return finding._replace(judgement=Judgement("unreadable", remark="Give one answer."))
        if earns_credit(finding.judgement.verdict):
            return finding
        if finding.entry.role == "step" and Homonym(name, result.term.line) in self.homonyms:
            return None
        if name in self.scope.values and re.search(_ROUNDED_UP, statement.before):
            return None
        if is_last:
            return finding
        nearby = self.working.lines[max(line - 4, 0) : line + 3]
        is_trial = is_compared or any(re.search(_TRIAL, each.plain) for each in nearby)
        is_formula = finding.judgement.verdict == "unreadable"
        return None if is_formula or (is_trial and finding.entry.role != "given") else finding


def as_equality(step: Located) -> Located:
    """The bound "d ≥ 147 mm" as the "d = 147 mm" that it often means."""
    first, second, *rest = step.statement.sides
    sides = (first, replace(second, relation="="), *rest)
    return step._replace(statement=replace(step.statement, sides=sides))


def _is_hedged(result: Side, after: str) -> bool:
    """Whether another value follows, as in "37.5 kN·m or 75 kN·m", and not only another unit."""
    other = re.match(r"or (-? ?\d.*?)\.?$", after)
    try:
        size = to_si(read_quantity(other[1])) if other else None
    except UnitError:
        return False
    return size is not None and not agree(result.amount, Amount(size, _SAME_VALUE * abs(size)))


def _place(chain: Chain, at: Expr | None) -> Expr | None:
    """The 4 m in M(4 m), or else the place that the line gives."""
    argument = chain.subjects[0].argument if chain.subjects else None
    return at if argument is None or argument == Name(COORDINATE, "") else argument
