"""The rows that a section's sums run over. On a sheet each kind prints as a table."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from types import SimpleNamespace as Row
from typing import TYPE_CHECKING, NamedTuple

from mechunits.mechanics.sections.parts import Part
from mechunits.mechanics.sections.pieces import SWAP_AXES, Ring, Vertex
from mechunits.mechanics.sections.scalars import Scalar, total
from mechunits.mechanics.sections.slabs import split

if TYPE_CHECKING:
    from mechunits.mechanics.sections.section import Section


class Tally(NamedTuple):
    """Rows, and the section's own properties that they are measured from."""

    kind: str
    rows: Sequence[Row]
    measured_from: tuple[str, ...] = ()


Source = Callable[["Section"], Tally]


def parts(section: Section) -> Tally:
    """Each part, with its own properties."""
    return Tally("parts", [Row(**part._asdict()) for part in section._parts])


def offsets(*axes: str) -> Source:
    """Each part, with the distances d_x or d_y from the section's centroid to its own."""

    def source(section: Section) -> Tally:
        rows = parts(section).rows
        for axis in axes:
            centroid = section._si(f"{axis}_c")
            for row in rows:
                setattr(row, f"d_{axis}", total((getattr(row, axis), -centroid)))
        return Tally("parts", rows, tuple(f"{axis}_c" for axis in axes))

    return source


def corners(section: Section) -> Tally:
    """Each corner of a polygon, with the next."""
    return Tally("corners", _corner_rows(section, (0, 0)))


def centred_corners(section: Section) -> Tally:
    """The same, measured from the centroid."""
    centroid = section._si("x_c"), section._si("y_c")
    return Tally("centred corners", _corner_rows(section, centroid), ("x_c", "y_c"))


def halves(across: str) -> Source:
    """What lies of each part on each side of the equal-area axis, at x_p or y_p."""

    def source(section: Section) -> Tally:
        rows = _portions(section, across, section._si(f"{across}_p"))
        return Tally("halves", [*rows[0], *rows[1]], (f"{across}_p",))

    return source


def beyond(across: str, level: Scalar) -> Source:
    """What lies of each part beyond a cut, with its distance from the neutral axis."""

    def source(section: Section) -> Tally:
        offset = total((level, -section._si(f"{across}_c")))
        rows = _portions(section, across, level)[1 if offset < 0 else 0]
        for row in rows:
            row.e += abs(offset)
        return Tally("beyond", rows, (f"{across}_c",))

    return source


def _corner_rows(section: Section, origin: Vertex) -> list[Row]:
    rows = []
    for ring in section._outlines:
        assert isinstance(ring, Ring)
        centred = ring.mapped(lambda p: (total((p[0], -origin[0])), total((p[1], -origin[1]))))
        for (x, y), (x_next, y_next) in centred.mapped(lambda p: p, ring.sign < 0).edges:
            a = total((x * (y_next - y), -y * (x_next - x)))
            label = "" if ring.sign > 0 else "hole"
            rows.append(Row(label=label, x=x, y=y, x_next=x_next, y_next=y_next, a=a))
    return rows


def _portions(section: Section, across: str, level: Scalar) -> list[list[Row]]:
    """Areas A and their distances e from the level: for its positive side, and for the other."""
    words = ("above", "below") if across == "y" else ("right", "left")
    turned: list[Part] = [p if across == "y" else p.moved(SWAP_AXES) for p in section._parts]
    shares = [(part.label, split(part.pieces, level)) for part in turned]
    return [
        [
            Row(label=f"{label}, {word}", A=both[side][0], e=abs(both[side][1] / both[side][0]))
            for label, both in shares
            if both[side][0] != 0
        ]
        for side, word in enumerate(words)
    ]
