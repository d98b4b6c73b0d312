"""Go down the working as a tutor does, judging each statement by those before it."""

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

from mechunits.homework import ledger
from mechunits.homework.amounts import Clash
from mechunits.homework.chains import Chain, Subject, chains
from mechunits.homework.claims import Claim, Examiner, Finding
from mechunits.homework.directions import stated_direction
from mechunits.homework.equations import misfit, unknowns
from mechunits.homework.evaluation import place
from mechunits.homework.judging import Judgement, judge, judge_inequality, slip_in, wrong
from mechunits.homework.key import Key
from mechunits.homework.limits import MOST_TOKENS, Unreadable
from mechunits.homework.links import Side
from mechunits.homework.marking import Marking
from mechunits.homework.marksheet import Marksheet
from mechunits.homework.names import CUSTOMARY, canonical
from mechunits.homework.ranges import Located, is_range, place_of, span_of
from mechunits.homework.scope import COORDINATE, Scope
from mechunits.homework.statements import Statement
from mechunits.homework.syntax import Applied, Expr, Name, literal, names_in
from mechunits.homework.tokens import Token
from mechunits.homework.verdicts import BEST_TO_WORST
from mechunits.homework.worded import Worded
from mechunits.homework.working import Working, read_working

_TRIAL = r"(?i)\b(?:try|trying|trial|reject|too (?:high|small|large|weak|big|much)|not ok|fails?)"
_ONLY_TESTED = (
    r"(?i)\b(?:no|not|fails?|false|need|must|require[sd]?|if|want|violat|exceed|ng)|[?✗✘]"
)


@dataclass(frozen=True)
class Rules:
    """How to mark: the share by which a value may miss the key's, and whether to hide values."""

    tolerance: float = 0.01
    hints: bool = False
    decimal: str | None = None  # the decimal mark, where the working itself does not show it


def mark(text: str, source: str, key: Key | None = None, rules: Rules | None = None) -> Marking:
    """The marking of one student's working."""
    rules = rules or Rules()
    return _Marker(read_working(text, source, key, rules.decimal), key, rules).marking(source)


class _Attempt(NamedTuple):
    """One reading of a chain, judged alone and then claim by claim against the key."""

    chain: Chain
    judgement: Judgement
    sides: list[Side]
    claims: list[tuple[Claim, Finding | None]]

    @property
    def outcome(self) -> Judgement:
        """The chain's own fault if it has one, or else the worst that the key finds."""
        found = [finding.judgement for _, finding in self.claims if finding]
        worst = max(found, key=lambda j: BEST_TO_WORST.index(j.verdict), default=self.judgement)
        return self.judgement if self.judgement.fault else worst

    @property
    def rank(self) -> tuple[int, int]:
        """Lower is likelier: a reading cannot escape a fault by leaving more unknown."""
        fault = self.outcome.fault
        return len(unknowns(self.sides)), bool(fault) + bool(fault and fault.cause == "dimension")


