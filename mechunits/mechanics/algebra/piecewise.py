"""A curve made of polynomials, one between each pair of neighbouring points."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from mechunits.mechanics.algebra.polynomial import Polynomial
from mechunits.mechanics.algebra.roots import crossings
from mechunits.mechanics.algebra.scalars import ROUNDING, SAME_POINT, Scalar

Merit = Callable[[float], float]  # what a peak has most of: abs, operator.pos or operator.neg

_TIE = 1e-11


class Ordinate(NamedTuple):
    """A curve's value, at an offset from the start of one of its pieces."""

    piece: int
    offset: Scalar
    value: Scalar


class Piecewise(NamedTuple):
    """Each piece is measured from its own start, which keeps a long curve accurate."""

    lengths: Sequence[Scalar]
    pieces: Sequence[Polynomial]

    def ordinate(self, piece: int, offset: Scalar) -> Ordinate:
        """The value at one place."""
        return Ordinate(piece, offset, self.pieces[piece](offset))

    def ends(self, piece: int) -> tuple[Scalar, Scalar]:
        """The values at the start and the end of a piece."""
        return self.pieces[piece](0), self.pieces[piece](self.lengths[piece])

    def derivative(self) -> Piecewise:
        """The slope of each piece."""
        return Piecewise(self.lengths, [piece.derivative() for piece in self.pieces])

    def sample(self, points: np.ndarray, xs: np.ndarray, from_left: bool) -> np.ndarray:
        """Floats only: the values at `xs`, given the points at which the pieces meet."""
        nudge = SAME_POINT * points[-1] * (-1 if from_left else 1)
        numbers = np.searchsorted(points[1:-1], xs + nudge)
        table = np.zeros((len(self.pieces), 1 + max(piece.degree for piece in self.pieces)))
        for row, piece in zip(table, self.pieces, strict=True):
            row[: piece.degree + 1] = piece.coefficients
        terms = table[numbers] * (xs - points[numbers])[..., None] ** np.arange(table.shape[1])
        values = terms.sum(axis=-1)
        return np.where(abs(values) > ROUNDING * abs(terms).sum(axis=-1), values, 0.0)

    def critical(self) -> Iterator[Ordinate]:
        """Floats only: the ends and turning points of every piece, from left to right."""
        for number, (length, piece) in enumerate(zip(self.lengths, self.pieces, strict=True)):
            for offset in (0.0, *crossings(piece.derivative(), length), length):
                yield Ordinate(number, offset, piece(offset))

    def peak(self, merit: Merit) -> Ordinate:
        """Floats only: the ordinate of most merit; of equals, the first."""
        ordinates = list(self.critical())
        merits = [merit(ordinate.value) for ordinate in ordinates]
        enough = max(merits) - _TIE * max(map(abs, merits))
        return next(o for o, its in zip(ordinates, merits, strict=True) if its >= enough)

    def sign_changes(self) -> list[Ordinate]:
        """Floats only: where the curve goes from one sign to the other, by a root or a jump."""
        changes, before = [], 0.0
        for number, (length, piece) in enumerate(zip(self.lengths, self.pieces, strict=True)):
            stops = [0.0, *crossings(piece, length), length]
            for start, end in pairwise(stops):
                # Two places, since the curve may touch zero at one of them.
                value = sum(piece(start + share * (end - start)) for share in (0.4, 0.6))
                if value * before < 0:
                    changes.append(Ordinate(number, start, 0.0))
                before = value or before
        return changes
