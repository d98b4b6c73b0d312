"""What each load adds to a sum of forces, and to a sum of moments about a point or a cut."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from mechunits.document.term import Term
from mechunits.mechanics.algebra.polynomial import Polynomial
from mechunits.mechanics.beams.actions import Action, Concentrated, Distributed
from mechunits.mechanics.beams.names import Names, opposite, signed, summed
from mechunits.notation.names import name

LEFT, RIGHT = -1, 1


class Effect(NamedTuple):
    """An upward force and its counter-clockwise moment; None for one that is plainly zero."""

    force: Term | None
    moment: Term | None


class Pivot(NamedTuple):
    """Where moments are taken: at point `place`, or at `place` = n + ½, a cut in stretch n.

    `arm` gives the distance to a point. Only the beam on one `side` counts, or with 0 all of it.
    """

    place: float
    arm: Callable[[int], Term]
    side: int = 0

    def side_of(self, point: int) -> int:
        """LEFT, RIGHT, or 0 at the pivot itself."""
        return (point > self.place) - (point < self.place)


def about_point(names: Names, point: int, side: int = 0) -> Pivot:
    """One of the beam's points."""
    return Pivot(point, lambda other: names.distance(*sorted((point, other))), side)


def about_cut(names: Names, stretch: int, side: int) -> Pivot:
    """A cut at x. Its terms have polynomials in x as their values."""
    x = Term(Polynomial([0, names.arithmetic.one]), name("x"), name("x"))

    def arm(point: int) -> Term:
        position = names.distance(0, point)
        return x if point == 0 else x - position if side == LEFT else position - x

    return Pivot(stretch + 0.5, arm, side)


def effects(names: Names, action: Action, pivot: Pivot) -> Iterator[Effect]:
    """One for a force or a couple; for a line load, one for each simple shape in it."""
    if isinstance(action, Concentrated):
        yield from _concentrated(action, pivot)
        return
    sides = {pivot.side_of(action.start), pivot.side_of(action.end)} - {0}
    if pivot.side and len(sides) == 2:
        yield from _severed(names, action, pivot)
    elif pivot.side in (0, *sides):
        yield from _whole(names, action, pivot)


def _concentrated(action: Concentrated, pivot: Pivot) -> Iterator[Effect]:
    side = pivot.side_of(action.point)
    if pivot.side not in (0, side):
        return
    if action.is_moment:
        yield Effect(None, action.size)
    else:
        moment = signed(side, action.size) * pivot.arm(action.point) if side else None
        yield Effect(action.size, moment)


def _whole(names: Names, load: Distributed, pivot: Pivot) -> Iterator[Effect]:
    """A rectangle, or a triangle for each end that is not zero, at its centroid."""
    length = names.distance(load.start, load.end)
    side = LEFT if load.end <= pivot.place else RIGHT
    near, (q_near, q_far) = (load.start, load.end)[::side][0], load[2:][::side]
    shapes = (
        [(q_near * length, length / 2)]
        if load.is_uniform
        else [(q_near * length / 2, length / 3), (q_far * length / 2, 2 * length / 3)]
    )
    for force, arm in (shape for shape in shapes if shape[0].value != 0):
        if pivot.side_of(near):
            arm = pivot.arm(near) + arm if pivot.side_of(near) == side else arm - pivot.arm(near)
        yield Effect(force, signed(side, force) * arm)


def _severed(names: Names, load: Distributed, pivot: Pivot) -> Iterator[Effect]:
    """The part of a load between its far end and the pivot: a rectangle and a triangle."""
    side = pivot.side
    far, (q_near, q_far) = (load.start, load.end)[::side][1], load[2:][::side]
    reach = pivot.arm(far)
    if q_far.value != 0:
        yield Effect(q_far * reach, signed(side, q_far) * reach**2 / 2)
    if not load.is_uniform:
        rise, length = gain(q_far, q_near), names.distance(load.start, load.end)
        yield Effect(rise * reach**2 / (2 * length), signed(side, rise) * reach**3 / (6 * length))


def gain(first: Term, last: Term) -> Term:
    """last − first, without terms that are zero, and as −(a − b) where both are negated."""
    if first.value == 0 or last.value == 0:
        return last if first.value == 0 else opposite(first)
    return opposite(summed([opposite(last), first]))
