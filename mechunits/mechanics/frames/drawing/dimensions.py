"""Dimension a frame: a chain of widths beneath it, and one of heights beside it."""

from itertools import pairwise

from mechunits.figures.dimensions import dimension
from mechunits.figures.geometry import Point
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.frames.drawing.scene import Scene
from mechunits.mechanics.frames.structure import Station
from mechunits.mechanics.virtual_work.measures import quantity_of
from mechunits.mechanics.virtual_work.systems import LENGTH
from mechunits.notation.values import value_node

_GAP = 16.0
_MOST = 14  # in a chain; beyond it only the overall size is given


def draw_dimensions(scene: Scene) -> None:
    """Between the nodes and the point loads, clear of all that is drawn."""
    places, box = _places(scene), scene.canvas.bounds()
    for axis in (0, 1):
        by_page = {round((at.real, at.imag)[axis], 3): model[axis] for at, model in places}
        stops = sorted(by_page.items())
        for (near, start), (far, end) in pairwise(
            stops if len(stops) <= _MOST else stops[:: len(stops) - 1]
        ):
            ends = (
                complex(box.right + _GAP, x) if axis else complex(x, box.bottom - _GAP)
                for x in (near, far)
            )
            first, last = ends
            dimension(
                scene.canvas, first, last, value_node(quantity_of(total([end, -start]), LENGTH))
            )


def _places(scene: Scene) -> list[tuple[Point, tuple[Scalar, Scalar]]]:
    structure = scene.structure
    stations = [push.at for push in structure.loading.pushes if isinstance(push.at, Station)]
    places: list[str | Station] = [*structure.nodes, *stations]
    return [(scene.place(at), structure.point(at)) for at in places]