class _Marker:
    def __init__(self, working: Working, key: Key | None, rules: Rules) -> None:
        self.working = working
        self.scope = key.scope() if key else Scope()
        self.examiner = Examiner(key, rules.tolerance) if key else None
        self.sheet = Marksheet(rules.hints)
        self.equations: list[Chain] = []
        self.trees: dict[tuple[Token, ...], Expr] = {}
        self.to_come = working.stated.copy()

    def marking(self, source: str) -> Marking:
        for line, step in self.working.steps:
            try:
                self._answer(line, step) if isinstance(step, Worded) else self._statement(step)
            except (Unreadable, Clash) as error:
                self.sheet.refuse(line, str(error) if isinstance(error, Unreadable) else _NO_PLACE)
        answers = self.examiner.answers() if self.examiner else ()
        return Marking(source, self.working, self.sheet.marks(), answers, self.trees)

    def _answer(self, line: int, answer: Worded) -> None:
        assert self.examiner
        finding = self.examiner.examine_words(answer)
        self.examiner.record(finding, finding.judgement.verdict, None)
        self.sheet.add([line], answer.entry.name, finding.judgement)

    def _statement(self, step: Located) -> None:
        """Each run of equalities, then the inequalities between the runs."""
        statement = step.statement
        if sum(len(side.tokens) + 1 for side in statement.sides) > MOST_TOKENS:
            raise Unreadable(f"it has more than {MOST_TOKENS} numbers, names and signs")
        starts = [i for i, side in enumerate(statement.sides) if side.relation != "="]
        earlier: list[Side] = []
        for start, end in zip(starts, [*starts[1:], None], strict=True):
            run = replace(statement, sides=statement.sides[start:end])
            if len(run.sides) == 1 and not run.sides[0].tokens and not start:
                continue
            sides = self._run(Located(run, step.where), len(starts) > 1)
            if (
                earlier
                and sides
                and not re.search(_ONLY_TESTED, statement.before + statement.after)
            ):
                relation = run.sides[0].relation
                self.sheet.add([run.line], None, judge_inequality(earlier[-1], relation, sides[0]))
            earlier = sides

    def _run(self, step: Located, is_compared: bool) -> list[Side]:
        attempts, refusal = [], None
        for chain in chains(step.statement.sides, self.working.words, self.scope):
            try:
                attempts.append(self._attempt(chain, step, is_compared))
            except Unreadable as error:
                refusal = refusal or error
        if not attempts:
            raise refusal or Unreadable("it states nothing")
        first = attempts[0].rank[0]
        best = min(attempts, key=lambda a: (a.rank[0] > first, a.rank[1]))
        rivals = [
            a for a in attempts if a.chain.choices != best.chain.choices and a.rank <= best.rank
        ]
        self._settle(best, bool(rivals))
        return best.sides

    def _attempt(self, chain: Chain, step: Located, is_compared: bool) -> _Attempt:
        statement, where = step
        chain = self._described(chain, statement)
        span = span_of(where, self.working.words, self.scope) if where and is_range(where) else None
        at = place_of(where, self.working.words) if where and not span else None
        parameter = self._parameter(chain, bool(span)) if not at else None
        scope = self.scope.with_values({COORDINATE: place(at, self.scope)} if at else {})
        if parameter:
            scope = scope.without(parameter)
        at = at if not chain.subjects or parameter else _place(chain.subjects[0], at)
        direction = stated_direction(statement.after)
        unsigned = bool(direction) or any(subject.is_size for subject in chain.subjects)
        chain = self._continued(chain, at)
        judgement, sides = judge(chain, scope, unsigned)
        claims = [
            Claim(subject, sides, parameter, at, span, direction,
                  self.working.stated[subject.name.key] > 1, slip_in(chain, scope))
            for subject in (chain.subjects if sides else ())
        ]  # fmt: skip
        examined = [(claim, self._examined(claim, statement, is_compared)) for claim in claims]
        return _Attempt(chain, judgement, sides, examined)

    def _described(self, chain: Chain, statement: Statement) -> Chain:
        """ "Reaction at A = 2 kN" states the asked value that has those words for its note."""
        words = statement.label or " ".join(
            [statement.before, *(s.name.written for s in chain.subjects)]
        )
        is_named = self.examiner and any(map(self.examiner.entry_for, chain.subjects))
        if not self.examiner or is_named or not chain.is_identity:
            return chain
        entry = self.examiner.entry_described(words)
        if entry is None:
            return chain
        return replace(
            chain, subjects=(*chain.subjects, Subject(Name(canonical(entry.name), entry.name)))
        )

    def _parameter(self, chain: Chain, has_span: bool) -> str | None:
        """The variable, if the chain defines a function: M(x) = …, or M = −2x in a range."""
        for subject in chain.subjects[:1]:
            argument, used = (
                subject.argument,
                {n.key for t in chain.terms for n in names_in(t.expr)},
            )
            if isinstance(argument, Name):
                is_free = argument.key in used and argument.key not in self.scope.values
                return argument.key if is_free or argument.key in (COORDINATE, "z") else None
            is_open = has_span or COORDINATE not in self.scope.values
            if not argument and COORDINATE in used and is_open and subject.name.key != COORDINATE:
                return COORDINATE
        return None

    def _continued(self, chain: Chain, at: Expr | None) -> Chain:
        """ "σ = M/W" on one line and "σ = 173 MPa" on a later one make one chain."""
        if not chain.subjects:
            return chain
        name = chain.subjects[0].name
        if at:
            is_known = name.key in self.scope.functions
            return chain.led_by(Applied(name, at)) if is_known else chain
        known, first = self.scope.values.get(name.key), chain.terms[0].expr
        if not known and name.key in CUSTOMARY and set(name.key) <= self.scope.values.keys():
            return chain.led_by(name)
        formula = known.formula if known else None
        if not formula or literal(formula) or names_in(first) or name in names_in(formula):
            return chain
        return chain.led_by(formula) if names_in(formula) or literal(first) else chain

    def _examined(self, claim: Claim, statement: Statement, is_compared: bool) -> Finding | None:
        """A value that is tried and later replaced is not held against the key."""
        finding = self.examiner.examine(claim) if self.examiner else None
        if finding and finding.judgement.fault and self.to_come[claim.subject.name.key] > 1:
            nearby = self.working.lines[max(statement.line - 4, 0) : statement.line + 3]
            if is_compared or any(re.search(_TRIAL, line.plain) for line in nearby):
                return None if finding.entry.role != "given" else finding
        return finding

    def _settle(self, attempt: _Attempt, is_ambiguous: bool) -> None:
        chain, outcome = attempt.chain, attempt.outcome
        lines = [term.line for term in chain.terms]
        carried = slip_in(chain, self.scope)
        is_examined = any(finding for _, finding in attempt.claims)
        if outcome.verdict == "correct" and carried and not is_examined:
            outcome = Judgement("follow-through")
        ledger.note_units(attempt.sides, self.scope)
        for claim, finding in attempt.claims:
            self.to_come[claim.subject.name.key] -= 1
            slip = (
                (outcome.line or lines[-1]) if outcome.fault else carried or self.sheet.first_slip
            )
            right = finding.entry.amount if finding and not finding.entry.curve else None
            ledger.enter(claim, self.scope, None if outcome.verdict == "correct" else slip, right)
            outcome = self._solved(claim, finding, outcome)
            if self.examiner and finding:
                stated = claim.sides[-1].amount
                self.examiner.record(finding, outcome.verdict, stated)
        open_names = unknowns(attempt.sides[-1:] if chain.is_identity else attempt.sides)
        if open_names and not chain.is_identity and not outcome.fault and len(chain.terms) > 1:
            self.equations = [*self.equations[-20:], chain]
        entry = next((finding.entry for _, finding in attempt.claims if finding), None)
        name = entry.name if entry else next((s.name.written for s in chain.subjects), None)
        remark = f"Here {' and '.join(chain.choices)}." if is_ambiguous and chain.choices else ""
        self.sheet.add(lines, name, outcome._replace(remark=outcome.remark or remark), carried)
        self.trees.update(chain.trees)

    def _solved(self, claim: Claim, finding: Finding | None, outcome: Judgement) -> Judgement:
        """Check the equations whose last unknown this claim has just given a value."""
        name, value = claim.subject.name.key, claim.sides[-1].amount
        if claim.at or claim.parameter or unknowns([claim.sides[-1]]):
            return outcome
        for equation in list(self.equations):
            if name not in {n.key for term in equation.terms for n in names_in(term.expr)}:
                continue
            if unknowns(judge(equation, self.scope, False)[1]):
                continue
            self.equations.remove(equation)
            fault = None if outcome.fault else misfit(equation, name, value, self.scope)
            if fault and finding and finding.judgement.verdict == "correct":
                finding_text = f"It does not hold with the right {claim.subject.name.written}."
                blamed = wrong(fault._replace(cause="value", finding=finding_text))
                self.sheet.add([equation.terms[-1].line], None, blamed)
            elif fault:
                outcome = wrong(fault)
                self.scope.values[name] = self.scope.values[name]._replace(
                    slip=claim.sides[-1].term.line
                )
        return outcome


_NO_PLACE = "its range or place does not add up to a length"


def _place(subject: Subject, at: Expr | None) -> Expr | None:
    argument = subject.argument
    return at if argument is None or argument == Name(COORDINATE, "") else argument
