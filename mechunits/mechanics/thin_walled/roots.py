"""Symbolic wall lengths. Importing this module imports sympy."""

from typing import Any

import sympy

from mechunits.mechanics.algebra.arithmetic import Arithmetic
from mechunits.mechanics.algebra.scalars import Scalar


class HeldRoot(sympy.Function):  # type: ignore[misc]
    """A square root that algebra treats as a symbol: one that it multiplies out never ends."""

    is_positive = True

    @classmethod
    def eval(cls, square: Any) -> Any:
        return sympy.sqrt(square) if square.is_number else None


def hypotenuse(dx: Scalar, dy: Scalar, arithmetic: Arithmetic) -> Scalar:
    """√(dx² + dy²), with every root and modulus taken that can be, and the rest held."""

    def modulus(value: Any) -> Any:
        return sign * value if (sign := arithmetic.sign(value)) else HeldRoot((value**2).expand())

    root = sympy.sqrt(sympy.factor(dx**2 + dy**2)).replace(sympy.Abs, modulus)
    return root.replace(
        lambda part: part.is_Pow and part.exp == sympy.S.Half, lambda part: HeldRoot(part.base)
    )


def released(value: Any) -> Any:
    """The expression with ordinary roots."""
    return value.replace(HeldRoot, lambda square: sympy.sqrt(sympy.factor(square)))
