"""Support symbols. `toward` is the direction from the supported point to the ground."""

from mechunits.figures.canvas import Canvas
from mechunits.figures.geometry import DOWN, LEFT, Point, heading, unit
from mechunits.figures.style import OUTLINE, THIN, WHITE, Pen

SUPPORT_DEPTH = 17.0  # how far a pin or a roller reaches, with its ground
SPRING_LENGTH = 26.0
_WIRE = Pen(width=0.7)


def ground(canvas: Canvas, at: Point, toward: Point = DOWN, width: float = 20) -> None:
    """A line through the point, hatched on its far side."""
    down = unit(toward)
    along = down * 1j
    canvas.line(at - along * width / 2, at + along * width / 2, OUTLINE)
    count = max(1, round(width / 3.5))
    for index in range(count + 1):
        foot = at + along * width * (index / count - 0.5)
        canvas.line(foot, foot + 3.5 * (down - along), THIN)


def hinge(canvas: Canvas, at: Point, radius: float = 2.4) -> None:
    """An open circle. Draw it after the members that it joins."""
    canvas.circle(at, radius, OUTLINE, WHITE)


def pin(canvas: Canvas, at: Point, toward: Point = DOWN) -> None:
    """A triangle standing on the ground."""
    ground(canvas, _triangle(canvas, at, toward, 12), toward)


def roller(canvas: Canvas, at: Point, toward: Point = DOWN) -> None:
    """A triangle on wheels."""
    down, radius = unit(toward), 1.8
    base = _triangle(canvas, at, toward, 9.5)
    for side in (1j, -1j):
        canvas.circle(base + down * (radius + 3.3 * side), radius, _WIRE, WHITE)
    ground(canvas, base + 2 * radius * down, toward)


def fixed(canvas: Canvas, at: Point, toward: Point = LEFT) -> None:
    """A wall."""
    ground(canvas, at, toward, 26)


def slider(canvas: Canvas, at: Point, toward: Point = LEFT) -> None:
    """A plate on wheels: it slides along the ground and cannot turn."""
    down, radius = unit(toward), 1.8
    canvas.line(at - 9j * down, at + 9j * down, Pen(width=1.4))
    for side in (1j, -1j):
        canvas.circle(at + down * (radius + 0.6 + 5 * side), radius, _WIRE, WHITE)
    ground(canvas, at + (2 * radius + 0.8) * down, toward, 26)


def spring(canvas: Canvas, at: Point, toward: Point = DOWN, length: float = SPRING_LENGTH) -> None:
    """A zigzag from the point to the ground."""
    down, lead, turns = unit(toward), 0.18 * length, 6
    pitch = (length - 2 * lead) / turns
    zigzag = [complex(lead + pitch * (i + 0.5), 4 * (-1) ** i) for i in range(turns)]
    canvas.polyline([at + down * p for p in (0, lead, *zigzag, length - lead, length)], _WIRE)
    ground(canvas, at + length * down, toward, 16)


def rotational_spring(canvas: Canvas, at: Point, toward: Point = DOWN) -> None:
    """A spiral round the point, with its outer end on the ground."""
    down, steps, radius = unit(toward), 60, 10.0
    spiral = [radius * i / steps * heading(12 * i) for i in range(steps + 1)]
    canvas.polyline([at + down * point for point in (*spiral, radius + 7)], _WIRE)
    ground(canvas, at + (radius + 7) * down, toward, 10)


def _triangle(canvas: Canvas, at: Point, toward: Point, height: float) -> Point:
    """Draw it with its apex at the point, and return the middle of its base."""
    down = unit(toward) * height
    canvas.polygon((at, at + down * (1 + 0.6j), at + down * (1 - 0.6j)), OUTLINE, WHITE)
    return at + down
