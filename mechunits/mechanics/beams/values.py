"""Values read off a solved beam: at a point, along an array, or as a function."""

import numpy as np

from mechunits.document.recorder import active_recorder, known_as, shown, symbol_of
from mechunits.mechanics.algebra.arithmetic import UnknownOrderError
from mechunits.mechanics.algebra.piecewise import Piecewise
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.beams.axis import Axis
from mechunits.mechanics.beams.responses import Response, Side, check_side
from mechunits.mechanics.beams.solution import Solution
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Operator
from mechunits.units.kinds import Length
from mechunits.units.registry import Quantity
from mechunits.units.si import from_si, to_si


def value_at(solution: Solution, response: Response, x: Quantity, side: Side | None) -> Quantity:
    """A curve's value at a position or an array of them, or its function of a free symbol."""
    check_side(side)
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
