"""The moment diagram in areas, each over one straight piece of the unit diagram."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from mechunits.document.term import Term
from mechunits.mechanics.algebra.polynomial import Polynomial
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.virtual_work.measures import Measures
from mechunits.mechanics.virtual_work.systems import FORCE, LENGTH, MOMENT, Powers
from mechunits.notation import build
from mechunits.notation.values import number_node


class Area(NamedTuple):
    """A shape that ends at `end` of its stretch; `centroid` is from the stretch's start too.

    `height` is the moment at which to mark the centroid. A layer shares its length with others.
    """

    shape: str
    omega: Term
    centroid: Scalar
    height: Scalar
    end: Scalar
    is_layer: bool = False


class AreaCutter(NamedTuple):
    """Cuts the diagram of one stretch."""

    M: Polynomial
    length: Scalar
    measures: Measures

    def areas(self, roots: list[Scalar]) -> list[Area]:
        """Split where M changes sign; in layers, if in symbols that gives unwieldy centroids."""
        if not self.M:
            return []
        if not self.measures.exact or all(map(self._is_plain, roots)):
            parts = [self._whole(start, end) for start, end in pairwise([0, *roots, self.length])]
            if all(part and self._is_plain(part.centroid) for part in parts):
                return [part for part in parts if part]
        return [layer for layer in self._layers() if layer.omega.value != 0]

    def _is_plain(self, distance: Scalar) -> bool:
        return not self.measures.exact or bool((distance / self.length).cancel().is_Rational)

    def _whole(self, start: Scalar, end: Scalar) -> Area | None:
        """None if its parts cancel, which leaves it without a centroid."""
        M, width = self.M.shifted(start), total([end, -start])
        shape, omega = self._shape(M, width)
        if omega.value == 0:
            return None
        moment = (M * Polynomial([0, 1])).integral()(width)
        height = (M * M).integral()(width) / (2 * omega.value)
        return Area(shape, omega, total([start, moment / omega.value]), height, end)

    def _shape(self, M: Polynomial, width: Scalar) -> tuple[str, Term]:
        """Its name, and its area from its ordinates. Simpson's rule is exact up to a cubic."""
        first, middle, last = (self._number(M(x), MOMENT) for x in (0, width / 2, width))
        base = self._number(width, LENGTH)
        if M.degree == 0:
            return "rectangle", first * base
        if M.degree > 1:
            shape = "parabola" if M.degree == 2 else "cubic"
            return f"{shape}, by Simpson's rule", _part(6, first + 4 * middle + last, base)
        if first.value == 0 or last.value == 0:
            return "triangle", _part(2, first if last.value == 0 else last, base)
        return "trapezoid", _part(2, first + last, base)

    def _layers(self) -> Iterator[Area]:
        """A triangle from each end moment, and the bulge that the line load adds over them."""
        M, length, base = self.M, self.length, self._number(self.length, LENGTH)
        for end, thirds, side in ((0, 1, "left"), (length, 2, "right")):
            omega, centroid = _part(2, self._number(M(end), MOMENT), base), thirds * length / 3
            yield Area(f"triangle of the {side} end", omega, centroid, M(end) / 3, length, True)
        load, chord = -M.derivative().derivative(), Polynomial([M(0), (M(length) - M(0)) / length])
        bulges = [("parabolic", 12, 0, length / 2)]
        if load.degree > 0:
            bulges = [("cubic", 24, 0, 7 * length / 15), ("cubic", 24, length, 8 * length / 15)]
        for shape, divisor, end, centroid in bulges:
            omega = _part(divisor, self._number(load(end), FORCE.over(LENGTH)), base**3)
            height = (M + chord)(centroid) / 2
            yield Area(f"{shape} segment of the load", omega, centroid, height, length, True)

    def _number(self, value: Scalar, powers: Powers) -> Term:
        node = self.measures.with_unit(value, powers)
        return Term(value, node, node)


def _part(divisor: int, height: Term, base: Term) -> Term:
    """1/n · height · base"""
    share = build.divide(number_node(1), number_node(divisor))
    node = build.multiply(build.multiply(share, height.numbers), base.numbers)
    return Term(total([height.value * base.value / divisor]), node, node)
