"""Equations with unknowns, such as R_B·4 − 40 = 0, checked once the unknowns have values."""

from mechunits.homework.amounts import Amount
from mechunits.homework.causes import RATIOS
from mechunits.homework.chains import Chain
from mechunits.homework.judging import judge
from mechunits.homework.links import Side
from mechunits.homework.scope import Scope
from mechunits.homework.verdicts import Fault


def unknowns(sides: list[Side]) -> frozenset[str]:
    """The symbols in the sides that the problem does not set."""
    return frozenset[str]().union(*(side.amount.symbols - side.scope.symbols for side in sides))


def misfit(equation: Chain, name: str, value: Amount, scope: Scope) -> Fault | None:
    """Why the equation does not hold with this value for its last unknown."""

    def fits(amount: Amount) -> bool:
        return not judge(equation, scope.with_values({name: amount}), False)[0].fault

    known = scope.values[name]
    if fits(value) or (known.unsigned and fits(value.scaled(-1))):
        return None
    finding = f"It does not satisfy the equation on line {equation.terms[0].line}."
    for ratio, cause, words in RATIOS:
        if 1e-9 <= abs(ratio) <= 1e9 and fits(value.scaled(1 / ratio)):
            return Fault(cause, f"{finding} {words}")
    fault = judge(equation, scope, False)[0].fault
    return Fault("dimension" if fault and fault.cause == "dimension" else "arithmetic", finding)
