"""Sums in which what should cancel does cancel, so that `== 0` means zero."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

Scalar = Any  # a float, or a sympy expression; small integers mix with both

ROUNDING = 2e-13  # a sum this small beside its own terms is rounding error
SAME_POINT = 1e-12  # of the structure's size: 120 in and 10 ft differ by less


def total(terms: Sequence[Scalar]) -> Scalar:
    """The sum: exactly 0 where floats cancel, and in a canonical form for expressions."""
    result = sum(terms)
    if isinstance(result, float):
        return result if abs(result) > ROUNDING * sum(map(abs, terms)) else 0.0
    return result if isinstance(result, int | Fraction) else canonical(result)


def canonical(expression: Scalar) -> Scalar:
    """An expression multiplied out, over one denominator if it has a sum below the line."""
    import sympy

    if not expression.has(sympy.Add):
        return expression
    powers = expression.atoms(sympy.Pow)
    if not any(power.exp.is_negative and power.base.has(sympy.Add) for power in powers):
        return expression.expand()
    if expression.has(sympy.Float) or not all(power.exp.is_Integer for power in powers):
        return sympy.sfield(expression)[1].as_expr()
    # Naming the variables saves sfield from multiplying everything out to find them.
    variables = expression.atoms(sympy.Symbol, sympy.NumberSymbol, sympy.Function)
    field = sympy.field(sorted(variables, key=sympy.default_sort_key), sympy.ZZ)[0]
    return field(expression).as_expr()


def quotient(top: Scalar, bottom: Scalar) -> Scalar:
    """top / bottom, which for two integers stays exact and so still mixes with expressions."""
    return Fraction(top, bottom) if type(top) is type(bottom) is int else top / bottom
