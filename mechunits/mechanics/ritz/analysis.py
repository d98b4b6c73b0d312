"""A Ritz problem solved in one arithmetic, beside its exact answer."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from mechunits.mechanics.algebra.arithmetic import UnknownOrderError
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.beams import solution as beams
from mechunits.mechanics.ritz.exact import exact_solutions, value_at
from mechunits.mechanics.ritz.field import Field, Trial
from mechunits.mechanics.ritz.numbers import lowered
from mechunits.mechanics.ritz.solver import Solution
from mechunits.mechanics.ritz.structure import Spot, Structure
from mechunits.units.registry import Quantity
from mechunits.units.symbols import is_symbolic

Place = tuple[Spot, Scalar]  # a spot, and a distance to the right of it


class Analysis:
    """Results are plain SI scalars."""

    def __init__(self, structure: Structure, trials: Sequence[Trial]) -> None:
        self.structure, self.arithmetic = structure, structure.arithmetic
        self.is_exact = is_symbolic(structure.arithmetic.one)
        self.field = Field(structure, trials)
        self.solution = Solution(self.field)

    @cached_property
    def exact(self) -> list[beams.Solution]:
        """The exact solution of each beam."""
        return exact_solutions(self.structure)

    def quantity(self, value: Scalar, kind: Any) -> Quantity:
        """A result with its unit."""
        return self.arithmetic.quantity(lowered(value), kind)

    def locate(self, beam: int, x: Quantity, whole: bool = False) -> Place:
        """Where x is. With `whole`, a free symbol may stand for any point of a uniform beam."""
        layout, distance = self.structure.layouts[beam], self.arithmetic.scalar(x, "x")
        try:
            point, offset = layout.axis.locate(distance)
        except UnknownOrderError:
            is_uniform = not layout.hinges and len({part.EI for part in layout.stretches}) == 1
            if not (is_uniform if whole else layout.axis.last == 1):
                raise
            point, offset = 0, distance
        return Spot(beam, point), offset

    def approximate(self, place: Place, order: int = 0) -> Scalar:
        """The Ritz deflection, or a derivative of it."""
        return lowered(self.solution.derivative(place[0], order, place[1]))

    def EI(self, spot: Spot) -> Scalar:
        """The bending stiffness just right of a spot, or at the right end just left of it."""
        stretches = self.structure.layouts[spot.beam].stretches
        return stretches[min(spot.point, len(stretches) - 1)].EI

    def exact_deflection(self, place: Place) -> Scalar:
        """The exact deflection."""
        return value_at(self.exact[place[0].beam].deflection, place[0].point, place[1])

    def error(self, place: Place) -> Scalar | None:
        """The Ritz deflection's excess as a share of the exact one; None where that is zero."""
        exact = self.exact_deflection(place)
        return total([total([self.approximate(place), -exact]) / exact]) if exact != 0 else None
