"""Constant flows round the cells: the ones that close the cuts, and the ones that carry torque."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from mechunits.mechanics.algebra.linear import solve
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.thin_walled.geometry import Geometry


class Cells:
    """Cell flows are counter-clockwise. Round each cell, ∮ q ds/t = 2·A·G·θ′."""

    def __init__(self, geometry: Geometry) -> None:
        self.geometry = geometry
        self.borders: dict[int, list[tuple[int, int]]] = defaultdict(list)  # wall: (cell, sign)
        for number, cell in enumerate(geometry.layout.cells):
            for wall, sign in cell.items():
                self.borders[wall].append((number, sign))
        swept = [path.mean(path.arm) for path in geometry.paths]
        self.areas = [
            total([sign * swept[wall] / 2 for wall, sign in cell.items()])
            for cell in geometry.layout.cells
        ]

    @cached_property
    def flexibilities(self) -> list[dict[int, Scalar]]:
        """∮ q ds/t round each cell, for a unit flow round itself and round each neighbour."""
        rows = []
        for cell in self.geometry.layout.cells:
            terms = defaultdict(list)
            for wall, sign in cell.items():
                for other, its_sign in self.borders[wall]:
                    terms[other].append(sign * its_sign * self.geometry.slenderness(wall))
            rows.append({other: total(terms[other]) for other in sorted(terms)})
        return rows

    @cached_property
    def twisting(self) -> list[Scalar]:
        """The cell flows for G·θ′ = 1."""
        return self._flows_for([2 * area for area in self.areas])

    @cached_property
    def J_closed(self) -> Scalar:
        """The torsion constant of the cells."""
        return total([2 * A * flow for A, flow in zip(self.areas, self.twisting, strict=True)])

    @cached_property
    def J(self) -> Scalar:
        """The torsion constant of the cells and of the walls that belong to none."""
        return total([self.J_closed, *map(self.strip, self.geometry.layout.open_walls)])

    def strip(self, wall: int) -> Scalar:
        """The torsion constant of a wall by itself."""
        return self.geometry.paths[wall].length * self.geometry.thickness[wall] ** 3 / 3

    def gaps(self, mean_flows: Sequence[Scalar]) -> list[Scalar]:
        """∮ q ds/t round each cell."""
        slenderness = self.geometry.slenderness
        return [
            total([sign * mean_flows[wall] * slenderness(wall) for wall, sign in cell.items()])
            for cell in self.geometry.layout.cells
        ]

    def closing(self, mean_flows: Sequence[Scalar]) -> list[Scalar]:
        """The cell flows that, added to these, leave every cell untwisted."""
        return self._flows_for([-gap for gap in self.gaps(mean_flows)])

    def in_wall(self, cell_flows: Sequence[Scalar], wall: int) -> Scalar:
        """What the flows of the cells on its two sides add up to in a wall."""
        return total([sign * cell_flows[cell] for cell, sign in self.borders.get(wall, ())])

    def _flows_for(self, gaps: Sequence[Scalar]) -> list[Scalar]:
        return solve(self.flexibilities, gaps) if gaps else []
