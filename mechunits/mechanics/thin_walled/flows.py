"""Shear flow under a shear force through the shear centre, and what follows from it."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from mechunits.errors import ModelError
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.thin_walled.cells import Cells
from mechunits.mechanics.thin_walled.inertia import Inertia
from mechunits.mechanics.thin_walled.paths import ONE, Field, Position, combine


def basic_flows(inertia: Inertia, gradient: Position) -> list[Field]:
    """The flows of the cut section: each balances the growth of the direct force behind it."""
    geometry, layout = inertia.geometry, inertia.geometry.layout
    arriving: dict[str, list[Scalar]] = defaultdict(list)
    for node, area in geometry.booms.items():
        arriving[node].append(-area * inertia.at(gradient, geometry.points[node]))
    fields: list[Field] = [()] * len(geometry.walls)
    for rank, (wall, sign) in enumerate(layout.inward_order()):
        path = geometry.paths[wall]
        area = path.length * geometry.thickness[wall]
        own = path.running(inertia.along(gradient, wall)) if inertia.walls_count else ()
        gain = -area * path.at(own, 1)
        behind = 0 if rank < len(layout.cuts) else total(arriving[layout.head((wall, -sign))])
        at_start = behind if sign > 0 else -total([behind, gain])
        fields[wall] = combine([(at_start, ONE), (-area, own)])
        arriving[layout.head((wall, sign))] += behind, gain
    return fields


class ShearFlow:
    """The flow of the cut section (`basic`), and the flows round the cells that close the cuts."""

    def __init__(self, inertia: Inertia, cells: Cells, V_x: Scalar, V_y: Scalar) -> None:
        self.geometry = inertia.geometry
        self.gradient = inertia.gradient(V_x, V_y)
        self.basic = basic_flows(inertia, self.gradient)
        self.basic_means = [p.mean(q) for p, q in zip(self.geometry.paths, self.basic, strict=True)]
        self.closing = cells.closing(self.basic_means)
        self.fields = [
            combine([(1, field), (cells.in_wall(self.closing, wall), ONE)])
            for wall, field in enumerate(self.basic)
        ]

    @cached_property
    def moments(self) -> list[Scalar]:
        """The moment of each wall's flow about the origin."""
        return [p.mean(q, p.arm) for p, q in zip(self.geometry.paths, self.fields, strict=True)]

    @cached_property
    def energies(self) -> list[Scalar]:
        """∫ q² ds/t along each wall."""
        paths, slenderness = self.geometry.paths, self.geometry.slenderness
        return [total([paths[i].mean(q, q) * slenderness(i)]) for i, q in enumerate(self.fields)]


def resultant(inertia: Inertia, fields: Sequence[Field]) -> Position:
    """The force that the flows add up to."""
    pairs = list(zip(inertia.geometry.paths, fields, strict=True))
    return (
        total([path.mean(q, path.slope(path.x)) for path, q in pairs]),
        total([path.mean(q, path.slope(path.y)) for path, q in pairs]),
    )


def line_of_booms(inertia: Inertia) -> Position:
    """The one direction in which a flat section can carry shear."""
    if inertia.I_x == 0 and inertia.I_y == 0:
        raise ModelError(
            "a section with one boom carries no shear, and so has no shear centre",
            "add a second boom, or give effective_walls=True",
        )
    one = inertia.geometry.arithmetic.one
    return (one, 0 * one) if inertia.I_x == 0 else (total([inertia.I_xy / inertia.I_x]), one)


def shear_centre(inertia: Inertia, cells: Cells) -> Position:
    """Where the lines of action of the flows meet.

    A flat section has one such line only: the point of it nearest the centroid is given.
    """

    def moment(V_x: Scalar, V_y: Scalar) -> Scalar:
        return total(ShearFlow(inertia, cells, V_x, V_y).moments)

    if not inertia.is_flat:
        return moment(0, 1), -moment(1, 0)
    (x, y), (dx, dy) = inertia.centroid, line_of_booms(inertia)
    shift = total([moment(dx, dy), -x * dy, y * dx]) / (dx**2 + dy**2)
    return total([x, shift * dy]), total([y, -shift * dx])
