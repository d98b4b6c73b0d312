"""Find where outlines cover a point twice, or take away material that is not there."""

from collections.abc import Sequence

from mechunits.errors import ModelError
from mechunits.mechanics.sections.pieces import Disc, Piece, Vertex
from mechunits.mechanics.sections.section import Section
from mechunits.mechanics.sections.slabs import Slab, slabs
from mechunits.units.display import written_text
from mechunits.units.kinds import Length
from mechunits.units.si import from_si
from mechunits.units.symbols import is_symbolic

_TOUCHING = 1e-6  # of the overall size
# Straight sides that cross within a slab are out of order near one of its ends.
_STRAIGHT = (1e-4, 0.5, 1 - 1e-4)
_CURVED = (1e-4, *(i / 64 for i in range(1, 64)), 1 - 1e-4)


def refuse_faults(section: Section, pieces: Sequence[Piece], fault: str, fix: str) -> None:
    """Raise an error that gives the place, if the pieces have a fault."""
    if found := _find_fault(pieces):
        x, y = (written_text(from_si(c, Length).to(section._length.units)) for c in found)
        raise ModelError(f"{fault} near x = {x}, y = {y}", fix)


def _find_fault(pieces: Sequence[Piece]) -> Vertex | None:
    """The first fault. Algebra whose order is unknown is taken on trust."""
    try:
        xs = [x for piece in pieces for x, _ in piece.points]
        size = max(xs) - min(xs)
        faults = (
            _fault_along(slab, slab.level(share), size * _TOUCHING)
            for slab in slabs(pieces)
            for share in (_CURVED if any(isinstance(s, Disc) for s in slab.sides) else _STRAIGHT)
        )
        return next(filter(None, faults), None)
    except TypeError:
        if any(is_symbolic(x + y) for piece in pieces for x, y in piece.points):
            return None
        raise


def _fault_along(slab: Slab, y: float, tolerance: float) -> Vertex | None:
    crossings, layers = sorted(slab.crossings(y)), 0
    for (x, sign), (x_next, _) in zip(crossings, crossings[1:], strict=False):
        layers -= sign
        if layers not in (0, 1) and x_next - x > tolerance:
            return (x + x_next) / 2, y
    return None
