"""Equations with unknowns, such as R_B·4 − 40 = 0, checked once the unknowns have values."""

from collections import deque

from mechunits.homework.arithmetic.amounts import Amount
from mechunits.homework.arithmetic.evaluation import evaluate
from mechunits.homework.arithmetic.scope import Scope
from mechunits.homework.arithmetic.systems import SI
from mechunits.homework.marking.claims import Claim
from mechunits.homework.reading.syntax import names_in
from mechunits.homework.steps.causes import RATIOS
from mechunits.homework.steps.chains import Chain
from mechunits.homework.steps.judging import is_satisfied, judge
from mechunits.homework.steps.links import unknowns
from mechunits.homework.verdicts import Fault

_MOST_OPEN = 12


class OpenEquations:
    """The latest equations that still have unknowns."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._open: deque[Chain] = deque(maxlen=_MOST_OPEN)
        self._untested: dict[int, Chain] = {}  # by identity; also those that left the queue

    def add(self, equation: Chain) -> None:
        """Keep an equation until it can be checked."""
        if len(equation.terms) > 1:
            self._open.append(equation)
            self._untested[id(equation)] = equation

    def untested(self) -> list[Chain]:
        """The equations whose unknowns never all got values."""
        return list(self._untested.values())

    def broken_by(self, claim: Claim) -> list[tuple[int, Fault]]:
        """The line and fault of each equation that the claim completes and does not satisfy."""
        name, result = claim.subject.name.key, claim.sides[-1]
        if claim.at or claim.parameter or unknowns([result]):
            return []
        completed = [equation for equation in self._open if self._is_completed(equation, name)]
        faults = [(each, self._misfit(each, name, result.amount)) for each in completed]
        if result.loose and any(fault for _, fault in faults):
            return []  # its unit is still to come
        for equation in completed:
            self._open.remove(equation)
            self._untested.pop(id(equation), None)
        return [(equation.terms[-1].line, fault) for equation, fault in faults if fault]

    def _is_completed(self, equation: Chain, name: str) -> bool:
        used = {each.key for term in equation.terms for each in names_in(term.expr)}
        if name not in used:
            return False
        return not any(
            evaluate(term.expr, self._scope, SI).symbols - self._scope.symbols
            for term in equation.terms
        )

    def _misfit(self, equation: Chain, name: str, value: Amount) -> Fault | None:
        def given(amount: Amount) -> Scope:
            return self._scope.with_values({name: amount})

        fault = judge(equation, given(value), False)[0].fault
        if fault is None:
            return None
        finding = f"It does not satisfy the equation on line {equation.terms[0].line}."
        if fault.cause == "dimension":
            return Fault("dimension", finding)
        for ratio, cause, words in RATIOS:
            if 1e-6 <= abs(ratio) <= 1e6 and is_satisfied(equation, given(value.scaled(1 / ratio))):
                return Fault(cause, f"{finding} {words}")
        return Fault("arithmetic", finding)
