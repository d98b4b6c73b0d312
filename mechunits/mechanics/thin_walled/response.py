"""A section under shear and torque together, in SI scalars."""

from functools import cached_property

from mechunits.mechanics.algebra.scalars import Scalar, quotient, total
from mechunits.mechanics.thin_walled.cells import Cells
from mechunits.mechanics.thin_walled.extremes import peak
from mechunits.mechanics.thin_walled.flows import ShearFlow
from mechunits.mechanics.thin_walled.inertia import Inertia
from mechunits.mechanics.thin_walled.paths import ONE, Field, combine


class Response:
    """The shear acts through the shear centre, and the torque about it."""

    def __init__(self, inertia: Inertia, cells: Cells, V_x: Scalar, V_y: Scalar, T: Scalar) -> None:
        self.inertia, self.cells, self.geometry = inertia, cells, inertia.geometry
        self.shear = ShearFlow(inertia, cells, V_x, V_y)
        self.twist = quotient(T, cells.J) if T != 0 else 0  # G·θ′

    @cached_property
    def torque_flows(self) -> list[Scalar]:
        """The flow that the torque sends round each cell."""
        return [total([self.twist * flow]) for flow in self.cells.twisting]

    @cached_property
    def fields(self) -> list[Field]:
        """The whole flow along each wall."""
        if self.twist == 0:
            return self.shear.fields
        return [
            combine([(1, field), (self.cells.in_wall(self.torque_flows, wall), ONE)])
            for wall, field in enumerate(self.shear.fields)
        ]

    def flow(self, wall: int, share: Scalar | None) -> Scalar:
        """The flow at ξ = share, or with None its mean."""
        path, field = self.geometry.paths[wall], self.fields[wall]
        return path.mean(field) if share is None else path.at(field, share)

    def flow_size(self, wall: int, share: Scalar | None = None) -> Scalar:
        """|q| at ξ = share, or with None at its greatest."""
        if share is None:
            return peak(self.geometry, wall, self.fields[wall])
        return abs(self.flow(wall, share))

    def twists_alone(self, wall: int) -> bool:
        """Whether the wall is in no cell, and takes torque by stress that reverses across it."""
        return self.twist != 0 and not self.geometry.layout.cell_count[wall]

    def stress(self, wall: int, share: Scalar | None = None) -> Scalar:
        """The size of the shear stress at the worse face of the wall."""
        t = self.geometry.thickness[wall]
        twisting = abs(self.twist) * t if self.twists_alone(wall) else 0
        return self.flow_size(wall, share) / t + twisting
