"""The thin-walled section that users build, and what it does under load."""

from __future__ import annotations

import warnings
from typing import TYPE_CHECKING, Any

from mechunits.document.recorder import active_recorder, emit, known_as
from mechunits.errors import MechunitsWarning
from mechunits.mechanics.thin_walled.analysis import Analysis, Bending, Place, Shear, locate
from mechunits.mechanics.thin_walled.properties import Properties
from mechunits.units.declared import checked
from mechunits.units.kinds import Force, ForcePerLength, Moment, Pressure
from mechunits.units.registry import Quantity

if TYPE_CHECKING:
    from mechunits.document.working import Working


class ThinWalled(Properties):
    """A section of thin walls between named nodes: open, closed, multi-cell or a mixture.

    x runs right, y up and z towards the viewer. Torque is positive counter-clockwise, M_x and M_y
    follow the right-hand rule, and tension is positive. The flows add up to the load. Shear acts
    through the shear centre, unless `through` names a node or a point (x, y) on its line.

    With `booms`, the walls carry shear only, unless `effective_walls` is set. `order` lists
    symbolic dimensions from least to greatest, where the shape depends on it.

    On a sheet, a result shows the working that it rests on, unless that is there already.
    """

    @checked
    def direct_stress(
        self,
        node: str,
        N: Force | None = None,
        M_x: Moment | None = None,
        M_y: Moment | None = None,
    ) -> Pressure:
        """The stress in the boom, or the wall, at a node."""
        from mechunits.mechanics.thin_walled.worked.direct_stress import stress_at

        load = Bending(N, M_x, M_y)
        self._show("I_x")
        return stress_at(self._analysis_for(*load), load, self.node(node))

    @checked
    def shear_flow(
        self,
        start: str,
        end: str,
        V_x: Force | None = None,
        V_y: Force | None = None,
        T: Moment | None = None,
        through: Place | None = None,
        at: Quantity | float | None = None,
    ) -> ForcePerLength:
        """The flow in a wall, positive from `start` to `end`.

        Where it varies along the wall this is its mean, unless `at` gives a distance from `start`
        or a fraction of the wall's length.
        """
        load = Shear(V_x, V_y, T, locate(self, through))
        analysis = self._loaded(load, at)
        wall, sign = side = analysis.geometry.side(start, end)
        response, share = analysis.respond(load), analysis.share(side, at)
        if response.twist != 0 and not analysis.cells.areas:
            warnings.warn(_OPEN_TORSION, MechunitsWarning, stacklevel=3)
        flow = analysis.quantity(sign * response.flow(wall, share), ForcePerLength)
        if not active_recorder():
            return flow
        from mechunits.mechanics.thin_walled.worked.wall_stress import flow_symbol

        return known_as(flow, flow_symbol(analysis, side, at))

    @checked
    def shear_stress(
        self,
        start: str,
        end: str,
        V_x: Force | None = None,
        V_y: Force | None = None,
        T: Moment | None = None,
        through: Place | None = None,
        at: Quantity | float | None = None,
    ) -> Pressure:
        """The size of the shear stress in a wall: its greatest, unless `at` gives a place."""
        from mechunits.mechanics.thin_walled.worked.wall_stress import stress_step

        load = Shear(V_x, V_y, T, locate(self, through))
        analysis = self._loaded(load, at)
        emit(step := stress_step(analysis, load, analysis.geometry.side(start, end), at))
        return step.value  # type: ignore[no-any-return]

    @checked
    def max_shear_stress(
        self,
        V_x: Force | None = None,
        V_y: Force | None = None,
        T: Moment | None = None,
        through: Place | None = None,
    ) -> Pressure:
        """The size of the greatest shear stress in any wall."""
        from mechunits.mechanics.thin_walled.worked.wall_stress import greatest_stress_step

        load = Shear(V_x, V_y, T, locate(self, through))
        emit(step := greatest_stress_step(self._loaded(load), load))
        return step.value  # type: ignore[no-any-return]

    @checked
    def direct_stresses(
        self, N: Force | None = None, M_x: Moment | None = None, M_y: Moment | None = None
    ) -> Working:
        """The stress at every boom or node. Its value is a dict of them, by node."""
        from mechunits.mechanics.thin_walled.worked.direct_stress import direct_stresses

        load = Bending(N, M_x, M_y)
        self._show("I_x")
        return direct_stresses(self._analysis_for(*load), load)

    @checked
    def shear_flows(
        self,
        V_x: Force | None = None,
        V_y: Force | None = None,
        T: Moment | None = None,
        through: Place | None = None,
    ) -> Working:
        """The flow and stress in every wall, worked and drawn. Its value is the greatest stress."""
        from mechunits.mechanics.thin_walled.worked.sequence import of_flows

        load = Shear(V_x, V_y, T, locate(self, through))
        return of_flows(self._analysis, self._analysis_for(*load), load)

    def _loaded(self, load: Shear, at: Any = None) -> Analysis:
        """The analysis that suits a load, with the working of its flows on the sheet."""
        analysis = self._analysis_for(*load, at)
        if active_recorder():
            from mechunits.mechanics.thin_walled.worked.sequence import show_flows

            show_flows(self._analysis, analysis, load)
        return analysis


_OPEN_TORSION = (
    "An open section carries torque by stress that reverses across each wall, which adds nothing "
    "to the shear flow. Its shear stress includes it."
)
