"""A section drawn with its dimensions, centroid and axes."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise

from mechunits.document.blocks import Figure
from mechunits.document.recorder import shown
from mechunits.document.tables import column_of
from mechunits.document.text import Text
from mechunits.figures.canvas import Canvas
from mechunits.figures.dimensions import dimension
from mechunits.figures.geometry import DOWN, LEFT, RIGHT, UP, Box, Point, arc_points, fit, heading
from mechunits.figures.placement import Spot
from mechunits.figures.style import AXIS, BLUE, GREY_TINT, INK, OUTLINE, WHITE
from mechunits.mechanics.sections.fibres import is_skew
from mechunits.mechanics.sections.overview import heading as title_of
from mechunits.mechanics.sections.pieces import Disc, Piece, Vertex
from mechunits.mechanics.sections.scalars import Scalar, total
from mechunits.mechanics.sections.section import Section
from mechunits.mechanics.sections.sketch import sketcher, symbols_in
from mechunits.mechanics.sections.worked import dimension_symbols
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.values import value_node

_ROW = 21.0  # from the outline to a dimension line, and from that to the next
_LONGEST_CHAIN = 7


def draw(section: Section) -> Figure:
    """The dimensioned drawing."""
    drawing = _Drawing(section)
    drawing.outlines()
    if section._dimensions:
        drawing.named_dimensions()
    else:
        drawing.chained_dimensions()
        drawing.part_numbers()
    drawing.centroid()
    scale = ", not to scale" if len(symbols_in(section)) > 1 else ""
    return drawing.canvas.figure(f"{title_of(section)}{scale}")


class _Drawing:
    def __init__(self, section: Section) -> None:
        self.section, self.canvas, self.number = section, Canvas(), sketcher(section)
        points = [self._sketched(point) for piece in section._outlines for point in piece.points]
        is_simple = len(points) <= 8 and bool(section._dimensions)
        self.to_page = fit(points, *((130, 80) if is_simple else (190, 135)))
        self.box = Box.around(map(self.to_page, points))

    def outlines(self) -> None:
        """Larger pieces first, so that a hole covers its solid and a core covers its hole."""
        rings = [(self._ring(piece), piece.sign) for piece in self.section._outlines]
        for ring, sign in sorted(rings, key=lambda item: _painting_order(*item)):
            self.canvas.polygon(ring, OUTLINE, GREY_TINT if sign > 0 else WHITE)

    def named_dimensions(self) -> None:
        """Each defining dimension, where the shape has it."""
        section, symbols = self.section, dimension_symbols(self.section)
        for key, value in section._dimensions.items():
            length = abs(self._place((section._si(key), 0)) - self._place((0, 0)))
            start, direction, offset = self._position(key, length)
            text = build.equation(symbols.get(key, name(key)), shown(value))
            dimension(self.canvas, start, start + length * direction, text, offset)

    def _position(self, key: str, length: float) -> tuple[Point, Point, Point]:
        """Where a dimension starts, its direction, and the offset of its line."""
        low, high = self.box.corners
        if key == "t_w":
            web = min(self.section._parts[:2], key=lambda part: self.number(part.y))
            middle = self._place((web.x, web.y)).real
            return complex(middle - length / 2, low.imag + 0.27 * self.box.height), RIGHT, 0j
        top_left = complex(low.real, high.imag)
        return {
            "h": (low, UP, _ROW * LEFT),
            "b": (top_left, RIGHT, _ROW * UP)
            if self._is_top_heavy()
            else (low, RIGHT, _ROW * DOWN),
            "d": (low + 0.5j * self.box.height, RIGHT, (self.box.height / 2 + _ROW) * DOWN),
            "t": (high - self.box.width / 2, DOWN, (self.box.width / 2 + 8) * RIGHT),
            "t_f": (high, DOWN, 0.5 * _ROW * RIGHT),
        }[key]

    def _is_top_heavy(self) -> bool:
        return self._centre.imag > self.box.centre.imag + 0.01

    def chained_dimensions(self) -> None:
        """From edge to edge along the bottom and the left, and overall."""
        low = self.box.corners[0]
        for index, along, outward in ((0, RIGHT, DOWN), (1, UP, LEFT)):
            stops = self._stops(index)
            chains = [stops] if 2 < len(stops) <= _LONGEST_CHAIN else []
            for row, chain in enumerate([*chains, [stops[0], stops[-1]]], 1):
                for (a, b), text in zip(pairwise(chain), self._lengths(chain), strict=True):
                    start, end = (low + along * self._from_corner(c, index) for c in (a, b))
                    dimension(self.canvas, start, end, text, row * _ROW * outward)

    def _stops(self, index: int) -> list[Scalar]:
        """The distinct x or y of the corners; of a part with many, only its extremes."""
        stops: dict[float, Scalar] = {}
        for piece in self.section._outlines:
            values = sorted((point[index] for point in piece.points), key=self.number)
            if isinstance(piece, Disc) and piece.sign < 0:
                values = [piece.centre[index]]
            elif isinstance(piece, Disc) or len(values) > 16:
                values = [values[0], values[-1]]
            stops |= {round(self._from_corner(value, index), 3): value for value in values}
        return [stops[place] for place in sorted(stops)]

    def _from_corner(self, coordinate: Scalar, index: int) -> float:
        point = self._place((coordinate, coordinate))
        return point.imag if index else point.real

    def _lengths(self, chain: list[Scalar]) -> list[Text]:
        lengths = [self.section._sized(total((b, -a)), 1) for a, b in pairwise(chain)]
        return [value_node(lengths[0])] if len(chain) == 2 else column_of("", lengths)[1:]

    def part_numbers(self) -> None:
        """The numbers that the parts have in the tables."""
        parts = self.section._parts
        for number, part in enumerate(parts if len(parts) > 1 else (), 1):
            middle = self._place((part.x, part.y))
            box = Box.around(point for piece in part.pieces for point in self._ring(piece))
            aside = 0.25 * (box.width if box.width > box.height else box.height * UP)
            sides = (0j, RIGHT, UP, LEFT, DOWN)
            spots = [Spot(at, side) for side in sides for at in (middle + aside, middle - aside)]
            self.canvas.label_among(f"({number})", spots, BLUE, size=8)

    def centroid(self) -> None:
        """The centroid with its axes, and the principal axes where they differ."""
        centre, box = self._centre, self.box.grown(5)
        axes: list[tuple[str, Point]] = [("x", RIGHT), ("y", UP)]
        if is_skew(self.section):
            I_x, I_y, I_xy = (self.number(self.section._si(k)) for k in ("I_x", "I_y", "I_xy"))
            major = heading(math.degrees(math.atan2(-2 * I_xy, I_x - I_y)) / 2)
            axes += [("1", major), ("2", major * 1j)]
        for label, way in axes:
            pen = AXIS if label in "xy" else AXIS._replace(colour=BLUE, dashes="3 2")
            tail, tip = (_exit(box, centre, sign * way) for sign in (-1, 1))
            self.canvas.line(tail, tip, pen)
            self.canvas.label(name(label), tip, (way, way * 1j, way * -1j), pen.colour)
        self.canvas.circle(centre, 1.5, None, INK)
        corners = (UP + RIGHT, UP + LEFT, DOWN + RIGHT, DOWN + LEFT)
        self.canvas.label(name("C"), centre, corners)

    @property
    def _centre(self) -> Point:
        return self._place((self.section._si("x_c"), self.section._si("y_c")))

    def _sketched(self, point: Vertex) -> Point:
        return complex(self.number(point[0]), self.number(point[1]))

    def _place(self, point: Vertex) -> Point:
        return self.to_page(self._sketched(point))

    def _ring(self, piece: Piece) -> list[Point]:
        points = [self._place(point) for point in piece.points]
        if isinstance(piece, Disc):
            centre = self._place(piece.centre)
            return arc_points(centre, abs(points[0] - centre), 0, 360)
        return points


def _painting_order(ring: Iterable[Point], sign: int) -> float:
    box = Box.around(ring)
    return -box.width * box.height


def _exit(box: Box, start: Point, way: Point) -> Point:
    """Where a ray from inside the box leaves it."""
    return start + way * min(_distances(box, start, way))


def _distances(box: Box, start: Point, way: Point) -> Iterator[float]:
    if abs(way.real) > 1e-9:
        yield ((box.right if way.real > 0 else box.left) - start.real) / way.real
    if abs(way.imag) > 1e-9:
        yield ((box.top if way.imag > 0 else box.bottom) - start.imag) / way.imag
