"""Load symbols. Give the pen REACTION for a reaction."""

import cmath
import math

from mechunits.document.text import Text
from mechunits.figures.arrows import arrow, curved_arrow
from mechunits.figures.canvas import Canvas
from mechunits.figures.geometry import DOWN, UP, Point, between, cross, heading, unit
from mechunits.figures.placement import Spot
from mechunits.figures.style import LOAD, Pen

FORCE_LENGTH = 32.0
LOAD_HEIGHT = 18.0
_ARROW_SPACING = 13.0
_CLEARANCE = 1.2  # so that an arrow stops at the face of a member


def point_load(
    canvas: Canvas,
    at: Point,
    direction: Point,
    text: Text = "",
    pen: Pen = LOAD,
    length: float = FORCE_LENGTH,
    pulling: bool = False,
) -> None:
    """A force with its head at the point or, if pulling, its tail."""
    outward = unit(direction) * (1 if pulling else -1)
    near, far = at + _CLEARANCE * outward, at + length * outward
    arrow(canvas, *((near, far) if pulling else (far, near)), pen._replace(width=1.2), head=7)
    beside = [Spot(far - 5 * outward + 1.5 * outward * s, outward * s) for s in (-1j, 1j)]
    corners = [Spot(far, outward * (1 + side)) for side in (-1j, 1j)]
    canvas.label_among(text, [Spot(far, outward), *beside, *corners], pen.colour)


def couple(
    canvas: Canvas,
    at: Point,
    counter_clockwise: bool,
    text: Text = "",
    pen: Pen = LOAD,
    facing: Point = UP,
    radius: float = 13,
) -> None:
    """A curved arrow round the point, with the middle of its arc on the side it is facing."""
    middle = math.degrees(cmath.phase(facing))
    half = 110 if counter_clockwise else -110
    curved_arrow(canvas, at, radius, middle - half, middle + half, pen._replace(width=1.1))
    sides = [heading(middle + turn) for turn in (0, -45, 45, -90, 90, -135, 135)]
    canvas.label_among(text, [Spot(at + radius * side, side) for side in sides], pen.colour)


def distributed_load(
    canvas: Canvas,
    start: Point,
    end: Point,
    heights: tuple[float, float] = (LOAD_HEIGHT, LOAD_HEIGHT),
    direction: Point = DOWN,
    text: Text = "",
    end_text: Text = "",
    pen: Pen = LOAD,
    pulling: bool = False,
) -> None:
    """A row of arrows with their heads on the line or, if pulling, their tails.

    `heights` are their lengths at the two ends; a negative one acts against `direction`. `text`
    stands over the middle of a uniform load, and over the start of a varying one, whose other end
    takes `end_text`. A load along the line is drawn as a chain of arrows beside it.
    """
    along, outward = unit(end - start), unit(direction) * (1 if pulling else -1)
    count = max(1, round(abs(end - start) / _ARROW_SPACING))
    feet = [between(start, end, index / count) for index in range(count + 1)]
    sizes = [heights[0] + (heights[1] - heights[0]) * index / count for index in range(count + 1)]
    if abs(cross(along, outward)) < 0.2:
        outward = along * 1j
        tops = _chain(canvas, feet, [unit(direction) * size for size in sizes], outward, pen)
    else:
        tops = _comb(canvas, feet, [outward * size for size in sizes], pulling, pen)
    sides = [outward if height >= 0 else -outward for height in heights]
    if heights[0] == heights[1]:
        points = [between(*tops, share) for share in (0.5, 0.3, 0.7, 0.1, 0.9)]
        canvas.label_among(text, [Spot(point, sides[0]) for point in points], pen.colour)
        return
    for words, top, side, away in zip((text, end_text), tops, sides, (-along, along), strict=True):
        canvas.label(words, top, (side, side + away, side - away, away), pen.colour)


def _comb(
    canvas: Canvas, feet: list[Point], rises: list[Point], pulling: bool, pen: Pen
) -> tuple[Point, Point]:
    """Arrows standing on the line, joined at their far ends; returns the ends of that join."""
    pen = pen._replace(width=0.6)
    for foot, rise in zip(feet, rises, strict=True):
        if abs(rise) > 4:
            near, far = foot + _CLEARANCE * unit(rise), foot + rise
            arrow(canvas, *((near, far) if pulling else (far, near)), pen, head=4.5)
    tops = feet[0] + rises[0], feet[-1] + rises[-1]
    canvas.line(*tops, pen)
    return tops


def _chain(
    canvas: Canvas, feet: list[Point], forces: list[Point], side: Point, pen: Pen
) -> tuple[Point, Point]:
    """Arrows end to end beside the line; returns the ends of their outer edge."""
    for index in range(len(feet) - 1):
        middle = between(feet[index], feet[index + 1]) + 5 * side
        half = 0.4 * abs(feet[1] - feet[0]) * unit(forces[index] + forces[index + 1])
        arrow(canvas, middle - half, middle + half, pen._replace(width=0.6), head=4.5)
    return feet[0] + 7 * side, feet[-1] + 7 * side
