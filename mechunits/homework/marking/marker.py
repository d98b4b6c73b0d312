"""Go down the working as a tutor does, judging each statement by those before it."""

import re
from dataclasses import dataclass, replace

from mechunits.homework.answers.key import Key
from mechunits.homework.answers.worded import Worded
from mechunits.homework.arithmetic.amounts import Clash
from mechunits.homework.arithmetic.scope import Scope
from mechunits.homework.limits import MOST_TOKENS, Unreadable
from mechunits.homework.marking import ledger
from mechunits.homework.marking.attempts import Attempt, Reader, as_equality
from mechunits.homework.marking.claims import Claim, Finding
from mechunits.homework.marking.equations import OpenEquations
from mechunits.homework.marking.examiner import Examiner
from mechunits.homework.marking.homonyms import Homonym, homonyms_in
from mechunits.homework.marking.marksheet import Marksheet
from mechunits.homework.marking.result import Marking
from mechunits.homework.marking.working import Working, read_working
from mechunits.homework.reading.statements import Statement
from mechunits.homework.reading.syntax import Expr
from mechunits.homework.reading.tokens import Token
from mechunits.homework.steps.causes import by_clash
from mechunits.homework.steps.judging import Judgement, judge_inequality, slip_in, unchecked, wrong
from mechunits.homework.steps.links import Side, unknowns
from mechunits.homework.steps.ranges import Located
from mechunits.homework.verdicts import Fault, earns_credit

# With these words beside it, an inequality is a requirement or a question, and no claim.
_ONLY_TESTED = r"(?i)\b(?:no|not|fails?|false|need|must|require|if|want|violat|exceed|ng)|[?✗✘]"


@dataclass(frozen=True)
class Rules:
    """How to mark: the share by which a value may miss the key's, and whether to hide values."""

    tolerance: float = 0.01
    hints: bool = False
    decimal: str | None = None  # the decimal mark, where the working itself does not show it


def mark(text: str, source: str, key: Key | None = None, rules: Rules | None = None) -> Marking:
    """The marking of one student's working."""
    rules = rules or Rules()
    working = read_working(text, source, key, rules.decimal)
    marker = _Marker(working, key, rules, frozenset())
    marking = marker.marking(source)
    if marker.homonyms:  # only later lines show what a name meant, so the marking starts again
        return _Marker(working, key, rules, frozenset(marker.homonyms)).marking(source)
    return marking


