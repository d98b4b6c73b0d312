"""A filled diagram of ordinates along a baseline: shear, moment, shear flow."""

from collections.abc import Iterable, Sequence

from mechunits.document.text import Text
from mechunits.figures.canvas import Canvas
from mechunits.figures.geometry import Point, between, unit
from mechunits.figures.placement import Spot
from mechunits.figures.style import BLUE_TINT, CURVE, FONT_SIZE, OUTLINE, Pen


def ordinate_diagram(
    canvas: Canvas,
    start: Point,
    end: Point,
    samples: Sequence[tuple[float, float]],
    marks: Iterable[tuple[float, float, Text]] = (),
    pen: Pen = CURVE,
    fill: str | None = BLUE_TINT,
    baseline: Pen | None = OUTLINE,
) -> None:
    """Draw (share of the way from start to end, ordinate in points) samples; a jump is two.

    Positive is to the left of the way from start to end: up, for a baseline drawn rightwards.
    `marks` are the key values, (share, ordinate, text), the most important first: in a crowd the
    first two always print, and the others where there is room.
    """
    along = unit(end - start)

    def place(share: float, ordinate: float) -> Point:
        return between(start, end, share) + 1j * along * ordinate

    curve = [place(*sample) for sample in samples]
    outline = [place(samples[0][0], 0), *curve, place(samples[-1][0], 0)]
    if fill:
        canvas.polygon(outline, None, fill)
    canvas.polyline(outline, pen)
    if baseline:
        canvas.line(start, end, baseline)
    for rank, (share, ordinate, text) in enumerate(marks):
        outward = along * (1j if ordinate >= 0 else -1j)
        sides = (outward, outward + along, outward - along, along, -along)
        spots = [Spot(place(share, ordinate), side) for side in sides]
        canvas.label_among(text, spots, pen.colour, FONT_SIZE - 0.5, optional=rank >= 2)
