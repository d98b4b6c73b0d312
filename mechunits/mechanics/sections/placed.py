"""Put a section in its place among others."""

from collections.abc import Mapping
from typing import NamedTuple

from mechunits.errors import ModelError
from mechunits.mechanics.sections.levels import reach
from mechunits.mechanics.sections.parts import Part, pieces_of
from mechunits.mechanics.sections.pieces import Motion, Vertex
from mechunits.mechanics.sections.scalars import Scalar
from mechunits.mechanics.sections.section import Section, in_known_order
from mechunits.units.functions import cos, sin
from mechunits.units.registry import Quantity
from mechunits.units.si import to_si
from mechunits.units.symbols import exact, is_symbolic

Anchors = Mapping[str, Quantity | None]
_OUTWARD = {"left": (-1, 0), "right": (1, 0), "bottom": (0, -1), "top": (0, 1)}


class Placed(NamedTuple):
    """A section with its parts moved to where they belong."""

    section: Section
    parts: tuple[Part, ...]

    def __repr__(self) -> str:
        return f"{self.section!r}.at(...)"


def place(
    section: Section, sideways: Anchors, upward: Anchors, turned: Quantity | None, mirrored: bool
) -> Placed:
    """Mirror and turn it, then shift it so that the anchor given for each direction is met."""
    turn = _turn(turned, mirrored)
    parts = [part.moved(turn) for part in section._parts]
    centroid = turn.of((section._si("x_c"), section._si("y_c")))
    with in_known_order(f"the edge of {section._title}"):
        shift = _shift(parts, centroid[0], sideways), _shift(parts, centroid[1], upward)
    return Placed(section, tuple(part.moved(Motion(shift=shift)) for part in parts))


def _turn(angle: Quantity | None, mirrored: bool) -> Motion:
    exactly: Vertex = (1, 0) if angle is None else (cos(angle), sin(angle))
    # Whole numbers keep algebra exact through quarter turns.
    c, s = (int(ratio) if ratio in (-1, 0, 1) else ratio for ratio in exactly)
    flip = -1 if mirrored else 1
    return Motion(flip * c, -s, flip * s, c)


def _shift(parts: list[Part], centroid: Scalar, anchors: Anchors) -> Scalar:
    given = {name: to_si(place) for name, place in anchors.items() if place is not None}
    if len(given) > 1:
        raise ModelError(f"{' and '.join(given)} both place the part", "Give one of them.")
    name, target = next(iter(given.items()), ("", 0))
    now = centroid
    if name in _OUTWARD:
        now = sum(_OUTWARD[name]) * reach(pieces_of(parts), *_OUTWARD[name])
    return exact(target) - exact(now) if is_symbolic(target - now) else target - now
