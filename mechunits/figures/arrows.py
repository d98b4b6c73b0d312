"""Straight and curved arrows."""

import math

from mechunits.figures.canvas import Canvas
from mechunits.figures.geometry import Point, heading, unit
from mechunits.figures.style import OUTLINE, Pen

HEAD = 6.0


def arrowhead(canvas: Canvas, tip: Point, direction: Point, pen: Pen, length: float = HEAD) -> None:
    """A filled head with its point at `tip`."""
    back = -unit(direction) * length
    corners = (tip, tip + back * (1 + 0.3j), tip + back * (1 - 0.3j))
    canvas.polygon(corners, Pen(pen.colour, 0.2, weight=pen.weight), pen.colour)


def arrow(canvas: Canvas, tail: Point, tip: Point, pen: Pen = OUTLINE, head: float = HEAD) -> None:
    """A straight arrow. A short one gets a smaller head."""
    head = min(head, 0.8 * abs(tip - tail))
    canvas.line(tail, tip - unit(tip - tail) * head * 0.8, pen)
    arrowhead(canvas, tip, tip - tail, pen, head)


def curved_arrow(
    canvas: Canvas, centre: Point, radius: float, start: float, end: float, pen: Pen = OUTLINE
) -> None:
    """An arrow along an arc, with its head at `end`; degrees, counter-clockwise from the right."""
    head = min(HEAD, 0.6 * radius)
    neck = end - math.copysign(math.degrees(0.9 * head / radius), end - start)
    canvas.arc(centre, radius, start, neck, pen)
    arrowhead(canvas, centre + radius * heading(end), heading(end) - heading(neck), pen, head)
