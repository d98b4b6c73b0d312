"""The few things that a solver does differently in floats and in symbols."""

from collections.abc import Callable
from math import isfinite
from typing import Any, Protocol

from mechunits.errors import ModelError
from mechunits.mechanics.algebra.piecewise import Merit, Ordinate, Piecewise
from mechunits.mechanics.algebra.polynomial import Polynomial
from mechunits.mechanics.algebra.roots import crossings
from mechunits.mechanics.algebra.scalars import SAME_POINT, Scalar
from mechunits.units.kinds import Kind
from mechunits.units.registry import Quantity
from mechunits.units.si import from_si, to_si


class UnknownOrderError(ModelError):
    """Which of two symbolic values is the greater has not been given."""


class Arithmetic(Protocol):
    """Floats or symbols."""

    one: Scalar
    sort_key: Callable[[Scalar], Any] | None

    def scalar(self, value: Quantity, what: str) -> Scalar:
        """The SI value of an input, which an error calls `what`."""

    def quantity(self, value: Scalar, kind: Kind | Any) -> Quantity:
        """A result with its unit."""

    def same_point(self, a: Scalar, b: Scalar) -> bool:
        """Whether two positions coincide."""

    def sign(self, value: Scalar) -> int | None:
        """−1, 0 or 1; None if it depends on the values of the symbols."""

    def example(self, value: Scalar) -> float:
        """The value with its symbols, if any, set to plausible numbers: for drawing."""

    def roots(self, polynomial: Polynomial, end: Scalar) -> list[Scalar]:
        """Roots between 0 and `end`; in symbols, the short ones that lie there in the example."""

    def has_one_shape(self, curve: Piecewise) -> bool:
        """Whether its symbols, if any, only scale the curve."""

    def peak(self, curve: Piecewise, merit: Merit) -> Ordinate | None:
        """The ordinate of most merit; None if no one closed form is proved to give it."""

    def sign_changes(self, curve: Piecewise) -> list[Ordinate] | None:
        """Where the curve changes sign; None if no one closed form says."""


class Floats:
    """The arithmetic of a structure given in numbers."""

    one: Scalar = 1.0
    sort_key: Callable[[Scalar], Any] | None = None

    def __init__(self, size: Quantity) -> None:
        self.tolerance = SAME_POINT * abs(self.scalar(size, "the length"))

    def scalar(self, value: Quantity, what: str) -> float:
        return finite_si(value, what)

    def quantity(self, value: Scalar, kind: Kind | Any) -> Quantity:
        return from_si(value + 0.0, kind)

    def same_point(self, a: float, b: float) -> bool:
        return abs(a - b) <= self.tolerance

    def sign(self, value: float) -> int:
        return (value > 0) - (value < 0)

    def example(self, value: Scalar) -> float:
        return float(value)

    def roots(self, polynomial: Polynomial, end: float) -> list[float]:
        return crossings(polynomial, end)

    def has_one_shape(self, curve: Piecewise) -> bool:
        return True

    def peak(self, curve: Piecewise, merit: Merit) -> Ordinate:
        return curve.peak(merit)

    def sign_changes(self, curve: Piecewise) -> list[Ordinate]:
        return curve.sign_changes()


def finite_si(value: Quantity, what: str) -> float:
    """The SI value of a numeric input, which an error calls `what`."""
    number = to_si(value)
    if getattr(number, "ndim", 0) or isinstance(number, complex) or not isfinite(number):
        raise ModelError(f"{what} is not one finite number", "give a single, finite value")
    return float(number)
