"""The extremes of a solved beam and its points of contraflexure, from roots."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from mechunits.document.blocks import Block, Step
from mechunits.document.recorder import known_as
from mechunits.document.text import join
from mechunits.errors import ModelError
from mechunits.mechanics.algebra.piecewise import Merit, Ordinate, Piecewise
from mechunits.mechanics.algebra.scalars import total
from mechunits.mechanics.beams.axis import Axis
from mechunits.mechanics.beams.responses import Response, direction
from mechunits.mechanics.beams.solution import Solution
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Node, Scripts
from mechunits.notation.values import value_node
from mechunits.units.kinds import Length
from mechunits.units.registry import Quantity
from mechunits.units.si import to_si

K = TypeVar("K")  # the kind of the value, such as Moment


@dataclass(frozen=True, eq=False, repr=False)
class Peak(Generic[K]):
    """An extreme `value`, with its sign, and the first position `at` which it occurs.

    In an Envelope, `combination` names the one that causes it.
    """

    _value: K
    _at: Quantity
    _symbol: Node
    _sense: str
    _merit: Merit
    combination: str = ""

    @property
    def value(self) -> K:
        """The signed value."""
        return known_as(self._value, self._symbol)

    @property
    def at(self) -> Length:
        """The distance from the left end."""
        return known_as(self._at, Scripts(name("x"), self._symbol))

    def _summary_(self, symbol: Node | None = None) -> Iterable[Block]:
        place = ("at ", build.equation(name("x"), value_node(self._at)))
        note = join(", ", self._sense, place, self.combination and f"under {self.combination}")
        return [Step(self._symbol, None, None, value_node(self._value), note, value=self._value)]

    _sheet_ = _summary_

    def __repr__(self) -> str:
        return f"Peak(value={self._value!r}, at={self._at!r})"


def under(peak: Peak[K], combination: str) -> Peak[K]:
    """The peak, as caused by this combination."""
    return replace(peak, combination=combination)


def severity(peak: Peak[Quantity]) -> float:
    """What ranks numeric peaks of one kind."""
    return peak._merit(to_si(peak._value))


def peak_of(
    solution: Solution, response: Response, merit: Merit, mark: str, within: range | None = None
) -> Peak[Quantity]:
    """The value of most merit, on the whole beam or `within` these stretches."""
    axis, curve = solution.layout.axis, response.of(solution)
    start, stop = (within.start, within.stop) if within else (0, axis.last)
    found = axis.arithmetic.peak(Piecewise(*(column[start:stop] for column in curve)), merit)
    if found is None:
        raise _no_closed_form(f"the peak {response.curve}")
    value = axis.arithmetic.quantity(found.value, response.kind)
    at = _position(found._replace(piece=start + found.piece), axis)
    sense = direction(axis.arithmetic.sign(found.value), response.senses)
    return Peak(value, at, name(f"{response.symbol}_{mark}"), sense, merit)


def contraflexure_of(solution: Solution) -> list[Quantity]:
    """Where the moment changes sign."""
    axis = solution.layout.axis
    changes = axis.arithmetic.sign_changes(solution.moment)
    if changes is None:
        raise _no_closed_form("the points of contraflexure")
    return [_position(change, axis) for change in changes]


def _position(ordinate: Ordinate, axis: Axis) -> Quantity:
    """How far an ordinate is from the left end."""
    return axis.arithmetic.quantity(total([axis.points[ordinate.piece], ordinate.offset]), Length)


def _no_closed_form(what: str) -> ModelError:
    return ModelError(
        f"no one formula gives {what}, provably, for all values of the symbols",
        "give numbers for some of them, or compare them in order=, such as order=[a, L / 2]",
    )
