"""The flows under shear: of the cut section, and then round the cells to close the cuts."""

from collections.abc import Iterator

from mechunits.document.blocks import Block, Equation, Paragraph, Table
from mechunits.document.text import Text, join
from mechunits.mechanics.algebra.scalars import total
from mechunits.mechanics.thin_walled.analysis import Analysis
from mechunits.mechanics.thin_walled.flows import ShearFlow
from mechunits.mechanics.thin_walled.paths import Arc
from mechunits.mechanics.thin_walled.worked.gradients import Loads, Slope, slopes
from mechunits.mechanics.thin_walled.worked.relations import (
    BOOM_EQUILIBRIUM,
    CELL_TWIST,
    WALL_EQUILIBRIUM,
)
from mechunits.mechanics.thin_walled.worked.torsion import CellWriter
from mechunits.mechanics.thin_walled.worked.writing import (
    L_OVER_T,
    PHI,
    XI,
    Column,
    cell_name,
    product,
    round_cell,
    table_of,
)
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Fraction, Node
from mechunits.units.kinds import Area, ForcePerLength, Length, Ratio

_LEVERS = ("x_bar", "y_bar")


class CutSection(CellWriter):
    """The steps from a shear force through the shear centre to its flows."""

    def __init__(self, analysis: Analysis, flow: ShearFlow, loads: Loads):
        super().__init__(analysis)
        self.flow, self.inertia = flow, analysis.inertia
        self.first_steps, self.slopes = slopes(self, loads, flow.gradient, bending=False)
        self.walls = [wall for wall, _ in self.layout.inward_order()]
        self.basic = "q_b" if self.layout.cells else "q"

    def blocks(self) -> Iterator[Block]:
        """All of the working."""
        yield from self.first_steps
        if self.geometry.booms:
            yield from self._boom_jumps()
        if self.inertia.walls_count:
            yield self._growth_along_walls()
        yield Paragraph(self._route())
        yield from self._basic_tables()
        if self.layout.cells:
            yield from self._closing()

    def _boom_jumps(self) -> Iterator[Block]:
        booms, points = self.geometry.booms, self.geometry.points
        rule = self._rule([product("B", lever) for lever in _LEVERS])
        yield Equation(build.equation(name("Delta_q"), *rule), "past a boom", (BOOM_EQUILIBRIUM,))
        offsets = [self.inertia.offset(points[node]) for node in booms]
        jumps = (-B * self.inertia.at(self.flow.gradient, points[n]) for n, B in booms.items())
        levers = (
            self.column(name(_LEVERS[slope.axis]), (xy[slope.axis] for xy in offsets), Length)
            for slope in self.slopes
        )
        areas = self.column(name("B"), booms.values(), Area)
        yield table_of(
            [("Boom", *booms), areas, *levers, self.column(name("Delta_q"), jumps, ForcePerLength)]
        )

    def _growth_along_walls(self) -> Equation:
        moments = [product("t", "l", build.integral(name(c), XI, build.ZERO, XI)) for c in _LEVERS]
        q = name(self.basic)
        growth = build.subtract(build.call(q, XI), build.call(q, build.ZERO))
        return Equation(
            build.equation(growth, *self._rule(moments)), "along a wall", (WALL_EQUILIBRIUM,)
        )

    def _rule(self, first_moments: list[Node]) -> tuple[Node, Node | None]:
        """−Σ (V/I)·Q in symbols, and with the numbers for V and I."""

        def part(slope: Slope, form: str) -> Node:
            ratio = Fraction(getattr(slope.load, form), getattr(slope.second_moment, form))
            return build.negate(build.juxtapose(ratio, first_moments[slope.axis]))

        formula, numbers = (
            build.total(part(slope, form) for slope in self.slopes)
            for form in ("formula", "numbers")
        )
        return formula, None if self.geometry.section.has_symbols() else numbers

    def _route(self) -> str:
        layout = self.layout
        cuts = [f"{layout.name(wall)} at {layout.ends[wall][0]}" for wall in layout.cuts]
        has_edge = any(len(sides) == 1 for sides in layout.leaving.values())
        zeros = " and ".join(["a cut"] * bool(cuts) + ["a free edge"] * has_edge)
        opening = f"Open the section by cutting {', '.join(cuts)}. " if cuts else ""
        return f"{opening}The flow starts from zero at {zeros}, and is passed on at each node."

    def _basic_tables(self) -> Iterator[Table]:
        names, varies = self.wall_names(self.walls), self.inertia.walls_count
        if varies:
            yield table_of([names, *self._varying_columns()], self._legend())
        symbol = name(self.basic + "_bar" * varies)
        means = [self.flow.basic_means[wall] for wall in self.walls]
        columns = [names, self.column(symbol, means, ForcePerLength)]
        if self.layout.cells:
            ratios = list(map(self.geometry.slenderness, self.walls))
            slips = (mean * ratio for mean, ratio in zip(means, ratios, strict=True))
            columns += (
                self.column(L_OVER_T, ratios, Ratio),
                self.column(product(symbol, L_OVER_T), slips, ForcePerLength),
            )
        if self.layout.cells or not varies:
            senses = "Round a cell, a wall counts as negative if its arrow runs clockwise."
            caption = join(" ", "Mean flows." * varies, senses * bool(self.layout.cells))
            yield table_of(columns, caption)

    def _varying_columns(self) -> list[Column]:
        paths, thickness, walls = self.geometry.paths, self.geometry.thickness, self.walls
        columns = [
            self.column(product("t", "l"), (thickness[i] * paths[i].length for i in walls), Area)
        ]
        for slope in self.slopes:
            direction = (1 - slope.axis, slope.axis)
            levers = {wall: self.inertia.along(direction, wall) for wall in walls}
            columns.append(self.field_column(name(_LEVERS[slope.axis]), levers, Length))
        flows = {wall: self.flow.basic[wall] for wall in walls}
        return [*columns, self.field_column(name(self.basic), flows, ForcePerLength)]

    def _legend(self) -> Text:
        legend: tuple[str | Node, ...] = (
            XI,
            " runs from 0 to 1 along each wall, the way of its arrow",
        )
        if any(isinstance(path, Arc) for path in self.geometry.paths):
            legend += ("; ", PHI, " is the angle from an arc's middle, counter-clockwise")
        return (*legend, ".")

    def _closing(self) -> Iterator[Block]:
        gaps = self.analysis.cells.gaps(self.flow.basic_means)
        if len(gaps) == 1:
            gap = self.term(round_cell(name("q_b")), gaps[0], ForcePerLength)
            circuit = self.term(round_cell(), self.analysis.cells.flexibilities[0][0], Ratio)
            note = "counter-clockwise; closes the cut with no twist"
            yield self.step(
                "q_c", -(gap / circuit), self.flow.closing[0], ForcePerLength, note, CELL_TWIST
            )
            return
        condition = build.equation(round_cell(name("q_c")), build.negate(round_cell(name("q_b"))))
        yield Equation(
            condition, "counter-clockwise flows close the cuts with no twist", (CELL_TWIST,)
        )
        for cell, gap in enumerate(gaps):
            sides = self.circuit(cell, "q_c"), self.node(total([-gap]), ForcePerLength)
            yield Equation(build.equation(*sides), f"cell {cell_name(cell)}")
        yield self.by_cell("q_c", self.flow.closing, ForcePerLength, "solution")
