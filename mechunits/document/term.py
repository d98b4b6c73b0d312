"""Arithmetic that keeps its own working, for equations whose terms depend on a model.

`@formula` suits a fixed relation. A sum over a beam's loads has no fixed text, so it is built
from terms: each operation computes the value and extends the formula and its substitution alike.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import reduce
from typing import Any

from mechunits.document.blocks import Relation, Step
from mechunits.document.recorder import as_symbol, shown, symbol_of
from mechunits.document.text import Text
from mechunits.notation import build
from mechunits.notation.tree import Node, Root
from mechunits.notation.values import value_node
from mechunits.units import functions
from mechunits.units.registry import Unit

_Operation = Callable[["Term", Any], "Term"]


def _binary(
    compute: Callable[[Any, Any], Any], write: Callable[[Node, Node], Node]
) -> tuple[_Operation, _Operation]:
    """An operator method and its reflection."""

    def forward(left: Any, right: Any) -> Term:
        a, b = Term.number(left), Term.number(right)
        return Term(
            compute(a.value, b.value), write(a.formula, b.formula), write(a.numbers, b.numbers)
        )

    return forward, lambda right, left: forward(left, right)


@dataclass(frozen=True, eq=False)
class Term:
    """A value with the expression that gave it, in symbols and in numbers.

    Keep a term on the left of a quantity (`term * L`), or make both terms.
    """

    value: Any
    formula: Node
    numbers: Node

    @staticmethod
    def named(symbol: Node | str, value: Any) -> Term:
        """A value under this symbol."""
        return Term(value, as_symbol(symbol), shown(value))

    @staticmethod
    def of(value: Any, default: Node | str | None = None) -> Term:
        """A value under the script's own name for it, else the default, else as a number."""
        return Term.named(symbol_of(value) or default or shown(value), value)

    @staticmethod
    def number(value: Any) -> Term:
        """A value that has no symbol."""
        return value if isinstance(value, Term) else Term.named(shown(value), value)

    @staticmethod
    def after(step: Step) -> Term:
        """The result of a step, to carry on with."""
        return Term(step.value, step.symbol or step.result, step.result)

    @staticmethod
    def total(terms: Iterable[Term], zero: Any = 0) -> Term:
        """A sum in which negated terms are subtracted; `zero` if there are none."""
        parts = list(terms) or [Term.number(zero)]
        value = reduce(operator.add, (part.value for part in parts))
        formula = build.total(part.formula for part in parts)
        return Term(value, formula, build.total(part.numbers for part in parts))

    def apply(self, compute: Callable[[Any], Any], write: Callable[[Node], Node]) -> Term:
        """A function of this term."""
        return Term(compute(self.value), write(self.formula), write(self.numbers))

    def sqrt(self) -> Term:
        """The square root."""
        return self.apply(functions.sqrt, Root)

    def step(
        self,
        symbol: Node | str | None,
        note: Text = "",
        cites: tuple[Relation, ...] = (),
        unit: Unit | None = None,
    ) -> Step:
        """The line symbol = formula = numbers = result."""
        result = value_node(self.value, unit)
        head = as_symbol(symbol) if symbol else None
        return Step(head, self.formula, self.numbers, result, note, cites, self.value)

    def __neg__(self) -> Term:
        return self.apply(operator.neg, build.negate)

    def __abs__(self) -> Term:
        return self.apply(abs, build.absolute)

    __add__, __radd__ = _binary(operator.add, build.add)
    __sub__, __rsub__ = _binary(operator.sub, build.subtract)
    __mul__, __rmul__ = _binary(operator.mul, build.multiply)
    __truediv__, __rtruediv__ = _binary(operator.truediv, build.divide)
    __pow__, __rpow__ = _binary(operator.pow, build.power)