class _Marker:
    """The state of one marking as it goes down the lines."""

    def __init__(
        self, working: Working, key: Key | None, rules: Rules, homonyms: frozenset[Homonym]
    ) -> None:
        self.working = working
        self.scope = key.scope() if key else Scope()
        self.examiner = Examiner(key, rules.tolerance, working) if key else None
        self.reader = Reader(working, self.scope, self.examiner, homonyms)
        self.equations = OpenEquations(self.scope)
        self.sheet = Marksheet(rules.hints)
        self.trees: dict[tuple[Token, ...], Expr] = {}
        self.homonyms: set[Homonym] = set()

    def marking(self, source: str) -> Marking:
        for line, step in self.working.steps:
            try:
                self._step(line, step)
            except Unreadable as error:
                self.sheet.refuse(line, str(error))
            except Clash as clash:  # in a range or a place
                self.sheet.add([line], None, wrong(by_clash(clash)))
        for equation in self.equations.untested():
            self.sheet.add(equation.lines, None, unchecked("its unknowns never all get values"))
        answers = self.examiner.answers() if self.examiner else ()
        return Marking(source, self.working, self.sheet.marks(), answers, self.trees)

    def _step(self, line: int, step: Located | Worded) -> None:
        if isinstance(step, Located):
            self._statement(step)
        elif self.examiner:
            finding = self.examiner.examine_words(step)
            self.examiner.record(finding, finding.judgement.verdict, None)
            self.sheet.add([line], step.entry.name, finding.judgement)

    def _statement(self, step: Located) -> None:
        """Each run of equalities, and the inequalities between the runs."""
        statement = step.statement
        if sum(len(side.tokens) + 1 for side in statement.sides) > MOST_TOKENS:
            raise Unreadable(f"it has more than {MOST_TOKENS} numbers, names and signs")
        runs = _runs(statement)
        if len(runs) == 2 and len(runs[0].sides) == 1 and self._answers_with_a_bound(step):
            return
        is_claimed = not re.search(_ONLY_TESTED, f"{statement.before} {statement.after}")
        earlier: list[Side] = []
        for run in runs:
            attempt = self.reader.best(Located(run, step.where), len(runs) > 1)
            self._settle(attempt)
            if earlier and attempt.sides and is_claimed:
                judgement = judge_inequality(earlier[-1], run.sides[0].relation, attempt.sides[0])
                self.sheet.add([run.line], None, judgement)
            earlier = attempt.sides

    def _answers_with_a_bound(self, step: Located) -> bool:
        """Take "d ≥ 147 mm" as the answer, if d has no value yet and the key's is that one."""
        attempt = self.reader.best(as_equality(step), False) if self.examiner else None
        if not attempt or not attempt.findings or not earns_credit(attempt.outcome.verdict):
            return False
        if attempt.chain.subjects[0].name.key in self.scope.values:
            return False
        self._settle(attempt)
        return True

    def _settle(self, attempt: Attempt) -> None:
        """Give the chain its marks, and enter what it establishes."""
        chain, outcome = attempt.chain, attempt.outcome
        carried = slip_in(chain, self.scope)
        if outcome.verdict == "correct" and carried and not attempt.findings:
            outcome = outcome._replace(verdict="follow-through")
        if outcome.verdict == "correct" and carried:
            self.homonyms.update(homonyms_in(attempt.sides))
        ledger.note_units(attempt.sides, self.scope)
        for claim, finding in attempt.claims:
            outcome = self._enter(claim, finding, outcome, carried)
        if unknowns(attempt.sides) and not chain.is_identity and not outcome.fault:
            self.equations.add(chain)
        names = [f.entry.name for f in attempt.findings] + [s.name.written for s in chain.subjects]
        if attempt.is_ambiguous and chain.choices:
            reading = f"Here {' and '.join(chain.choices)}."
            outcome = outcome._replace(remark=f"{outcome.remark} {reading}".strip())
        self.sheet.add(chain.lines, next(iter(names), None), outcome, carried)
        self.trees.update(chain.trees)

    def _enter(
        self, claim: Claim, finding: Finding | None, outcome: Judgement, carried: int | None
    ) -> Judgement:
        """The outcome, once the claim is also set against the equations that it solves."""
        line, name = claim.sides[-1].term.line, claim.subject.name
        right = finding.entry.amount if finding and not finding.entry.curve else None
        slip = (outcome.line or line) if outcome.fault else carried or self.sheet.first_slip
        ledger.enter(claim, self.scope, None if outcome.verdict == "correct" else slip, right)
        for equation_line, fault in self.equations.broken_by(claim):
            if finding and outcome.verdict == "correct":  # the value is right: the equation is not
                blame = Fault("value", f"It does not hold with the right {name.written}.")
                self.sheet.add([equation_line], None, wrong(blame))
            elif not outcome.fault:
                outcome = wrong(fault)
                ledger.enter(claim, self.scope, line, right)
        if self.examiner and finding:
            self.examiner.record(finding, outcome.verdict, claim.sides[-1].amount)
        return outcome


def _runs(statement: Statement) -> list[Statement]:
    """The statement cut at its inequalities."""
    starts = [index for index, side in enumerate(statement.sides) if side.relation != "="]
    cuts = [
        statement.sides[start:end] for start, end in zip(starts, [*starts[1:], None], strict=True)
    ]
    return [
        replace(statement, sides=cut)
        for cut in cuts
        if len(cut) > 1 or cut[0].tokens or cut[0].relation
    ]
