"""Turn the solver's scalars into terms, steps and tables."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from mechunits.document.blocks import Relation, Step, Table
from mechunits.document.recorder import as_symbol
from mechunits.document.tables import column_of
from mechunits.document.term import Term
from mechunits.document.text import Text, spans
from mechunits.mechanics.algebra.scalars import Scalar
from mechunits.mechanics.coefficients import scaled
from mechunits.mechanics.thin_walled.analysis import CONSTANTS, Analysis
from mechunits.mechanics.thin_walled.paths import Arc, Field
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Fraction, Letters, Level, Node, Number, Operator, Row
from mechunits.notation.values import number_node, unit_node, value_node
from mechunits.units.kinds import Length
from mechunits.units.registry import Quantity
from mechunits.units.si import to_si

Column = tuple[Text, ...]  # a header, then the cells
XI, PHI = name("xi"), name("phi")
SQUARED = Number("2")
L_OVER_T = Row((name("l"), Operator("/"), name("t")), Level.PRODUCT)


class Writer:
    """Prints the scalars of one analysis."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.geometry = analysis, analysis.geometry
        self.layout, self.quantity = analysis.geometry.layout, analysis.quantity

    def term(self, symbol: Node | str, value: Scalar, kind: Any) -> Term:
        """A scalar under a symbol."""
        return Term.named(symbol, self.quantity(value, kind))

    def node(self, value: Scalar, kind: Any) -> Node:
        """A scalar with its unit."""
        return value_node(self.quantity(value, kind))

    def thickness(self, wall: int) -> Term:
        """A wall's thickness, under the script's name for it."""
        return Term.of(self.geometry.walls[wall].t, "t")

    def step(
        self,
        symbol: Node | str,
        term: Term,
        value: Scalar,
        kind: Any,
        note: Text = "",
        *cites: Relation,
    ) -> Step:
        """A term's working, ending in the solver's value of it, which is free of round-off."""
        step = replace(term, value=self._result(symbol, value, kind)).step(symbol, note, cites)
        # Algebra put into a formula makes a tower of fractions, and the result says it better.
        return replace(step, substituted=None) if self.geometry.section.has_symbols() else step

    def summed(
        self,
        symbol: Node | str,
        formula: Node | None,
        value: Scalar,
        kind: Any,
        note: Text = "",
        *cites: Relation,
    ) -> Step:
        """A result whose numbers are in a table or in equations nearby."""
        result = self._result(symbol, value, kind)
        return Step(as_symbol(symbol), formula, None, value_node(result), note, cites, result)

    def column(self, title: Text, values: Iterable[Scalar | None], kind: Any) -> Column:
        """Scalars under a header that holds their unit."""
        return column_of(title, [v if v is None else self.quantity(v, kind) for v in values])

    def wall_names(self, walls: Iterable[int]) -> Column:
        """Each wall, in the direction in which its flow counts as positive."""
        return "Wall", *(" → ".join(self.layout.ends[wall]) for wall in walls)

    def wall_sizes(self, groups: Sequence[Sequence[int]]) -> list[Column]:
        """The names, length and thickness of each group of like walls."""
        firsts = [group[0] for group in groups]
        return [
            ("Walls", *(", ".join(map(self.layout.name, group)) for group in groups)),
            self.column(name("l"), (self.geometry.paths[wall].length for wall in firsts), Length),
            self.column(name("t"), (self.geometry.thickness[wall] for wall in firsts), Length),
        ]

    def alike(self, walls: Iterable[int]) -> list[list[int]]:
        """The walls in groups of one length and thickness."""
        groups: dict[tuple[Node, Node], list[int]] = {}
        for wall in walls:
            sizes = self.geometry.paths[wall].length, self.geometry.thickness[wall]
            groups.setdefault(
                (self.node(sizes[0], Length), self.node(sizes[1], Length)), []
            ).append(wall)
        return list(groups.values())

    def field_column(self, title: Text, fields: dict[int, Field], kind: Any) -> Column:
        """For each wall, a function of ξ."""
        unit = None
        if not self.geometry.is_exact:
            unit = self.analysis.shared_unit((c for f in fields.values() for c in f), kind)
            title = (*spans(title), " (", unit_node(unit), ")")

        def write(c: Scalar) -> Node:
            return self.node(c, kind) if unit is None else number_node(c / to_si(1.0 * unit))

        cells = []
        for wall, field in fields.items():
            terms = zip(field, self._bases(wall), strict=False)
            cells.append(build.total(scaled(write(c), b) if b else write(c) for c, b in terms if c))
        return title, *cells

    def _result(self, symbol: Node | str, value: Scalar, kind: Any) -> Quantity:
        if isinstance(symbol, str) and symbol in CONSTANTS:
            return self.analysis.constant(symbol)
        return self.quantity(value, kind)

    def _bases(self, wall: int) -> tuple[Node | None, ...]:
        if isinstance(self.geometry.paths[wall], Arc):
            return None, XI, build.call("cos", PHI), build.call("sin", PHI)
        return None, XI, build.power(XI, SQUARED)


def table_of(columns: Iterable[Column], caption: Text = "", has_total: bool = False) -> Table:
    """Columns side by side; the last row is bold if it is a total."""
    header, *rows = zip(*columns, strict=True)
    return Table(header, tuple(rows), caption, bold_rows=(len(rows) - 1,) * has_total)


def labelled(symbol: Node | str, *names: str) -> Node:
    """A symbol with the names of nodes beneath it, as the author wrote them."""
    joint = "" if all(len(node) == 1 for node in names) else "–"
    return build.subscript(as_symbol(symbol), Letters(joint.join(names), upright=True))


def cell_name(cell: int) -> str:
    """Cells have Roman numerals, since nodes are so often numbered."""
    if cell >= 39:
        return str(cell + 1)
    tens, ones = divmod(cell + 1, 10)
    return "X" * tens + ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")[ones]


def product(*symbols: Node | str) -> Node:
    """Symbols side by side."""
    return build.juxtapose(*map(as_symbol, symbols))


def round_cell(top: Node | None = None) -> Node:
    """∮ f ds/t"""
    ds = Row((Letters("d", upright=True), name("s")), Level.ATOM)
    body = Fraction(Row((top, build.THIN, ds), Level.PRODUCT) if top else ds, name("t"))
    return Row((Operator("∮"), body), Level.PRODUCT)
