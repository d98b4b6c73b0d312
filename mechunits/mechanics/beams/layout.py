"""A beam as the solver sees it: plain SI scalars, cut at every point where something changes."""

from collections.abc import Mapping, Sequence
from math import inf
from typing import NamedTuple

from mechunits.errors import ModelError
from mechunits.mechanics.algebra.scalars import Scalar
from mechunits.mechanics.beams.axis import Axis
from mechunits.units.registry import Quantity

RIGID = inf  # test with `is`: the other stiffnesses may be symbols


class Restraint(NamedTuple):
    """A support's stiffnesses: RIGID, a spring's, or 0 for a movement that it leaves free."""

    k: Scalar
    k_rot: Scalar
    settlement: Scalar = 0


class Stretch(NamedTuple):
    """The beam between neighbouring points. Its load is q + q_rate·t at t from its start."""

    length: Scalar
    q: Scalar
    q_rate: Scalar
    EI: Scalar | None
    GA: Scalar | None


class Reaction(NamedTuple):
    """One thing that a support provides: its moment, or else its force."""

    point: int
    is_moment: bool


class Layout(NamedTuple):
    """Everything is filed under the number of its point; forces down, couples counter-clockwise."""

    axis: Axis
    stretches: Sequence[Stretch]
    forces: Mapping[int, Scalar]
    couples: Mapping[int, Scalar]
    restraints: Mapping[int, Restraint]
    hinges: frozenset[int]
    couple_side: int = 1  # which side of a hinge takes a couple put on it: −1 is the left

    @property
    def reactions(self) -> list[Reaction]:
        """What the supports provide, from left to right."""
        return [
            Reaction(point, is_moment)
            for point, (k, k_rot, _) in sorted(self.restraints.items())
            for is_moment, stiffness in ((False, k), (True, k_rot))
            if stiffness != 0
        ]

    @property
    def indeterminacy(self) -> int:
        """How many more reactions there are than equations of equilibrium."""
        return len(self.reactions) - 2 - len(self.hinges)

    @property
    def span_ends(self) -> list[int]:
        """The points that bound the spans and overhangs."""
        return sorted(
            {0, self.axis.last, *(p for p, held in self.restraints.items() if held.k != 0)}
        )

    @property
    def has_EI(self) -> bool:
        """Whether the bending stiffness is known all along."""
        return all(stretch.EI is not None for stretch in self.stretches)

    @property
    def is_plain(self) -> bool:
        """Whether it has no stiffness or settlement at all, so that EI only scales movements."""
        uniform = all(stretch.EI is None and stretch.GA is None for stretch in self.stretches)
        givens = (given for restraint in self.restraints.values() for given in restraint)
        return uniform and all(given is RIGID or given == 0 for given in givens)

    def stiffness(self, reaction: Reaction) -> Scalar:
        """The stiffness behind a reaction."""
        restraint = self.restraints[reaction.point]
        return restraint.k_rot if reaction.is_moment else restraint.k

    def support_at(self, at: Quantity) -> int:
        """The number of the point at which a support is expected."""
        axis = self.axis
        x = axis.arithmetic.scalar(at, "at")
        point, offset = axis.locate(x, "the support")
        if offset != 0 or point not in self.restraints:
            places = [axis.text(axis.points[point]) for point in sorted(self.restraints)[:12]]
            raise ModelError(
                f"there is no support at {axis.text(x)}",
                f"give a support's position: {', '.join(places)}",
            )
        return point

    def loose_part(self) -> tuple[int, int] | None:
        """The end points of a part that can move without bending; None if the beam is stable.

        A rigid part between hinges needs two restraints, at least one of them vertical. With one
        only, it must be able to lean on the next part through their hinge.
        """
        start, held, clamped = 0, set(), False
        for point in sorted({*self.restraints, *self.hinges, self.axis.last}):
            k, k_rot, _ = self.restraints.get(point, (0, 0, 0))
            held |= {point} if k != 0 else set()
            clamped |= k_rot != 0
            if point in self.hinges or point == self.axis.last:
                count = len(held) + clamped
                if count < 2 and (count == 0 or point in held or point == self.axis.last):
                    return start, point
                start, held, clamped = point, {point} if count > 1 else set(), False
        return None
