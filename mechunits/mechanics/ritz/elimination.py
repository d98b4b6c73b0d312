"""Solve as many linear equations as are independent, leaving the other unknowns free."""

from collections.abc import Iterable, Sequence

from mechunits.mechanics.algebra.scalars import Scalar, quotient
from mechunits.mechanics.ritz.numbers import added

Row = Sequence[Scalar]  # the factors of the unknowns, then the right-hand side


class ContradictionError(ArithmeticError):
    """The equations cannot all hold."""


def eliminate(rows: Iterable[Row], preference: Iterable[int]) -> dict[int, Row]:
    """For each unknown that is settled, its row: 1 for itself, and 0 for the other settled ones."""
    waiting = list(rows)
    settled: dict[int, Row] = {}
    for unknown in preference:
        if holding := [row for row in waiting if row[unknown] != 0]:
            best = max(holding, key=lambda row: _merit(row[unknown]))
            pivot = [added([quotient(c, best[unknown])]) for c in best]
            waiting = [_cleared(row, pivot, unknown) for row in waiting if row is not best]
            settled = {other: _cleared(row, pivot, unknown) for other, row in settled.items()}
            settled[unknown] = pivot
    if any(row[-1] != 0 for row in waiting):
        raise ContradictionError
    return settled


def _merit(pivot: Scalar) -> float:
    """Only floats care which row is the pivot."""
    return abs(pivot) if isinstance(pivot, float) else 0.0


def _cleared(row: Row, pivot: Row, unknown: int) -> Row:
    if (factor := row[unknown]) == 0:
        return row
    return [added([c, -factor * p]) for c, p in zip(row, pivot, strict=True)]
