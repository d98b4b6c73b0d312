"""Slice outlines at the level of every corner. Within one slab, the same sides bound it."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cmp_to_key
from typing import NamedTuple

from mechunits.mechanics.sections.pieces import Disc, Piece, Side
from mechunits.mechanics.sections.scalars import Scalar, tidy, total
from mechunits.units.symbols import is_symbolic

SLIVER = 1e-9  # of the depth: corners this close are level, and differ only by rounding


class Slab(NamedTuple):
    """The material between two levels."""

    low: Scalar
    high: Scalar
    sides: tuple[Side | Disc, ...]

    def level(self, share: Scalar) -> Scalar:
        """The y this share of the way up."""
        return self.low + (self.high - self.low) * share

    def crossings(self, y: Scalar) -> list[tuple[Scalar, int]]:
        """Each x at this level, with +1 where material ends and −1 where it starts."""
        return [crossing for side in self.sides for crossing in side.crossings(y)]

    def width(self, y: Scalar) -> Scalar:
        """The width of material at a level."""
        return total(x * sign for x, sign in self.crossings(y))

    def above(self, y: Scalar) -> tuple[Scalar, Scalar]:
        """The slab's area above a level, and the first moment of that area about y = 0."""
        strips = [side.strip(y, self.high) for side in self.sides]
        return total(area for area, _ in strips), total(moment for _, moment in strips)

    @property
    def area(self) -> Scalar:
        return self.above(self.low)[0]


def slabs(pieces: Iterable[Piece], also_at: Sequence[Scalar] = ()) -> Iterator[Slab]:
    """The slabs, from the top down."""
    waiting = sorted((side for piece in pieces for side in piece.sides), key=lambda s: s.span[1])
    levels = _descending({*also_at, *(y for side in waiting for y in side.span)})
    depth = levels[0] - levels[-1] if levels else 0
    thinnest = 0 if is_symbolic(depth) else SLIVER * depth
    active: list[Side | Disc] = []
    for high, low in zip(levels, levels[1:], strict=False):
        while waiting and tidy(waiting[-1].span[1] - high) >= 0:
            active.append(waiting.pop())
        active = [side for side in active if tidy(side.span[0] - low) <= 0]
        if tidy(high - low) > thinnest:
            yield Slab(low, high, tuple(active))


def _descending(levels: set[Scalar]) -> list[Scalar]:
    """Algebra is compared by the factors of a difference, in which its sign shows."""
    if not any(map(is_symbolic, levels)):
        return sorted(levels, reverse=True)
    return sorted(levels, key=cmp_to_key(_higher_first))


def _higher_first(a: Scalar, b: Scalar) -> int:
    return -1 if tidy(a - b) > 0 else 1


def split(pieces: Iterable[Piece], level: Scalar) -> list[tuple[Scalar, Scalar]]:
    """The area and its first moment about the level: of what lies above it, then below."""
    above: list[tuple[Scalar, Scalar]] = []
    below: list[tuple[Scalar, Scalar]] = []
    for slab in slabs(pieces, [level]):
        (above if tidy(slab.low - level) >= 0 else below).append(slab.above(slab.low))
    return [
        (total(area for area, _ in half), total(moment - area * level for area, moment in half))
        for half in (above, below)
    ]
