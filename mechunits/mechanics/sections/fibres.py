"""The places in a section where bending and shear stresses are greatest."""

import math
from typing import Any

from mechunits.errors import ModelError
from mechunits.mechanics.ranges import may_be_positive
from mechunits.mechanics.sections import levels
from mechunits.mechanics.sections.pieces import Disc, Vertex
from mechunits.mechanics.sections.properties import Property
from mechunits.mechanics.sections.rules import first_moment_beyond
from mechunits.mechanics.sections.scalars import Scalar, tidy, total
from mechunits.mechanics.sections.section import Section, in_known_order
from mechunits.units.display import written_text
from mechunits.units.functions import sqrt
from mechunits.units.kinds import FirstMoment, Length
from mechunits.units.registry import Quantity
from mechunits.units.si import to_si
from mechunits.units.symbols import is_symbolic

_ACROSS = {"x": "y", "y": "x"}
_EDGES = {"x": ("y_bottom", "y_top"), "y": ("x_left", "x_right")}


def across(axis: str) -> str:
    """The coordinate that is measured from this axis."""
    if axis not in _ACROSS:
        raise ModelError(f'axis must be "x" or "y", not {axis!r}', "x runs right and y up.")
    return _ACROSS[axis]


def is_skew(section: Section) -> bool:
    """Whether x and y are not principal axes, so that a moment about one bends about both."""
    I_xy = section._si("I_xy")
    if isinstance(I_xy, float):
        return abs(I_xy) > 1e-9 * math.sqrt(section._si("I_x") * section._si("I_y"))
    return bool(I_xy != 0)


def require_within(section: Section, axis: str, offset: Quantity) -> None:
    """Refuse a fibre, measured from the centroid, that lies outside the section."""
    centroid = section._si(f"{across(axis)}_c")
    low, high = (section._si(edge) - centroid for edge in _EDGES[axis])
    margin = (high - low) / 10**9
    if not all(map(may_be_positive, (to_si(offset) - low + margin, high - to_si(offset) + margin))):
        ends = " to ".join(written_text(section._sized(end, 1)) for end in (low, high))
        cause = f"at = {written_text(offset)} lies outside {section._title}"
        raise ModelError(cause, f"Measure from the centroid: it spans {ends}.")


def critical_point(section: Section, axis: str) -> tuple[Quantity, Quantity]:
    """x and y, from the centroid, of the point farthest from the neutral axis of skew bending."""
    slope = tidy(section._si("I_xy") / section._si(f"I_{across(axis)}"))
    size = to_si(sqrt(1 + slope**2))
    normal = (-slope / size, 1 / size) if axis == "x" else (1 / size, -slope / size)
    with in_known_order(f"the most stressed point of {section._title}"):
        ends = [_extreme_point(section, (sign * normal[0], sign * normal[1])) for sign in (1, -1)]
        point = max(ends, key=lambda end: abs(_along(normal, end)))
    words = "most stressed point, from the centroid"
    x, y = (_found(section, words, n, value) for n, value in zip("xy", point, strict=True))
    return x, y


def _extreme_point(section: Section, direction: Vertex) -> Vertex:
    farthest = levels.reach(section._outlines, *direction)
    points = [
        (
            piece.centre[0] + piece.radius * direction[0],
            piece.centre[1] + piece.radius * direction[1],
        )
        if isinstance(piece, Disc)
        else point
        for piece in section._outlines
        for point in piece.points
    ]
    x, y = min(points, key=lambda point: abs(_along(direction, point) - farthest))
    return total((x, -section._si("x_c"))), total((y, -section._si("y_c")))


def _along(direction: Vertex, point: Vertex) -> Scalar:
    return direction[0] * point[0] + direction[1] * point[1]


def shear_cut(section: Section, axis: str, offset: Quantity | None) -> tuple[Quantity, Quantity]:
    """Q and t of a cut at an offset from the neutral axis or, with none, where Q/t is greatest."""
    coordinate = across(axis)
    if offset is not None:
        require_within(section, axis, offset)
    # A shape gives its width at the neutral axis only if its shear is greatest there.
    width = section._rules.get(f"t_{axis}")
    if width and (offset is None or to_si(offset) == 0):
        Q = getattr(section, f"Q_{axis}")
        return Q, section._use(Property("width at the neutral axis", Length, width, "t_cut"))
    with in_known_order(f"the shear stress in {section._title}"):
        cut = _find_cut(section, coordinate, offset)
    if offset is None:
        distance = total((cut.level, -section._si(f"{coordinate}_c")))
        _found(section, "worst cut, from the centroid", coordinate, distance)
    rule = first_moment_beyond(coordinate, cut.level)
    Q = section._use(Property("first moment beyond the cut", FirstMoment, rule, "Q"))
    return Q, _found(section, "width of the cut", "t_cut", cut.t)


def _find_cut(section: Section, coordinate: str, offset: Quantity | None) -> levels.Cut:
    pieces, neutral = section._along(coordinate), section._si(f"{coordinate}_c")
    if offset is None and is_symbolic(section._si("A")):
        raise ModelError(
            f"the level of greatest shear in {section._title} cannot be found in symbols",
            "Name the level, such as at=0 * mm for the neutral axis.",
        )
    if offset is None:
        cut = levels.worst_cut(pieces, neutral)
    else:
        cut = levels.cut_at(pieces, neutral, neutral + to_si(offset))
    if cut.t == 0:
        raise ModelError(
            f"{section._title} has no width at the cut, so it carries no shear there",
            "Join its parts with a web, or choose a level inside the material.",
        )
    return cut


def _found(section: Section, words: str, name: str, value: Any) -> Quantity:
    return section._use(Property(words, Length, lambda s: value, name))
