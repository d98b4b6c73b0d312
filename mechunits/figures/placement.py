"""Find a free place for each label."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from mechunits.figures.geometry import Box, Point, unit

GAP = 2.5
_DISTANCES = (GAP, 6.0, 11.0, 18.0, 27.0, 38.0)
_FAR = 15.0
_CELL = 40.0
_COLLISION = 100.0  # in the same measure as the order of spots and the distance from them
_SOLID_WEIGHT = 4.0


class Spot(NamedTuple):
    """A point, and the side of it on which a label may stand; side 0 is on the point."""

    at: Point
    side: Point = 0j

    def box(self, size: complex, distance: float = GAP) -> Box:
        """Where a label of this size (width + height j) lies."""
        side = unit(self.side)
        lean_x, lean_y = (max(-1.0, min(1.0, 3 * part)) for part in (side.real, side.imag))
        centre = self.at + side * distance + complex(lean_x * size.real, lean_y * size.imag) / 2
        return Box.around((centre - size / 2, centre + size / 2))


class Choice(NamedTuple):
    """A place for a label, and how badly it collides there."""

    box: Box
    spot: Spot
    distance: float
    collisions: float

    @property
    def leader(self) -> tuple[Point, Point] | None:
        """The line that ties a distant label to its point."""
        at, side = self.spot
        far = side and self.distance > _FAR
        return (at, at + unit(side) * (self.distance - 1)) if far else None


class _Obstacle(NamedTuple):
    start: Point
    end: Point
    weight: float
    solid: bool  # the whole box between start and end, not just the line

    def is_in(self, box: Box) -> bool:
        if self.solid:
            return box.overlaps(Box.around((self.start, self.end)))
        return box.is_crossed_by(self.start, self.end)


class Obstacles:
    """What is on the page so far, filed by grid cell so that a large drawing stays quick."""

    def __init__(self) -> None:
        self._by_cell: dict[tuple[int, int], list[_Obstacle]] = defaultdict(list)

    def add_line(self, start: Point, end: Point, weight: float) -> None:
        """A line that labels should not cross."""
        self._add(_Obstacle(start, end, weight, solid=False))

    def add_box(self, box: Box) -> None:
        """An area that labels should keep out of."""
        self._add(_Obstacle(*box.corners, _SOLID_WEIGHT, solid=True))

    def choose(self, spots: Sequence[Spot], size: complex) -> Choice:
        """The place with the fewest collisions; of those, the nearest and earliest."""
        best: tuple[float, Choice] | None = None
        for distance, (rank, spot) in product(_DISTANCES, enumerate(spots)):
            reluctance = 2 * distance + 8 * rank / len(spots)
            if best and best[0] <= reluctance:
                continue
            box = spot.box(size, distance)
            choice = Choice(box, spot, distance, self._collisions(box.grown(0.7)))
            if choice.leader and self._runs_over_a_label(*choice.leader):
                reluctance += _COLLISION
            cost = reluctance + _COLLISION * choice.collisions
            if best is None or cost < best[0]:
                best = cost, choice
        assert best is not None
        return best[1]

    def _add(self, obstacle: _Obstacle) -> None:
        for cell in _cells(Box.around((obstacle.start, obstacle.end))):
            self._by_cell[cell].append(obstacle)

    def _near(self, box: Box) -> Iterable[_Obstacle]:
        return dict.fromkeys(item for cell in _cells(box) for item in self._by_cell.get(cell, ()))

    def _collisions(self, box: Box) -> float:
        return sum(obstacle.weight for obstacle in self._near(box) if obstacle.is_in(box))

    def _runs_over_a_label(self, start: Point, end: Point) -> bool:
        solids = (item for item in self._near(Box.around((start, end))) if item.solid)
        return any(Box.around((item.start, item.end)).is_crossed_by(start, end) for item in solids)


def _cells(box: Box) -> Iterator[tuple[int, int]]:
    left, bottom, right, top = (int(edge // _CELL) for edge in box)
    return product(range(left, right + 1), range(bottom, top + 1))
