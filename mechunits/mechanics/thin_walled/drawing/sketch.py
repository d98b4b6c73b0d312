"""What every drawing of a section has: its walls, booms and the names of its nodes."""

from mechunits.figures.canvas import AROUND, Canvas
from mechunits.figures.geometry import Box, Point, cross, edges, fit, unit
from mechunits.figures.placement import Spot
from mechunits.figures.style import INK, Pen
from mechunits.mechanics.thin_walled.analysis import Analysis
from mechunits.mechanics.thin_walled.paths import Position

_MOST_LABELS = 40  # with more walls than this, the values are left to the tables
_WALL = Pen(width=1.3)
_BOOM_RADIUS = 3.4


class Sketch:
    """A section placed on a canvas."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.geometry = analysis, analysis.geometry
        self.layout = layout = analysis.geometry.layout
        self.canvas = Canvas()
        self.is_crowded = len(layout.ends) > _MOST_LABELS
        model = [point for trace in layout.traces for point in trace]
        roomy = len(layout.ends) > 5
        self._place = fit(model, 300 if roomy else 220, 150 if roomy else 120)
        self.traces = [list(map(self._place, trace)) for trace in layout.traces]
        self.points = {node: self._place(point) for node, point in layout.points.items()}
        self.box = Box.around(map(self._place, model))

    def place(self, position: Position) -> Point:
        """Where a point of the section is on the page."""
        return self._place(self.geometry.sketched(position))

    def is_near(self, point: Point) -> bool:
        """Whether a point can be drawn without making the picture much larger."""
        return self.box.grown(75).overlaps(Box.around([point]))

    def along(self, wall: int, share: float) -> tuple[Point, Point]:
        """The point this share of the way along a wall, and the wall's direction there."""
        trace = self.traces[wall]
        piece = min(int(share * (len(trace) - 1)), len(trace) - 2)
        step = trace[piece + 1] - trace[piece]
        return trace[piece] + step * (share * (len(trace) - 1) - piece), unit(step)

    def outward(self, wall: int) -> Point:
        """The quarter turn, ±1j, from a wall's direction to its outer side."""
        if len(borders := self.analysis.cells.borders.get(wall, [])) == 1:
            return -1j * borders[0][1]
        point, direction = self.along(wall, 0.5)
        away = point - self.place(self.analysis.inertia.centroid) + 1e-3 * (1 + 0.5j)
        return 1j if cross(direction, away) > 0 else -1j

    def cell_centre(self, cell: int) -> Point:
        """The centroid of a cell's outline."""
        sides = edges(list(map(self._place, self.layout.outline(self.layout.cells[cell]))))
        return sum((a + b) * cross(a, b) for a, b in sides) / (3 * sum(cross(*s) for s in sides))

    def draw_walls(self) -> None:
        """The mid-lines, the booms and, unless they crowd, the nodes' names."""
        for trace in self.traces:
            self.canvas.polyline(trace, _WALL)
        for node, point in self.points.items():
            radius = _BOOM_RADIUS if node in self.geometry.booms else 1.2
            self.canvas.circle(point, radius, None, INK)
            if self.is_crowded:
                continue
            taken = sum(unit(w[1] - w[0]) for w in map(self.layout.walk, self.layout.leaving[node]))
            free = -unit(taken) if abs(taken) > 0.3 else unit(point - self.box.centre)
            sides = [side for side in (free, *AROUND) if side]
            spots = [Spot(point + radius * unit(side), side) for side in sides]
            self.canvas.label_among(node, spots)

    def mark(self, point: Point, letter: str, colour: str) -> None:
        """A small cross with a letter."""
        for arm in (3 + 3j, 3 - 3j):
            self.canvas.line(point - 0.8 * arm, point + 0.8 * arm, Pen(colour, 0.8))
        self.canvas.label(letter, point, AROUND[4:] + AROUND[:4], colour)
