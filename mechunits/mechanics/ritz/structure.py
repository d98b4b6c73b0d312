"""Joined beams as the solvers see them: cut at their links, in one arithmetic."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mechunits.errors import ModelError
from mechunits.mechanics.algebra.arithmetic import Arithmetic
from mechunits.mechanics.algebra.scalars import Scalar
from mechunits.mechanics.beams.beam import Beam
from mechunits.mechanics.beams.cutting import Cut
from mechunits.mechanics.beams.layout import RIGID
from mechunits.mechanics.beams.solution import require_EI
from mechunits.mechanics.ritz.link import Link
from mechunits.units.registry import Quantity


class Spot(NamedTuple):
    """A point of a beam, both by their numbers."""

    beam: int
    point: int


class Tie(NamedTuple):
    """A support or a link, holding one movement: the deflection (order 0) or the slope (1).

    It acts on the movement of its first spot, less that of its second or else `imposed`.
    """

    spots: tuple[Spot, ...]
    order: int
    k: Scalar
    imposed: Scalar = 0

    @property
    def signed_spots(self) -> Iterator[tuple[int, Spot]]:
        """Each spot, with the sign that its movement has in the tie's."""
        return zip((1, -1), self.spots, strict=False)


class Structure:
    """The beams in the order given."""

    def __init__(self, beams: Sequence[Beam], links: Sequence[Link], arithmetic: Arithmetic):
        self.beams, self.arithmetic = beams, arithmetic
        extras: list[list[Quantity]] = [[] for _ in beams]
        for beam, at in (end for link in links for end in (link.first, link.second)):
            extras[self.number(beam)].append(at)
        self.cuts = [Cut(beam, arithmetic, ats) for beam, ats in zip(beams, extras, strict=True)]
        self.layouts = [cut.layout for cut in self.cuts]
        for layout in self.layouts:
            require_EI(layout)
        self.supports = list(self._supports())
        self.links = [tie for link in links for tie in self._ties(link)]

    def number(self, beam: Beam | None) -> int:
        """A beam's place in the list; None stands for the only one."""
        if beam is None and len(self.beams) > 1:
            raise ModelError("there are several beams", "say which: deflection(x, upper)")
        for number, own in enumerate(self.beams):
            if beam is None or beam is own:
                return number
        raise ModelError("that beam is not among those given to Ritz", "list it in beams=[...]")

    def position(self, spot: Spot) -> Scalar:
        """A spot's distance from the left end of its beam."""
        return self.layouts[spot.beam].axis.points[spot.point]

    def length(self, beam: int) -> Scalar:
        """A beam's length."""
        return self.layouts[beam].axis.points[-1]

    def _supports(self) -> Iterator[Tie]:
        for beam, layout in enumerate(self.layouts):
            for point, (k, k_rot, settlement) in sorted(layout.restraints.items()):
                ties = (
                    Tie((Spot(beam, point),), 0, k, settlement),
                    Tie((Spot(beam, point),), 1, k_rot),
                )
                yield from (tie for tie in ties if tie.k != 0)

    def _ties(self, link: Link) -> Iterator[Tie]:
        ends = [(self.number(beam), at) for beam, at in (link.first, link.second)]
        spots = tuple(Spot(beam, self.cuts[beam].point(at)) for beam, at in ends)
        k = RIGID if link.k is None else self.arithmetic.scalar(link.k, "k of Link")
        if spots[0] == spots[1]:
            raise ModelError("a Link joins a point to itself", "give two different points")
        if k is not RIGID and self.arithmetic.sign(k) in (-1, 0):
            raise ModelError("k of Link is not positive", "leave k out for a rigid link")
        yield Tie(spots, 0, k)
        if link.same_slope:
            if any(point in self.layouts[beam].hinges for beam, point in spots):
                raise ModelError("a Link holds the slope at a hinge", "leave same_slope out")
            yield Tie(spots, 1, RIGID)
