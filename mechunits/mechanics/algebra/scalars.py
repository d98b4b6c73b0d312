"""Sums in which what should cancel does cancel, so that `== 0` means zero."""

from collections.abc import Sequence
from typing import Any

Scalar = Any  # a float, or a sympy expression; small integers mix with both

ROUNDING = 2e-13  # a sum this small beside its own terms is rounding error


def total(terms: Sequence[Scalar]) -> Scalar:
    """The sum: exactly 0 where floats cancel, and in a canonical form for expressions."""
    result = sum(terms)
    if isinstance(result, float):
        return result if abs(result) > ROUNDING * sum(map(abs, terms)) else 0.0
    return result if isinstance(result, int) else canonical(result)


def canonical(expression: Scalar) -> Scalar:
    """An expression multiplied out, over one denominator if it has a sum below the line."""
    from sympy import Add, Pow, sfield

    if not expression.has(Add):
        return expression
    if any(power.exp.is_negative and power.base.has(Add) for power in expression.atoms(Pow)):
        return sfield(expression)[1].as_expr()
    return expression.expand()


def quotient(top: Scalar, bottom: Scalar) -> Scalar:
    """top / bottom, where the integer 0 stays an integer and so still mixes with expressions."""
    return top / bottom if top != 0 else top
