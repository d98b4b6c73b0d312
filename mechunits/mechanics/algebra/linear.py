"""Sparse linear equations, in floats or exactly. A banded system takes linear time."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from mechunits.mechanics.algebra.scalars import ROUNDING, Scalar, quotient, total

Row = Mapping[int, Scalar]  # an unknown's number: its coefficient

_REFINEMENTS = 3


class SingularError(ArithmeticError):
    """The equations do not settle the unknown numbered `args[0]`."""


class _Pivot(NamedTuple):
    """The row that eliminated one unknown, and the multiples of it taken from other rows."""

    row: int
    coefficient: Scalar
    rest: dict[int, Scalar]
    multiples: list[tuple[int, Scalar]]


def solve(rows: Sequence[Row], right: Sequence[Scalar]) -> list[Scalar]:
    """The n unknowns of n equations. Float rows should be scaled to comparable sizes."""
    exact = not any(isinstance(c, float) for row in rows for c in row.values())
    if exact:
        from sympy import S

        rows = [{unknown: total([S(c)]) for unknown, c in row.items()} for row in rows]
    pivots = _eliminate(rows, exact)
    unknowns = _substitute(pivots, right)
    # Refinement gives small unknowns their own full accuracy beside large ones.
    for _ in range(0 if exact else _REFINEMENTS):
        residuals = [
            total([value, *[-c * unknowns[unknown] for unknown, c in row.items()]])
            for row, value in zip(rows, right, strict=True)
        ]
        if not any(residuals):
            break
        unknowns = list(map(total, zip(unknowns, _substitute(pivots, residuals), strict=True)))
    return unknowns


def _eliminate(given: Sequence[Row], exact: bool) -> list[_Pivot]:
    """Gaussian elimination. Each row waits its turn under the first unknown that it holds."""
    rows = [{unknown: c for unknown, c in row.items() if c != 0} for row in given]
    waiting: list[list[int]] = [[] for _ in rows]
    for number, row in enumerate(rows):
        if row:
            waiting[min(row)].append(number)
    pivots = []
    for unknown, numbers in enumerate(waiting):
        if not numbers:
            raise SingularError(unknown)
        merits = [-len(rows[n]) if exact else abs(rows[n][unknown]) for n in numbers]
        best = numbers.pop(merits.index(max(merits)))
        pivot = _Pivot(best, rows[best].pop(unknown), rows[best], [])
        for number in numbers:
            row = rows[number]
            multiple = row.pop(unknown) / pivot.coefficient
            _subtract(row, multiple, pivot.rest, exact)
            pivot.multiples.append((number, multiple))
            if row:
                waiting[min(row)].append(number)
        pivots.append(pivot)
    return pivots


def _subtract(row: dict[int, Scalar], multiple: Scalar, other: Row, exact: bool) -> None:
    for unknown, coefficient in other.items():
        before = row.pop(unknown, 0)
        after = before - multiple * coefficient
        if (after := total([after])) != 0 if exact else abs(after) > ROUNDING * abs(before):
            row[unknown] = after


def _substitute(pivots: Sequence[_Pivot], right: Sequence[Scalar]) -> list[Scalar]:
    terms = [[value] for value in right]
    reduced = []
    for pivot in pivots:
        reduced.append(value := total(terms[pivot.row]))
        for number, multiple in pivot.multiples:
            terms[number].append(-multiple * value)
    unknowns: list[Scalar] = [0] * len(pivots)
    for unknown in reversed(range(len(pivots))):
        _, coefficient, rest, _ = pivots[unknown]
        known = [-c * unknowns[other] / coefficient for other, c in rest.items()]
        unknowns[unknown] = total([quotient(reduced[unknown], coefficient), *known])
    return unknowns
