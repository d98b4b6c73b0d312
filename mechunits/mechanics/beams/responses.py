"""The curves of a solved beam, and how to read values off them."""

from collections.abc import Iterable
from typing import Any, Literal, NamedTuple

import numpy as np

from mechunits.document.blocks import Block, Step
from mechunits.document.recorder import active_recorder, known_as, shown, symbol_of
from mechunits.errors import ModelError
from mechunits.mechanics.algebra.arithmetic import UnknownOrderError
from mechunits.mechanics.algebra.piecewise import Merit, Ordinate, Piecewise
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.beams.axis import Axis
from mechunits.mechanics.beams.solution import Solution
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Node, Operator, Scripts
from mechunits.notation.values import value_node
from mechunits.units.kinds import Angle, Force, Length, Moment
from mechunits.units.registry import Quantity
from mechunits.units.si import from_si, to_si

Side = Literal["left", "right"]


class Response(NamedTuple):
    """A curve of a Solution, its symbol and kind, and the words for its two signs."""

    curve: str
    symbol: str
    kind: Any
    senses: tuple[str, str]

    def of(self, solution: Solution) -> Piecewise:
        """This curve of a solved beam."""
        return getattr(solution, self.curve)  # type: ignore[no-any-return]

    def sense(self, sign: int | None) -> str:
        """The direction in words; for a sign that the symbols leave open, the convention."""
        if sign is None:
            return f"positive {self.senses[0]}" if self.senses[0] else ""
        return self.senses[sign < 0] if sign else ""


SHEAR = Response("shear", "V", Force, ("", ""))
MOMENT = Response("moment", "M", Moment, ("sagging", "hogging"))
SLOPE = Response("slope", "theta", Angle, ("clockwise", "counter-clockwise"))
ROTATION = Response("rotation", "phi", Angle, SLOPE.senses)
DEFLECTION = Response("deflection", "delta", Length, ("downward", "upward"))


class Peak:
    """An extreme `value`, with its sign, and the first position `at` which it occurs."""

    def __init__(self, value: Quantity, at: Quantity, symbol: Node, words: str) -> None:
        self._value, self._at, self._symbol, self._words = value, at, symbol, words

    @property
    def value(self) -> Quantity:
        """The signed value."""
        return known_as(self._value, self._symbol)

    @property
    def at(self) -> Quantity:
        """The distance from the left end."""
        return known_as(self._at, Scripts(name("x"), self._symbol))

    def _summary_(self, symbol: Node | None = None) -> Iterable[Block]:
        place = build.equation(name("x"), value_node(self._at))
        note = (f"{self._words}, at " if self._words else "at ", place)
        return [Step(self._symbol, None, None, value_node(self._value), note, value=self._value)]

    _sheet_ = _summary_

    def __repr__(self) -> str:
        return f"Peak(value={self._value!r}, at={self._at!r})"


def peak_of(solution: Solution, response: Response, merit: Merit, mark: str) -> Peak:
    """The value of most merit, from the roots of the curve's derivative."""
    axis = solution.layout.axis
    found = axis.arithmetic.peak(response.of(solution), merit)
    if found is None:
        raise _no_closed_form(f"the peak {response.curve}")
    value = axis.arithmetic.quantity(found.value, response.kind)
    words = response.sense(axis.arithmetic.sign(found.value))
    return Peak(value, position_of(found, axis), name(f"{response.symbol}_{mark}"), words)


def contraflexure_of(solution: Solution) -> list[Quantity]:
    """Where the moment changes sign."""
    axis = solution.layout.axis
    changes = axis.arithmetic.sign_changes(solution.moment)
    if changes is None:
        raise _no_closed_form("the points of contraflexure")
    return [position_of(change, axis) for change in changes]


def position_of(ordinate: Ordinate, axis: Axis) -> Quantity:
    """How far an ordinate is from the left end."""
    return axis.arithmetic.quantity(total([axis.points[ordinate.piece], ordinate.offset]), Length)


def value_at(solution: Solution, response: Response, x: Quantity, side: Side | None) -> Quantity:
    """A curve's value at a position or an array of them, or its function of a free symbol."""
    if side not in (None, "left", "right"):
        raise ModelError(f"side is {side!r}", 'write side="left" or side="right"')
    axis, curve = solution.layout.axis, response.of(solution)
    if np.ndim(x.magnitude):
        value = from_si(_along(axis, curve, np.asarray(to_si(x)), side), response.kind)
        return _named(value, response, x, None)
    place = axis.arithmetic.scalar(x, "x")
    try:
        left, right = both_sides(axis, curve, place)
    except UnknownOrderError:
        left = right = _function(axis, curve, place)
    value = axis.arithmetic.quantity(left if side == "left" else right, response.kind)
    jumps = active_recorder() and total([left, -right]) != 0
    return _named(value, response, x, (side or "right") if jumps else None)


def both_sides(axis: Axis, curve: Piecewise, x: Scalar) -> tuple[Scalar, Scalar]:
    """The values just left and just right of x; at an end, the value inside the beam twice."""
    point, offset = axis.locate(x)
    if offset != 0:
        return (curve.pieces[point](offset),) * 2
    values = [
        curve.ends(piece)[point - piece] for piece in (point - 1, point) if 0 <= piece < axis.last
    ]
    return values[0], values[-1]


def _along(axis: Axis, curve: Piecewise, xs: np.ndarray, side: Side | None) -> np.ndarray:
    if xs.dtype == object or not isinstance(axis.points[0], float):
        which = side != "left"
        places = [axis.arithmetic.scalar(from_si(x, Length), "x") for x in xs.flat]
        values = [both_sides(axis, curve, place)[which] for place in places]
        return np.array(values, dtype=object).reshape(xs.shape)
    for extreme in (xs.min(initial=0.0), xs.max(initial=0.0)):
        axis.locate(axis.arithmetic.scalar(from_si(extreme, Length), "x"))
    return curve.sample(np.array(axis.points), xs, from_left=side == "left")


def _function(axis: Axis, curve: Piecewise, x: Scalar) -> Scalar:
    """The first piece, and at each later point the change in singularity functions."""
    from sympy import Add, SingularityFunction

    from mechunits.mechanics.algebra.symbols import tidy

    terms = [tidy(c) * x**n for n, c in enumerate(curve.pieces[0].coefficients)]
    for point in range(1, axis.last):
        change = curve.pieces[point] - curve.pieces[point - 1].shifted(axis.lengths[point - 1])
        terms += (
            tidy(c) * SingularityFunction(x, axis.points[point], n)
            for n, c in enumerate(change.coefficients)
        )
    return Add(*terms)


def _named(value: Quantity, response: Response, x: Quantity, side: Side | None) -> Quantity:
    """On a sheet the value prints as M(L₁), or beside a jump as V(L₁⁺)."""
    if not active_recorder():
        return value
    place = symbol_of(x) or shown(x)
    if side:
        place = build.power(place, Operator("−" if side == "left" else "+"))
    return known_as(value, build.call(name(response.symbol), place))


def _no_closed_form(what: str) -> ModelError:
    return ModelError(
        f"no one formula gives {what} for all values of the symbols",
        "give numbers for some of them, or compare them in order=, such as order=[a, L / 2]",
    )
