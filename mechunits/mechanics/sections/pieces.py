"""The outlines that sections are made of, in SI units. A piece of sign −1 is taken away."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from mechunits.mechanics.sections.scalars import Scalar, pi_like
from mechunits.units.functions import asin
from mechunits.units.symbols import is_symbolic

Vertex = tuple[Scalar, Scalar]


class Motion(NamedTuple):
    """A turn or a reflection about the origin, [[xx, xy], [yx, yy]], and then a shift."""

    xx: Scalar = 1
    xy: Scalar = 0
    yx: Scalar = 0
    yy: Scalar = 1
    shift: Vertex = (0, 0)

    def of(self, point: Vertex) -> Vertex:
        """Where a point goes."""
        (x, y), (right, up) = point, self.shift
        return self.xx * x + self.xy * y + right, self.yx * x + self.yy * y + up

    @property
    def reflects(self) -> bool:
        return bool(self.xx * self.yy - self.xy * self.yx < 0)


SWAP_AXES = Motion(0, 1, 1, 0)


class Side(NamedTuple):
    """A straight edge, lower end first. Its sign is +1 if the material is on its left."""

    foot: Vertex
    head: Vertex
    sign: int

    @property
    def span(self) -> tuple[Scalar, Scalar]:
        """The lowest and the highest y."""
        return self.foot[1], self.head[1]

    def crossings(self, y: Scalar) -> list[tuple[Scalar, int]]:
        """Each x at this level, with +1 where material ends and −1 where it starts."""
        return [(self._x_at(y), self.sign)]

    def strip(self, low: Scalar, high: Scalar) -> tuple[Scalar, Scalar]:
        """Its share of the area between two levels, and of the first moment about y = 0."""
        x_low, x_high, height = self._x_at(low), self._x_at(high), self.sign * (high - low)
        moment = x_low * (2 * low + high) + x_high * (low + 2 * high)
        return height * (x_low + x_high) / 2, height * moment / 6

    def _x_at(self, y: Scalar) -> Scalar:
        (x_0, y_0), (x_1, y_1) = self.foot, self.head
        return x_0 + (x_1 - x_0) * (y - y_0) / (y_1 - y_0)


class Ring(NamedTuple):
    """A polygon whose points run counter-clockwise."""

    points: tuple[Vertex, ...]
    sign: int = 1

    def mapped(self, place: Callable[[Vertex], Vertex], reflects: bool = False) -> Ring:
        """The ring with each point put elsewhere."""
        return Ring(tuple(map(place, self.points))[:: -1 if reflects else 1], self.sign)

    @property
    def edges(self) -> list[tuple[Vertex, Vertex]]:
        """Each point with the next."""
        return list(zip(self.points, (*self.points[1:], self.points[0]), strict=True))

    @property
    def sides(self) -> list[Side]:
        """The edges that are not level."""
        return [
            Side(a, b, self.sign) if a[1] < b[1] else Side(b, a, -self.sign)
            for a, b in self.edges
            if a[1] != b[1]
        ]


class Disc(NamedTuple):
    """A circle, which also serves as its own one side."""

    centre: Vertex
    radius: Scalar
    sign: int = 1

    def mapped(self, place: Callable[[Vertex], Vertex], reflects: bool = False) -> Disc:
        """The disc with its centre put elsewhere."""
        return self._replace(centre=place(self.centre))

    @property
    def points(self) -> tuple[Vertex, ...]:
        """The ends of its level and upright diameters."""
        (x, y), r = self.centre, self.radius
        return (x + r, y), (x, y + r), (x - r, y), (x, y - r)

    @property
    def sides(self) -> list[Disc]:
        return [self]

    @property
    def span(self) -> tuple[Scalar, Scalar]:
        """The lowest and the highest y."""
        return self.centre[1] - self.radius, self.centre[1] + self.radius

    def crossings(self, y: Scalar) -> list[tuple[Scalar, int]]:
        """Each x at this level, with +1 where material ends and −1 where it starts."""
        half_chord = self.radius * self._sine_and_cosine(y)[1]
        return [(self.centre[0] - half_chord, -self.sign), (self.centre[0] + half_chord, self.sign)]

    def strip(self, low: Scalar, high: Scalar) -> tuple[Scalar, Scalar]:
        """The area between two levels, and its first moment about y = 0."""
        (sin_0, cos_0), (sin_1, cos_1) = map(self._sine_and_cosine, (low, high))
        swept = asin(sin_1).magnitude - asin(sin_0).magnitude
        area = self.radius**2 * (swept + sin_1 * cos_1 - sin_0 * cos_0)
        moment = 2 * self.radius**3 * (cos_0**3 - cos_1**3) / 3 + area * self.centre[1]
        return self.sign * area, self.sign * moment

    @property
    def area(self) -> Scalar:
        return pi_like(self.radius) * self.radius**2

    def _sine_and_cosine(self, y: Scalar) -> tuple[Scalar, Scalar]:
        sine = max(-1, min(1, (y - self.centre[1]) / self.radius))
        if is_symbolic(y - self.radius):
            from sympy import sqrt, sympify

            return sympify(sine), sqrt(1 - sine**2)
        return sine, (1 - sine**2) ** 0.5


Piece = Ring | Disc
