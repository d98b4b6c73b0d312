"""A section property is a rule, written once: run on numbers for its value, on terms to show it."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from mechunits.mechanics.sections.scalars import Scalar, greatest, pi_like, total
from mechunits.notation.tree import Node
from mechunits.notation.values import value_node
from mechunits.units import functions
from mechunits.units.kinds import kind_of
from mechunits.units.registry import Quantity
from mechunits.units.si import to_si

if TYPE_CHECKING:
    from mechunits.mechanics.sections.section import Section
    from mechunits.mechanics.sections.tallies import Source

Rule = Callable[[Any], Any]
_ALL_DIGITS = 6


class Property:
    """An attribute of every section. Its rule serves where a shape has no closer one."""

    def __init__(self, words: str, kind: Any, rule: Rule, name: str = "") -> None:
        """Only a result that is no attribute, such as Q of one cut, is given its name here."""
        self.__doc__ = self.words = words
        self.kind = kind_of(kind)
        self.rule = rule
        self.name = name
        self.is_attribute = not name

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, section: Section | None, owner: type | None = None) -> Quantity:
        return self if section is None else section._use(self)  # type: ignore[return-value]

    def __set__(self, section: Section, value: object) -> None:
        raise AttributeError(f"{self.name} of a section cannot be changed")


class Numbers:
    """What a rule sees: the section's dimensions and properties by name, as SI values."""

    def __init__(self, section: Section) -> None:
        self.section = section

    def __getattr__(self, name: str) -> Scalar:
        return self.section._si(name)

    @property
    def pi(self) -> Scalar:
        return pi_like(self.section._parts[0].A)

    def sum(self, source: Source, term: Rule) -> Scalar:
        return total(map(term, source(self.section).rows))

    def max(self, a: Scalar, b: Scalar) -> Scalar:
        return greatest(a, b)

    def sqrt(self, value: Scalar) -> Scalar:
        return to_si(functions.sqrt(value))

    def atan2(self, y: Scalar, x: Scalar) -> Scalar:
        # Adding 0 turns −0.0 into 0.0, which is on the other side of atan2's jump.
        return 0.0 if y == 0 and x == 0 else to_si(functions.atan2(y + 0, x))

    def constant(self, value: Quantity, symbol: str) -> Scalar:
        return to_si(value)

    def listed(self, value: Quantity) -> Scalar:
        return to_si(value)


def listed_node(value: Quantity) -> Node:
    """A value from a table, in the table's unit and digits, for a checker to look up."""
    return value_node(value, value.units, _ALL_DIGITS)
