"""A section with any straight-sided outline."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from mechunits.errors import ModelError
from mechunits.mechanics.inputs import listed
from mechunits.mechanics.sections.parts import Part
from mechunits.mechanics.sections.pieces import Piece, Ring
from mechunits.mechanics.sections.properties import Numbers
from mechunits.mechanics.sections.scalars import Scalar, total
from mechunits.mechanics.sections.section import Section, in_known_order
from mechunits.mechanics.sections.tallies import centred_corners, corners
from mechunits.mechanics.sections.validity import refuse_faults
from mechunits.units.declared import require
from mechunits.units.kinds import Length
from mechunits.units.registry import Quantity
from mechunits.units.si import to_si
from mechunits.units.symbols import exact, is_symbolic

Corners = Sequence[Sequence[Length]]


def _product_term(p: Any) -> Any:
    return p.a * (p.x * (2 * p.y + p.y_next) + p.x_next * (p.y + 2 * p.y_next))


@dataclass(frozen=True)
class Polygon(Section):
    """The area inside (x, y) `points`, taken either way round, less any holes."""

    points: Corners
    holes: Sequence[Corners] = ()

    _noun = "polygon"
    _rules = {
        "A": lambda s: s.sum(corners, lambda p: p.a) / 2,
        "x_c": lambda s: s.sum(corners, lambda p: p.a * (p.x + p.x_next)) / (6 * s.A),
        "y_c": lambda s: s.sum(corners, lambda p: p.a * (p.y + p.y_next)) / (6 * s.A),
        "I_x": lambda s: (
            s.sum(centred_corners, lambda p: p.a * (p.y**2 + p.y * p.y_next + p.y_next**2)) / 12
        ),
        "I_y": lambda s: (
            s.sum(centred_corners, lambda p: p.a * (p.x**2 + p.x * p.x_next + p.x_next**2)) / 12
        ),
        "I_xy": lambda s: s.sum(centred_corners, _product_term) / 24,
    }

    def __post_init__(self) -> None:
        object.__setattr__(self, "points", _corners(self.points, "points"))
        holes = tuple(_corners(hole, "a hole") for hole in listed(self.holes))
        object.__setattr__(self, "holes", holes)
        for ring in self._outlines:
            crossing = "the outline crosses itself" if ring.sign > 0 else "a hole crosses itself"
            refuse_faults(self, [ring._replace(sign=1)], crossing, "List the points in order.")
        if self.holes:
            fault = "a hole reaches outside the outline, or into another hole,"
            refuse_faults(self, self._outlines, fault, "Check the points of the holes.")
        if self._si("A") == 0:
            raise ModelError("the polygon encloses no area", "Check its points.")

    @property
    def _length(self) -> Quantity:
        return self.points[0][0]

    @cached_property
    def _outlines(self) -> list[Piece]:
        outlines = (self.points, *self.holes)
        symbolic = any(is_symbolic(c) for outline in outlines for point in outline for c in point)

        def number(length: Quantity) -> Scalar:
            return exact(to_si(length)) if symbolic else to_si(length)

        rings = [Ring(tuple((number(x), number(y)) for x, y in outline)) for outline in outlines]
        with in_known_order("which way round the polygon runs"):
            outer, *holes = (ring.mapped(lambda p: p, bool(_winding(ring) < 0)) for ring in rings)
        return [outer, *(hole._replace(sign=-1) for hole in holes)]

    def _make_parts(self) -> tuple[Part, ...]:
        s, outlines = Numbers(self), tuple(self._outlines)
        return (Part("polygon", s.A, s.x_c, s.y_c, s.I_x, s.I_y, s.I_xy, outlines, source=self),)


def _winding(ring: Ring) -> Scalar:
    return total((a[0] + b[0]) * (b[1] - a[1]) for a, b in ring.edges)


def _corners(points: Iterable[Any], what: str) -> tuple[tuple[Quantity, Quantity], ...]:
    try:
        pairs = [(x, y) for x, y in points]
    except (TypeError, ValueError):
        fix = "Write [(0 * mm, 0 * mm), (50 * mm, 0 * mm), ...]; holes is a list of such lists."
        raise ModelError(f"{what} of Polygon must be a list of (x, y) pairs", fix) from None
    if len(pairs) < 3:
        raise ModelError(f"{what} of Polygon needs at least three corners, not {len(pairs)}")
    return tuple((_coordinate(x, what), _coordinate(y, what)) for x, y in pairs)


def _coordinate(value: Any, what: str) -> Quantity:
    length = require(value, Length, f"each coordinate in {what} of Polygon")
    if not is_symbolic(length) and not abs(length.magnitude) < float("inf"):
        raise ModelError(f"{what} of Polygon has a coordinate of {length}")
    return length
