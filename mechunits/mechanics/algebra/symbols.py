"""The arithmetic of a structure given in symbols."""

from collections.abc import Callable, Iterable, Sequence
from functools import cmp_to_key
from itertools import pairwise
from typing import Any

import sympy

from mechunits.errors import ModelError
from mechunits.mechanics.algebra import closed_forms, proofs
from mechunits.mechanics.algebra.arithmetic import UnknownOrderError, finite_si
from mechunits.mechanics.algebra.assumptions import Assumptions
from mechunits.mechanics.algebra.piecewise import Merit, Ordinate, Piecewise
from mechunits.mechanics.algebra.polynomial import Polynomial
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.units.kinds import Kind
from mechunits.units.registry import Quantity
from mechunits.units.si import from_si, to_si
from mechunits.units.symbols import exact, is_symbolic

_LONGEST_ROOT = 30  # in operations
_LONGEST_FACTORED = 400


class Symbols:
    """Exact arithmetic, knowing that the values in each chain of `order` ascend."""

    def __init__(self, order: Iterable[Sequence[Quantity]] = ()) -> None:
        self.one: Scalar = sympy.S.One
        self.sort_key: Callable[[Scalar], Any] | None = cmp_to_key(self._compare)
        self._assumptions = Assumptions()
        for chain in order:
            for low, high in pairwise(self.scalar(value, "order") for value in chain):
                if not self._assumptions.assume_positive(high - low):
                    raise ModelError(
                        f"order= puts {low} before {high}, which cannot be",
                        "list the values from least to greatest; every symbol is positive",
                    )

    def scalar(self, value: Quantity, what: str) -> Scalar:
        """The exact SI value of an input."""
        return total([exact(to_si(value) if is_symbolic(value) else finite_si(value, what))])

    def quantity(self, value: Scalar, kind: Kind | Any) -> Quantity:
        """A result in its shortest form, with its unit; one that holds no symbol is a float."""
        value = tidy(value)
        return from_si(value if value.free_symbols or value == 0 else float(value), kind)

    def same_point(self, a: Scalar, b: Scalar) -> bool:
        """Whether two positions coincide."""
        return bool(total([a, -b]) == 0)

    def sign(self, value: Scalar) -> int | None:
        """−1, 0 or 1; None if it depends on the values of the symbols."""
        return self._assumptions.sign(total([value]))

    def example(self, value: Scalar) -> float:
        """The value with its symbols set to plausible numbers that keep their order."""
        return self._assumptions.example(value).real

    def roots(self, polynomial: Polynomial, end: Scalar) -> list[Scalar]:
        """The roots with a short closed form that lie between 0 and `end` in the example."""
        shares = {
            share: self._assumptions.example(share)
            for share in closed_forms.roots(polynomial, end)
            if not closed_forms.is_surd(share) and sympy.count_ops(share) <= _LONGEST_ROOT
        }
        inside = [s for s, number in shares.items() if not number.imag and 0 < number.real < 1]
        return [sympy.expand(share * end) for share in sorted(inside, key=self.example)]

    def has_one_shape(self, curve: Piecewise) -> bool:
        """Whether its symbols only scale the curve."""
        return proofs.has_one_shape(curve, self._assumptions)

    def peak(self, curve: Piecewise, merit: Merit) -> Ordinate | None:
        """The ordinate of most merit; None if no one closed form is proved to give it."""
        return closed_forms.peak(curve, merit, self._assumptions)

    def sign_changes(self, curve: Piecewise) -> list[Ordinate] | None:
        """Where the curve changes sign; None if no one closed form says."""
        return closed_forms.sign_changes(curve, self._assumptions)

    def _compare(self, a: Scalar, b: Scalar) -> int:
        if (sign := self.sign(a - b)) is None:
            first, second = map(_as_typed, sorted((a, b), key=self.example))
            raise UnknownOrderError(
                f"the order of the positions {first} and {second} is not known",
                f"list them from left to right: order=[{first}, {second}] or "
                f"order=[{second}, {first}]",
            )
        return sign


def _as_typed(position: Scalar) -> str:
    """A position as a script would give it: its number, if it has one, with a unit."""
    number, rest = sympy.S(position).as_independent(*position.free_symbols, as_Add=True)
    parts = [str(rest)] * bool(rest) + [f"{float(number):.12g} * m"] * bool(number or not rest)
    return " + ".join(parts).replace("+ -", "- ")


def tidy(value: Scalar) -> Scalar:
    """Factorised, unless that is much the longer form."""
    value = sympy.S(value)
    if not value.has(sympy.Add) or value.has(sympy.SingularityFunction):
        return value
    operations = sympy.count_ops(value)
    factored = sympy.factor(value) if operations <= _LONGEST_FACTORED else value
    return factored if sympy.count_ops(factored) <= operations + 1 else value
