"""The moment diagram in areas, each under one straight piece of the unit diagram."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from mechunits.document.term import Term
from mechunits.mechanics.algebra.polynomial import Polynomial
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.beams.worked.unit_load import UnitLoad
from mechunits.mechanics.virtual_work.systems import LENGTH, MOMENT, Powers


class Area(NamedTuple):
    """ω from `start` to `end` of a stretch, its centroid, and the unit ordinate η there."""

    stretch: int
    start: Scalar
    end: Scalar
    shape: str
    omega: Term
    centroid: Scalar
    eta: Scalar

    @property
    def product(self) -> Scalar:
        """ω η"""
        return total([self.omega.value * self.eta])


def areas_of(load: UnitLoad) -> Iterator[Area]:
    """The unit diagram kinks only at the beam's points; a stretch is split where M changes sign."""
    for stretch, (length, M) in enumerate(zip(*load.solution.moment, strict=True)):
        for start, end in pairwise([0, *_splits(load, M, length), length]) if M else ():
            piece, width = M.shifted(start), total([end, -start])
            shape, omega = _area(load, piece, width)
            if omega.value != 0:
                moment = (piece * Polynomial([0, 1])).integral()(width)
                centroid = total([start, moment / omega.value])
                eta = load.unit_solution.moment.pieces[stretch](centroid)
                yield Area(stretch, start, end, shape, omega, centroid, eta)


def _splits(load: UnitLoad, M: Polynomial, length: Scalar) -> list[Scalar]:
    """In symbols a root may be unwieldy. The rule holds across one too, unless the areas cancel."""
    roots = load.names.arithmetic.roots(M, length)
    if not load.names.exact:
        return roots
    simple = [root for root in roots if (root / length).cancel().is_Rational]
    for splits in (simple, [length / 2], [length / 3]):
        if all(M.integral()(b) != M.integral()(a) for a, b in pairwise([0, *splits, length])):
            break
    return splits


def _area(load: UnitLoad, M: Polynomial, width: Scalar) -> tuple[str, Term]:
    """The shape's name, and its area from its ordinates. Simpson's rule is exact up to a cubic."""

    def number(value: Scalar, powers: Powers) -> Term:
        node = load.measures.with_unit(value, powers)
        return Term(value, node, node)

    first, middle, last = (number(M(x), MOMENT) for x in (0, width / 2, width))
    base = number(width, LENGTH)
    if M.degree == 0:
        return "rectangle", first * base
    if M.degree > 1:
        shape = "parabola" if M.degree == 2 else "cubic"
        return f"{shape}, by Simpson's rule", _settled(base / 6 * (first + 4 * middle + last))
    if first.value == 0 or last.value == 0:
        return "triangle", (first if last.value == 0 else last) * base / 2
    return "trapezoid", _settled((first + last) / 2 * base)


def _settled(term: Term) -> Term:
    return Term(total([term.value]), term.formula, term.numbers)
