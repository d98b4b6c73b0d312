"""Lay out several views of one structure."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from mechunits.document.blocks import Figure
from mechunits.document.text import Text
from mechunits.figures.canvas import Canvas
from mechunits.figures.geometry import DOWN, Box
from mechunits.figures.style import DRAWING_WIDTH
from mechunits.mechanics.frames.drawing.scene import Scene
from mechunits.mechanics.frames.structure import Structure

_HALF = 130 + 105j  # the room for a structure that shares the page's width with another
_GAP = 62.0
_SHORTEST_MEMBER = 38.0  # that leaves room for its labels


class View(NamedTuple):
    """Something to draw on a scene, and its title."""

    draw: Callable[[Scene], None]
    title: Text = ""


def figures_of(structure: Structure, views: Sequence[View]) -> list[Figure]:
    """A figure for each row of views: two to a row where the structure is compact enough."""
    across = 2 if _shortest(structure, _HALF) >= _SHORTEST_MEMBER and not _is_wide(structure) else 1
    rows = [views[start : start + across] for start in range(0, len(views), across)]
    return [_row(structure, row, _HALF if across > 1 else full_size(structure)) for row in rows]


def full_size(structure: Structure) -> complex:
    """The room for a structure that stands alone: more, if its members would be short."""
    usual = complex(DRAWING_WIDTH, 130)
    growth = max(1.0, 1.3 * _SHORTEST_MEMBER / _shortest(structure, usual))
    return complex(min(1.15, growth) * usual.real, min(2.6, growth) * usual.imag)


def _row(structure: Structure, views: Sequence[View], size: complex) -> Figure:
    canvas, left, middles = Canvas(), 0.0, []
    for view in views:
        scene = Scene(canvas, structure, size, left)
        view.draw(scene)
        middles.append(scene.box.centre.real)
        left = canvas.bounds().right + _GAP
    foot = canvas.bounds().bottom - 3
    for view, middle in zip(views, middles, strict=True):
        if view.title:
            canvas.text(view.title, complex(middle, foot), DOWN)
    return canvas.figure()


def _extent(structure: Structure) -> Box:
    return Box.around(complex(*at) for at in structure.example.nodes.values())


def _is_wide(structure: Structure) -> bool:
    box = _extent(structure)
    return box.width > 2.6 * box.height


def _shortest(structure: Structure, size: complex) -> float:
    """How long on the page a typical short member would be."""
    box, lengths = _extent(structure), sorted(e.length for e in structure.example.elements)
    return float(lengths[len(lengths) // 4] / max(box.width / size.real, box.height / size.imag))
