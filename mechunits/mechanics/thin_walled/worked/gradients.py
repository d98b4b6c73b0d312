"""How loads along x and y set the slope of the direct stress, in any section's own terms."""

from typing import NamedTuple

from mechunits.document.blocks import Step
from mechunits.document.term import Term
from mechunits.mechanics.algebra.scalars import total
from mechunits.mechanics.thin_walled.paths import Position
from mechunits.mechanics.thin_walled.worked.writing import Writer
from mechunits.units.kinds import Force, Moment, SecondMoment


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
    writer: Writer, loads: tuple[Term | None, Term | None], gradient: Position, bending: bool
) -> tuple[list[Step], list[Slope]]:
    """The slopes that are not zero, after the steps that an unsymmetric section needs first.

    `loads` are V_x and V_y, or for bending M_y and M_x.
    """
    inertia = writer.analysis.inertia
    signs = (-1 if bending else 1, 1)
    seconds = [writer.term(s, getattr(inertia, s), SecondMoment) for s in ("I_y", "I_x")]
    acting = [axis for axis in (0, 1) if gradient[axis] != 0]
    if inertia.I_xy == 0 or inertia.is_flat:
        if inertia.I_xy != 0:  # booms on one sloping line bend about the axis square to it
            seconds = [seconds[1] + seconds[0]] * 2
        return [], [Slope(i, signs[i], load, seconds[i]) for i in acting if (load := loads[i])]
    I_xy = writer.term("I_xy", inertia.I_xy, SecondMoment)
    coupling = 1 - I_xy**2 / (seconds[1] * seconds[0])
    symbols, kind = (("M_y", "M_x"), Moment) if bending else (("V_x", "V_y"), Force)
    steps = []
    for axis in acting:
        own, other = loads[axis], loads[1 - axis]
        carried = [other * I_xy / seconds[1 - axis]] if other else []
        top = Term.total([own] * bool(own) + [c if bending else -c for c in carried])  # type: ignore[list-item]
        value = total([signs[axis] * gradient[axis] * (inertia.I_y, inertia.I_x)[axis]])
        note = "effective load, as the section is unsymmetric" * (not steps)
        steps.append(writer.step(f"{symbols[axis]}_bar", top / coupling, value, kind, note))
    return steps, [
        Slope(i, signs[i], Term.after(step), seconds[i])
        for i, step in zip(acting, steps, strict=True)
    ]
