"""Lengths of members and distances along them, in floats or exactly."""

import math
from collections.abc import Sequence

from mechunits.errors import ModelError
from mechunits.mechanics.algebra.arithmetic import Arithmetic, UnknownOrderError
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.units.display import quantity_text
from mechunits.units.kinds import Length
from mechunits.units.symbols import is_symbolic


def distance(dx: Scalar, dy: Scalar, arithmetic: Arithmetic) -> Scalar:
    """√(dx² + dy²), with whatever can be taken out of the root taken out."""
    if not is_symbolic(arithmetic.one):
        return math.hypot(dx, dy)
    import sympy

    square = sympy.S(dx**2 + dy**2)
    if square.has(sympy.sin, sympy.cos, sympy.tan):
        return sympy.sqrt(sympy.factor(sympy.simplify(square)))
    root = sympy.sqrt(sympy.factor(square))
    return root.replace(sympy.Abs, lambda value: magnitude(value, arithmetic))


def magnitude(value: Scalar, arithmetic: Arithmetic) -> Scalar:
    """|value|, for a difference of coordinates."""
    if (sign := arithmetic.sign(value)) is None:
        raise UnknownOrderError(
            f"the sign of {value} is not known, so neither is the length of a member",
            "list the symbols from least to greatest, as in Frame(..., order=[a, L])",
        )
    return sign * value


def ordered_stops(
    length: Scalar, distances: Sequence[Scalar], arithmetic: Arithmetic
) -> tuple[Scalar, ...]:
    """0, the distances in order and the length, each once."""
    stops = [0 * length]
    for at in sorted([*distances, length], key=arithmetic.sort_key):
        if not arithmetic.same_point(at, stops[-1]) and not arithmetic.same_point(at, length):
            stops.append(at)
    return (*stops, length)


def along(at: Scalar, length: Scalar, backwards: bool, arithmetic: Arithmetic, what: str) -> Scalar:
    """A distance from either end of a member, as one from its start; refused if off the member."""
    at_an_end = arithmetic.same_point(at, 0) or arithmetic.same_point(at, length)
    rest = total([length, -at])
    if not at_an_end and -1 in (arithmetic.sign(at), arithmetic.sign(rest)):
        place, whole = (quantity_text(arithmetic.quantity(x, Length)) for x in (at, length))
        raise ModelError(
            f"{what} at {place} is off the member, which is {whole} long",
            "measure along the member from the node that is named first",
        )
    return rest if backwards else at
