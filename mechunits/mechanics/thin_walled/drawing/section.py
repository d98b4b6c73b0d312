"""A section with its dimensions, cells and centroid."""

from collections.abc import Mapping
from typing import Any

from mechunits.document.blocks import Figure
from mechunits.document.recorder import shown, symbol_of
from mechunits.document.text import Text, join
from mechunits.figures.arrows import arrow
from mechunits.figures.dimensions import chains
from mechunits.figures.geometry import RIGHT, UP, Point
from mechunits.figures.placement import Spot
from mechunits.figures.style import BLUE, GREY, THIN
from mechunits.mechanics.algebra.scalars import total
from mechunits.mechanics.thin_walled.analysis import Analysis
from mechunits.mechanics.thin_walled.drawing.sketch import Sketch
from mechunits.mechanics.thin_walled.paths import Arc
from mechunits.mechanics.thin_walled.worked.writing import Writer, cell_name
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Node
from mechunits.units.kinds import Length
from mechunits.units.registry import Quantity

_LONGEST_CHAIN = 7  # of dimensions; beyond it, only the overall size is given
_AXIS_LENGTH = 20


def section_figure(analysis: Analysis) -> Figure:
    """Sizes that all walls or all booms share go in the caption, and others on the drawing."""
    sketch, section = Sketch(analysis), analysis.geometry.section
    sketch.draw_walls()
    sketch.mark(sketch.place(analysis.inertia.centroid), "C", BLUE)
    thicknesses = dict(enumerate(wall.t for wall in section.walls))
    same_t, same_B = _shared(thicknesses, "t"), _shared(section.booms, "B")
    if not sketch.is_crowded:
        _label_walls(sketch, {} if same_t else thicknesses)
        for node, area in {} if same_B else section.booms.items():
            sketch.canvas.label(shown(area), sketch.points[node], colour=GREY)
    label_cells(sketch)
    _dimensions(sketch)
    origin = _axes(sketch)
    walls: Text = ("Walls ", same_t, ".") if same_t else ""
    booms: Text = ("Booms ", same_B, ".") if same_B else ""
    scale = "Not to scale." * section.has_symbols()
    return sketch.canvas.figure(join(" ", walls, booms, f"C is the centroid{origin}.", scale))


def label_cells(sketch: Sketch) -> None:
    """The cells' numerals, if there are several."""
    if len(sketch.layout.cells) > 1 and not sketch.is_crowded:
        for cell in range(len(sketch.layout.cells)):
            centre = sketch.cell_centre(cell)
            spots = [Spot(centre + shift) for shift in (0, -16j, 16j, -16, 16)]
            sketch.canvas.label_among(cell_name(cell), spots, GREY, 10)


def _shared(values: Mapping[Any, Quantity], symbol: str) -> Node | None:
    first = next(iter(values.values()), None)
    if first is None or any(value != first for value in values.values()):
        return None
    return build.equation(symbol_of(first) or name(symbol), shown(first))


def _label_walls(sketch: Sketch, thicknesses: Mapping[int, Quantity]) -> None:
    writer = Writer(sketch.analysis)
    for wall, path in enumerate(sketch.geometry.paths):
        texts = [shown(thicknesses[wall])] if thicknesses else []
        if isinstance(path, Arc):
            texts.append(build.equation(name("R"), writer.node(path.radius, Length)))
        places = [sketch.along(wall, share) for share in (0.5, 0.3, 0.7)]
        turns = sketch.outward(wall), -sketch.outward(wall)
        spots = [Spot(point, way * turn) for turn in turns for point, way in places]
        sketch.canvas.label_among(join(", ", *texts), spots, GREY, 8)


def _dimensions(sketch: Sketch) -> None:
    """A chain below for the nodes' x, and one to the right for their y."""
    node = Writer(sketch.analysis).node
    places = [(at, sketch.geometry.points[key]) for key, at in sketch.points.items()]
    chains(sketch.canvas, places, lambda a, b: node(total([b, -a]), Length), _LONGEST_CHAIN, 8)


def _axes(sketch: Sketch) -> str:
    """The directions of x and y beside the section; returns the words for where the origin is."""
    box = sketch.canvas.bounds()
    corner = complex(box.left - _AXIS_LENGTH - 22, sketch.box.bottom)
    for letter, way in (("x", RIGHT), ("y", UP)):
        arrow(sketch.canvas, corner, corner + _AXIS_LENGTH * way, THIN, head=4)
        sketch.canvas.text(name(letter), corner + _AXIS_LENGTH * way, way)
    origin: Point = sketch.place((0, 0))
    known = {f"node {node}": point for node, point in sketch.points.items()}
    for words, point in {**known, "C": sketch.place(sketch.analysis.inertia.centroid)}.items():
        if abs(point - origin) < 1e-6:
            return " and the origin" if words == "C" else f"; the origin is at {words}"
    if not sketch.is_near(origin):
        return ""
    sketch.mark(origin, "O", GREY)
    return ", and O the origin"
