"""How loads along x and y set the slope of the direct stress, in any section's own terms."""

from collections.abc import Iterator
from typing import NamedTuple

from mechunits.document.blocks import Step
from mechunits.document.term import Term
from mechunits.mechanics.algebra.scalars import total
from mechunits.mechanics.thin_walled.paths import Position
from mechunits.mechanics.thin_walled.worked.writing import Writer
from mechunits.units.kinds import Force, Moment, Ratio, SecondMoment

Loads = tuple[Term | None, Term | None]


class Slope(NamedTuple):
    """sign · load / second_moment, which multiplies the centroidal x (axis 0) or y (axis 1)."""

    axis: int
    sign: int
    load: Term
    second_moment: Term

    def times(self, lever: Term) -> Term:
        """This part of the stress."""
        part = self.load * lever / self.second_moment
        return part if self.sign > 0 else -part


def slopes(
    writer: Writer, loads: Loads, gradient: Position, bending: bool
) -> tuple[list[Step], list[Slope]]:
    """The slopes that are not zero, after the steps that an unsymmetric section needs first.

    `loads` are V_x and V_y, or for bending M_y and M_x.
    """
    inertia = writer.analysis.inertia
    signs = (-1 if bending else 1, 1)
    seconds = [writer.term(s, getattr(inertia, s), SecondMoment) for s in ("I_y", "I_x")]
    acting = [axis for axis in (0, 1) if gradient[axis] != 0]
    if inertia.I_xy == 0 or inertia.is_flat or not acting:
        if inertia.I_xy != 0:  # booms on one sloping line bend about the axis square to it
            seconds = [seconds[1] + seconds[0]] * 2
        return [], [Slope(i, signs[i], load, seconds[i]) for i in acting if (load := loads[i])]
    steps = list(_effective_loads(writer, loads, seconds, gradient, bending))
    return steps, [Slope(i, signs[i], Term.after(steps[1 + i]), seconds[i]) for i in acting]


def _effective_loads(
    writer: Writer, loads: Loads, seconds: list[Term], gradient: Position, bending: bool
) -> Iterator[Step]:
    """The loads that would give the same stresses if there were no product of area."""
    inertia = writer.analysis.inertia
    I_xy, I_y, I_x = writer.term("I_xy", inertia.I_xy, SecondMoment), *seconds
    value = inertia.determinant / (inertia.I_x * inertia.I_y)
    coupling = writer.step("kappa", 1 - I_xy**2 / (I_x * I_y), value, Ratio, "unsymmetric section")
    yield coupling
    symbols, kind = (("M_y", "M_x"), Moment) if bending else (("V_x", "V_y"), Force)
    sizes = gradient[0] * inertia.I_y * (-1 if bending else 1), gradient[1] * inertia.I_x
    for axis, size in enumerate(sizes):
        terms = [own] if (own := loads[axis]) else []
        if other := loads[1 - axis]:
            carried = other * (I_xy / seconds[1 - axis])
            terms.append(carried if bending else -carried)
        effective = 1 / Term.after(coupling) * Term.total(terms)
        yield writer.step(f"{symbols[axis]}_bar", effective, total([size]), kind, "effective load")
