"""The flow and the stress in every wall, under shear and torque."""

from collections.abc import Iterator
from contextlib import suppress

from mechunits.document.blocks import Block, Equation, Heading, Paragraph, Step, Table
from mechunits.document.term import Term
from mechunits.mechanics.algebra.scalars import Scalar
from mechunits.mechanics.thin_walled.analysis import Analysis, Shear
from mechunits.mechanics.thin_walled.drawing.flows import flow_figure
from mechunits.mechanics.thin_walled.extremes import UnknownPeakError
from mechunits.mechanics.thin_walled.flows import resultant
from mechunits.mechanics.thin_walled.worked.cut_section import CutSection
from mechunits.mechanics.thin_walled.worked.relations import CELL_TORQUE, TWIST_RATE
from mechunits.mechanics.thin_walled.worked.torsion import CellWriter
from mechunits.mechanics.thin_walled.worked.writing import Column, labelled, product, table_of
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Fraction
from mechunits.units.kinds import (
    Area,
    Force,
    ForcePerLength,
    Length,
    Moment,
    Pressure,
    Ratio,
    SecondMoment,
)
from mechunits.units.registry import Quantity


def flow_blocks(analysis: Analysis, load: Shear) -> tuple[Block, ...]:
    """Shear through the shear centre, torque about it, and their sum."""
    writer = _Flows(analysis, load)
    steps = (*writer.shear(), *writer.torque(), writer.table())
    return Heading("Shear flow", 3), *steps, flow_figure(analysis, load), *writer.balance()


class _Flows(CellWriter):
    def __init__(self, analysis: Analysis, load: Shear) -> None:
        super().__init__(analysis)
        self.load, self.response = load, analysis.respond(load)
        self.V_x, self.V_y, self.T = (
            v if v is None else Term.of(v, symbol)
            for v, symbol in zip(load[:3], load._fields, strict=False)
        )
        self.walls = range(len(self.geometry.walls))
        self.has_shear = any(self.response.shear.gradient)
        self.varies = self.has_shear and analysis.inertia.walls_count

    def shear(self) -> Iterator[Block]:
        if self.has_shear:
            yield from CutSection(self.analysis, self.response.shear, (self.V_x, self.V_y)).blocks()

    def torque(self) -> Iterator[Block]:
        cells, T = self.analysis.cells, self.T
        if self.load.through and self.has_shear:
            yield (step := self._torque_about_shear_centre(*self.load.through))
            T = Term.after(step)
        if T is None or self.response.twist == 0:
            return
        J = self.term("J", cells.J, SecondMoment)
        for cell, flow in enumerate(self.response.torque_flows):
            if len(cells.areas) == 1:
                term = T / (2 * self.term("A", cells.areas[0], Area))
                if self.layout.open_walls:
                    term = term * (self.term("J_closed", cells.J_closed, SecondMoment) / J)
            else:
                per_twist = Fraction(self.of_cell("q", cell), product("G", TWIST_RATE))
                term = self.term(per_twist, cells.twisting[cell], Area) * (T / J)
            note, cites = (
                ("from the torque, counter-clockwise", [CELL_TORQUE]) if cell == 0 else ("", [])
            )
            yield self.step(self.of_cell("q_T", cell), term, flow, ForcePerLength, note, *cites)
        if self.layout.open_walls:
            strip = Fraction(product(build.absolute(T.formula), "t"), name("J"))
            words = "A wall that is in no cell has, besides, a stress that reverses across it: "
            yield Paragraph((words, strip, " at its faces."))

    def table(self) -> Table:
        response = self.response
        columns = [self.wall_names(self.walls), *self._parts()]
        places = (
            [(build.call(name("q"), self.node(s, Ratio)), s) for s in (0, 1)]
            if self.varies
            else [(name("q"), None)]
        )
        for title, share in places:
            columns.append(
                self.column(title, (response.flow(i, share) for i in self.walls), ForcePerLength)
            )
        with suppress(UnknownPeakError):
            if self.varies:
                title = labelled(build.absolute(name("q")), "max")
                columns.append(
                    self.column(title, map(response.flow_size, self.walls), ForcePerLength)
                )
            stresses = self.column(name("tau"), map(response.stress, self.walls), Pressure)
            columns += self.column(name("t"), self.geometry.thickness, Length), stresses
        return table_of(
            columns, "In each column, a positive flow runs the way of the wall's arrow."
        )

    def balance(self) -> Iterator[Block]:
        if self.has_shear:
            sums = []
            for axis, force in zip(
                "xy", resultant(self.analysis.inertia, self.response.fields), strict=True
            ):
                summed = build.summation(build.integral(name("q"), name(axis)))
                sums.append(build.equation(summed, self.node(force, Force)))
            yield Equation(build.listed(sums, build.QUAD), "check: the flows add up to the shear")

    def _parts(self) -> list[Column]:
        """What the flow is made of, where it is made of more than one thing."""
        cells, response = self.analysis.cells, self.response
        parts: dict[str, list[Scalar]] = {}
        if self.has_shear and cells.areas:
            if not self.varies:
                parts["q_b"] = response.shear.basic_means
            parts["q_c"] = [cells.in_wall(response.shear.closing, wall) for wall in self.walls]
            if response.twist != 0:
                parts["q_T"] = [cells.in_wall(response.torque_flows, wall) for wall in self.walls]
        return [self.column(name(symbol), flows, ForcePerLength) for symbol, flows in parts.items()]

    def _torque_about_shear_centre(self, x: Quantity, y: Quantity) -> Step:
        x_S, y_S = (
            self.term(s, c, Length)
            for s, c in zip(("x_S", "y_S"), self.analysis.shear_centre, strict=True)
        )
        terms = [self.T] if self.T else []
        if self.V_y:
            terms.append(self.V_y * (Term.of(x, "x_V") - x_S))
        if self.V_x:
            terms.append(-(self.V_x * (Term.of(y, "y_V") - y_S)))
        torque = self.response.twist * self.analysis.cells.J
        return self.step(
            "T_S", Term.total(terms), torque, Moment, "about the shear centre, counter-clockwise"
        )
