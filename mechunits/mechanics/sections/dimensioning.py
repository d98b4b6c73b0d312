"""The dimension lines of a section's drawing."""

from itertools import pairwise

from mechunits.document.tables import column_of
from mechunits.document.text import Text
from mechunits.figures.canvas import Canvas
from mechunits.figures.dimensions import dimension
from mechunits.figures.geometry import DOWN, LEFT, RIGHT, UP, Point
from mechunits.mechanics.sections.pieces import Disc
from mechunits.mechanics.sections.scalars import Scalar, total
from mechunits.mechanics.sections.sketch import Sketch
from mechunits.mechanics.sections.worked import dimension_equations
from mechunits.notation.values import value_node

_ROW = 21.0  # from the outline to a dimension line, and from that to the next
_LONGEST_CHAIN = 7
_MANY_CORNERS = 16


def named_dimensions(canvas: Canvas, sketch: Sketch) -> None:
    """Each defining dimension, where the shape has it."""
    for key, text in dimension_equations(sketch.section).items():
        length = abs(sketch.place((sketch.section._si(key), 0)) - sketch.place((0, 0)))
        start, direction, offset = _position(sketch, key, length)
        dimension(canvas, start, start + length * direction, text, offset)


def _position(sketch: Sketch, key: str, length: float) -> tuple[Point, Point, Point]:
    """Where a dimension starts, its direction, and the offset of its line."""
    width, height = sketch.box.width, sketch.box.height
    if key == "t_w":
        webs = [p for p in sketch.section._parts if "flange" not in p.label]
        middle = sketch.place((webs[-1].x, 0)).real
        return complex(middle - length / 2, 0.27 * height), RIGHT, 0j
    is_top_heavy = sketch.centroid.imag > 0.501 * height
    return {
        "h": (0j, UP, _ROW * LEFT),
        "b": (height * UP, RIGHT, _ROW * UP) if is_top_heavy else (0j, RIGHT, _ROW * DOWN),
        "d": (height / 2 * UP, RIGHT, (height / 2 + _ROW) * DOWN),
        "t": (complex(width / 2, height), DOWN, (width / 2 + 8) * RIGHT),
        "t_f": (complex(width, height), DOWN, _ROW / 2 * RIGHT),
    }[key]


def chained_dimensions(canvas: Canvas, sketch: Sketch) -> None:
    """From edge to edge along the bottom and the left, and overall."""
    for index, along, outward in ((0, RIGHT, DOWN), (1, UP, LEFT)):
        stops = _stops(sketch, index)
        chains = [stops] if 2 < len(stops) <= _LONGEST_CHAIN else []
        for row, chain in enumerate([*chains, [stops[0], stops[-1]]], 1):
            places = [along * _from_corner(sketch, stop, index) for stop in chain]
            for (start, end), text in zip(pairwise(places), _lengths(sketch, chain), strict=True):
                dimension(canvas, start, end, text, row * _ROW * outward)


def _stops(sketch: Sketch, index: int) -> list[Scalar]:
    """The distinct x or y of the corners; of a round hole its centre, of a curve its extremes."""
    stops: dict[float, Scalar] = {}
    for piece in sketch.section._outlines:
        values = sorted((point[index] for point in piece.points), key=sketch.number)
        if isinstance(piece, Disc) and piece.sign < 0:
            values = [piece.centre[index]]
        elif isinstance(piece, Disc) or len(values) > _MANY_CORNERS:
            values = [values[0], values[-1]]
        stops |= {round(_from_corner(sketch, value, index), 3): value for value in values}
    return [stops[place] for place in sorted(stops)]


def _from_corner(sketch: Sketch, coordinate: Scalar, index: int) -> float:
    point = sketch.place((coordinate, coordinate))
    return point.imag if index else point.real


def _lengths(sketch: Sketch, chain: list[Scalar]) -> list[Text]:
    """A chain's lengths are bare numbers, in the unit that the overall length shows."""
    overall, *lengths = (
        sketch.section._sized(total((b, -a)), 1)
        for a, b in ((chain[0], chain[-1]), *pairwise(chain))
    )
    return (
        [value_node(overall)] if len(chain) == 2 else list(column_of("", [overall, *lengths])[2:])
    )
