"""The torsion constant: Bredt's formula, the equal twist of several cells, and open walls."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from mechunits.document.blocks import Block, Equation, Heading, Step, Table
from mechunits.document.term import Term
from mechunits.document.working import Working
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.coefficients import scaled
from mechunits.mechanics.thin_walled.analysis import Analysis
from mechunits.mechanics.thin_walled.worked.relations import CELL_TORQUE, CELL_TWIST, TWIST_RATE
from mechunits.mechanics.thin_walled.worked.writing import (
    L_OVER_T,
    Column,
    Writer,
    cell_name,
    labelled,
    product,
    round_cell,
    table_of,
)
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Fraction, Node, Number
from mechunits.notation.values import value_node
from mechunits.units.kinds import Area, Ratio, SecondMoment

_TWIST = product("G", TWIST_RATE)
_MOST_TERMS = 8  # written out in one sum


def torsion(analysis: Analysis) -> Working:
    """J of the cells, of the open walls, and of both."""
    writer, blocks = _Torsion(analysis), list[Block]([Heading("Torsion constant", 3)])
    cells, strips = analysis.cells.areas, writer.layout.open_walls
    both = bool(cells and strips)
    parts: list[Step] = []
    if cells:
        blocks += writer.one_cell() if len(cells) == 1 else writer.several_cells()
        parts.append(writer.closed_constant("J_closed" if both else "J"))
        blocks.append(parts[-1])
    if strips:
        parts.append(writer.open_constant("J_open" if both else "J"))
        blocks += writer.strips_table(), parts[-1]
    if both:
        together = Term.total(map(Term.after, parts))
        parts.append(writer.step("J", together, analysis.cells.J, SecondMoment, "all twist alike"))
        blocks.append(parts[-1])
    if len(cells) > 1:
        blocks.append(writer.shares())
    return Working(tuple(blocks), parts[-1].value)


class CellWriter(Writer):
    """Writes the equations that have one unknown flow for each cell."""

    def of_cell(self, symbol: Node | str, cell: int) -> Node:
        """The symbol, with the cell's numeral if there are several."""
        several = len(self.layout.cells) > 1
        return labelled(symbol, cell_name(cell)) if several else product(symbol)

    def cell_names(self) -> Column:
        """A column of the cells' numerals."""
        return "Cell", *map(cell_name, range(len(self.layout.cells)))

    def by_cell(
        self, symbol: str, values: Sequence[Scalar], kind: Any, note: str, per: Node | None = None
    ) -> Equation:
        """One line with a value for each cell, or with its ratio to `per`."""
        unit = None if self.geometry.is_exact else self.analysis.shared_unit(values, kind)
        heads = (self.of_cell(symbol, cell) for cell in range(len(values)))
        results = (
            build.equation(
                Fraction(head, per) if per else head, value_node(self.quantity(value, kind), unit)
            )
            for head, value in zip(heads, values, strict=True)
        )
        return Equation(build.listed(results, build.QUAD), note)

    def circuit(self, cell: int, flow: str) -> Node:
        """∮ q ds/t round a cell, in terms of the cell flows."""
        row = self.analysis.cells.flexibilities[cell]
        order = sorted(row, key=lambda other: other != cell)
        return build.total(scaled(self.node(row[i], Ratio), self.of_cell(flow, i)) for i in order)


class _Torsion(CellWriter):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__(analysis)
        self.cells = analysis.cells
        self.areas = [
            self.term(self.of_cell("A", i), A, Area) for i, A in enumerate(self.cells.areas)
        ]

    def one_cell(self) -> Iterator[Block]:
        walls = sorted(self.layout.cells[0])
        yield self._slenderness_table(walls)
        yield self.summed("A", None, self.cells.areas[0], Area, "enclosed by the mid-lines")

    def several_cells(self) -> Iterator[Block]:
        cells, numbers = self.cells, range(len(self.areas))
        yield self._slenderness_table(sorted(cells.borders))
        routes = ("–".join(map(self.layout.head, cell.items())) for cell in self.layout.cells)
        yield table_of(
            [
                self.cell_names(),
                ("Nodes, counter-clockwise", *routes),
                self.column(name("A"), cells.areas, Area),
                self.column(round_cell(), (cells.flexibilities[i][i] for i in numbers), Ratio),
            ],
            "Each cell has a counter-clockwise flow; a shared wall carries the difference of two.",
        )
        for i in numbers:
            twist = build.multiply(build.multiply(Number("2"), self.areas[i].numbers), _TWIST)
            note = f"cell {cell_name(i)}" + ": all cells twist alike" * (i == 0)
            yield Equation(build.equation(self.circuit(i, "q"), twist), note, (CELL_TWIST,))
        yield self.by_cell("q", cells.twisting, Area, "solution", _TWIST)

    def closed_constant(self, symbol: str) -> Step:
        cells, value = self.cells, self.cells.J_closed
        if len(self.areas) == 1:
            circuit = self.term(round_cell(), cells.flexibilities[0][0], Ratio)
            bredt = 4 * self.areas[0] ** 2 / circuit
            return self.step(symbol, bredt, value, SecondMoment, "Bredt", CELL_TWIST, CELL_TORQUE)
        flows = (
            self.term(Fraction(self.of_cell("q", i), _TWIST), q, Area)
            for i, q in enumerate(cells.twisting)
        )
        terms = Term.total(2 * area * flow for area, flow in zip(self.areas, flows, strict=True))
        formula = build.summation(product(Number("2"), "A", Fraction(name("q"), _TWIST)))
        if len(self.areas) > _MOST_TERMS:
            return self.summed(symbol, formula, value, SecondMoment, "", CELL_TORQUE)
        return self.step(
            symbol, Term(terms.value, formula, terms.numbers), value, SecondMoment, "", CELL_TORQUE
        )

    def shares(self) -> Equation:
        cells = self.cells
        shares = [
            total([2 * A * q / cells.J]) for A, q in zip(cells.areas, cells.twisting, strict=True)
        ]
        return self.by_cell("T", shares, Ratio, "each cell's share of a torque", name("T"))

    def strips_table(self) -> Table:
        groups = self.alike(self.layout.open_walls)
        strips = self.column(
            (_STRIP, " each"), (self.cells.strip(g[0]) for g in groups), SecondMoment
        )
        return table_of(
            [*self.wall_sizes(groups), strips], "Walls that are in no cell twist as strips."
        )

    def open_constant(self, symbol: str) -> Step:
        value: Scalar = total([self.cells.strip(wall) for wall in self.layout.open_walls])
        return self.summed(symbol, build.summation(_STRIP), value, SecondMoment)

    def _slenderness_table(self, walls: Iterable[int]) -> Table:
        groups = self.alike(walls)
        ratios = self.column(L_OVER_T, (self.geometry.slenderness(g[0]) for g in groups), Ratio)
        return table_of([*self.wall_sizes(groups), ratios])


_STRIP = Fraction(product("l", build.power(name("t"), Number("3"))), Number("3"))
