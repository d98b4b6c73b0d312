"""The parts of a section: one row each of its parallel-axis table."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

from mechunits.mechanics.sections.pieces import Disc, Motion, Piece, Ring, Vertex
from mechunits.mechanics.sections.scalars import Scalar, total


class Part(NamedTuple):
    """Area, centroid and second moments about its own centroid; a hole's are negative.

    `size` is a rectangle's width and height, or a circle's diameter. `source` is the section
    whose own working gives the values of any other part.
    """

    label: str
    A: Scalar
    x: Scalar
    y: Scalar
    I_x: Scalar
    I_y: Scalar
    I_xy: Scalar
    pieces: tuple[Piece, ...]
    size: tuple[Scalar, ...] = ()
    source: Any = None

    def moved(self, motion: Motion) -> Part:
        """The part turned, reflected or shifted."""
        xx, xy, yx, yy, _ = motion
        x, y = motion.of((self.x, self.y))
        return self._replace(
            x=x,
            y=y,
            I_x=self._product((yx, yy), (yx, yy)),
            I_y=self._product((xx, xy), (xx, xy)),
            I_xy=self._product((xx, xy), (yx, yy)),
            pieces=tuple(piece.mapped(motion.of, motion.reflects) for piece in self.pieces),
            size=self.size[::-1] if xx == 0 else self.size,
        )

    def removed(self) -> Part:
        """The part as a hole."""
        pieces = tuple(piece._replace(sign=-piece.sign) for piece in self.pieces)
        return self._replace(
            A=-self.A, I_x=-self.I_x, I_y=-self.I_y, I_xy=-self.I_xy, pieces=pieces
        )

    def _product(self, u: Vertex, v: Vertex) -> Scalar:
        """∫ u v dA, for coordinates u and v along two directions."""
        mixed = (u[0] * v[1] + u[1] * v[0]) * self.I_xy
        return total((u[0] * v[0] * self.I_y, mixed, u[1] * v[1] * self.I_x))


def plate(label: str, left: Scalar, bottom: Scalar, b: Scalar, h: Scalar) -> Part:
    """A rectangle b wide and h high."""
    right, top = left + b, bottom + h
    ring = Ring(((left, bottom), (right, bottom), (right, top), (left, top)))
    centre = left + b / 2, bottom + h / 2
    return Part(label, b * h, *centre, b * h**3 / 12, h * b**3 / 12, 0, (ring,), (b, h))


def round_bar(label: str, d: Scalar) -> Part:
    """A circle about the origin."""
    disc = Disc((0, 0), d / 2)
    I = disc.area * d**2 / 16
    return Part(label, disc.area, 0, 0, I, I, 0, (disc,), (d,))


def pieces_of(parts: Iterable[Part]) -> list[Piece]:
    """All their outlines."""
    return [piece for part in parts for piece in part.pieces]
