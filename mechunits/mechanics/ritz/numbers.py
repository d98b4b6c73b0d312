"""The numbers that the Ritz equations are solved in.

Powers of x are so nearly alike that floats lose a digit or more with each degree. A numeric
problem is therefore solved in fractions, which lose none and need no sympy.
"""

from collections.abc import Iterable
from fractions import Fraction

from mechunits.mechanics.algebra.scalars import Scalar, total


def lifted(value: Scalar) -> Scalar:
    """A float as a fraction; algebra as it is."""
    return Fraction(f"{value:.15g}") if isinstance(value, float) else value


def lowered(value: Scalar) -> Scalar:
    """A fraction as a float; algebra as it is."""
    return float(value) if isinstance(value, Fraction) else value


def added(terms: Iterable[Scalar]) -> Scalar:
    """A sum that is `== 0` when it should be."""
    return total([term for term in terms if term != 0])


def dot(first: Iterable[Scalar], second: Iterable[Scalar]) -> Scalar:
    """Σ a·b"""
    return added(a * b for a, b in zip(first, second, strict=True) if a != 0 and b != 0)
