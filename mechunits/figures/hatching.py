"""Hatch an area with parallel lines."""

import math
from collections.abc import Iterable, Sequence

from mechunits.figures.canvas import Canvas
from mechunits.figures.geometry import Box, Point, edges, heading
from mechunits.figures.style import HATCH, Pen


def hatch(
    canvas: Canvas,
    rings: Iterable[Sequence[Point]],
    angle: float = 45,
    spacing: float = 4,
    pen: Pen = HATCH,
) -> None:
    """Hatch inside the outlines; one that lies in another is a hole."""
    turn = heading(angle)
    sides = [(a / turn, b / turn) for ring in rings for a, b in edges(ring)]
    box = Box.around(start for start, _ in sides)
    for index in range(math.ceil(box.bottom / spacing), math.ceil(box.top / spacing)):
        y = index * spacing
        crossings = sorted(
            a.real + (b.real - a.real) * (y - a.imag) / (b.imag - a.imag)
            for a, b in sides
            if (a.imag > y) != (b.imag > y)
        )
        for enter, leave in zip(crossings[::2], crossings[1::2], strict=True):
            canvas.line(complex(enter, y) * turn, complex(leave, y) * turn, pen)
