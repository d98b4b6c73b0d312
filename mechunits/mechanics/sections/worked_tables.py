"""The table behind a section's sums: a column for each variable used and each term summed."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from mechunits.document.blocks import Table
from mechunits.document.tables import column_of
from mechunits.document.term import Term
from mechunits.document.text import Text, join
from mechunits.mechanics.sections.properties import Rule
from mechunits.mechanics.sections.scalars import Scalar, total
from mechunits.mechanics.sections.section import Section
from mechunits.mechanics.sections.tallies import Tally
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Node, Scripts
from mechunits.notation.values import value_node
from mechunits.units.registry import Quantity

_LONGEST = 16  # beyond it, the middle rows are left out
_POWERS = {"A": 2, "a": 2, "I_x": 4, "I_y": 4, "I_xy": 4}  # of length; any other variable is one

_CROSS = build.subtract(
    build.juxtapose(name("x_i"), Scripts(name("y"), build.add(name("i"), name("1")))),
    build.juxtapose(Scripts(name("x"), build.add(name("i"), name("1"))), name("y_i")),
)
_CORNERS = ("counter-clockwise (a hole's clockwise); ", build.equation(name("a_i"), _CROSS), ".")
_CAPTIONS: dict[str, Text] = {
    "parts": (name("d"), " runs from the section's centroid to the part's."),
    "corners": ("The corners, ", *_CORNERS),
    "centred corners": ("The corners from the centroid, ", *_CORNERS),
    "halves": ("Areas on each side of the equal-area axis, and their distances ", name("e"), "."),
    "beyond": ("Areas beyond the cut, and their distances ", name("e"), " from the neutral axis."),
}
_OWN_MOMENTS: dict[int, Text] = {
    2: ("A rectangle's own ", name("I"), " is width × depth³/12."),
    1: ("A circle's own ", name("I"), " is π × diameter⁴/64."),
}


class _Column(NamedTuple):
    values: list[Scalar]
    power: int
    is_summed: bool


class _Variables:
    """Stands in for a row: it gives each variable as its symbol, and notes which were used."""

    def __init__(self) -> None:
        self.used: dict[str, Node] = {}

    def __getattr__(self, key: str) -> Term:
        symbol = build.subscript(name(key), name("i"))
        if key.endswith("_next"):
            symbol = Scripts(name(key[0]), build.add(name("i"), name("1")))
        else:
            self.used[key] = symbol
        # Its unit carries the power of length into any term made from it.
        return Term(Quantity(1.0, "m") ** _POWERS.get(key, 1), symbol, symbol)


class SumTable:
    """One table of rows, which grows a few columns with each sum over them."""

    def __init__(self, kind: str, section: Section) -> None:
        self._kind, self._section = kind, section
        self._rows: Sequence[Any] = ()
        self._columns: dict[Node, _Column] = {}

    @property
    def sources(self) -> list[Section]:
        """Other sections whose working gives the values of some rows."""
        return [row.source for row in self._rows if getattr(row, "source", None)]

    def add(self, tally: Tally, term: Rule) -> Term:
        """Add the columns for one sum, and return the sum."""
        self._rows, variables = tally.rows, _Variables()
        for key in "xy" if "corners" in self._kind else "A":
            getattr(variables, key)
        general = term(variables)
        for key, symbol in variables.used.items():
            values = [getattr(row, key) for row in tally.rows]
            self._columns.setdefault(symbol, _Column(values, _POWERS.get(key, 1), False))
        values, power = list(map(term, tally.rows)), general.value.dimensionality["[length]"]
        self._columns[general.formula] = _Column(values, power, True)
        shown = value_node(self._section._sized(total(values), power))
        return Term(total(values), build.summation(general.formula), shown)

    def block(self) -> Table:
        """The finished table, with the sums in its last row."""
        columns = [self._labels(), *self._sizes()]
        columns += [self._texts(symbol, column) for symbol, column in self._columns.items()]
        header, *rows = zip(*columns, strict=True)
        if len(rows) > _LONGEST:
            rows = [*rows[:8], ("⋮",) * len(header), *rows[-4:]]
        return Table(header, tuple(rows), self._caption(), bold_rows=(len(rows) - 1,))

    def _labels(self) -> list[Text]:
        labels = [row.label for row in self._rows]
        if self._kind not in ("halves", "beyond"):
            labels = [f"{number}  {label}".strip() for number, label in enumerate(labels, 1)]
        return ["Corner" if "corners" in self._kind else "Part", *labels, "Sum"]

    def _sizes(self) -> list[list[Text]]:
        sizes = [getattr(row, "size", ()) for row in self._rows]
        if not any(sizes):
            return []
        lengths = [self._section._sized(length, 1) for size in sizes for length in size]
        header, *texts = column_of("Size", lengths)
        numbers = iter(texts)
        cells = [join(" × ", *(next(numbers) for _ in size)) for size in sizes]
        marked = [("Ø", *c) if len(size) == 1 else c for c, size in zip(cells, sizes, strict=True)]
        return [[header, *marked, ""]]

    def _texts(self, symbol: Node, column: _Column) -> list[Text]:
        values = [*column.values, *[total(column.values)] * column.is_summed]
        texts = column_of(symbol, [self._section._sized(v, column.power) for v in values])
        return list(texts) if column.is_summed else [*texts, ""]

    def _caption(self) -> Text:
        if self._kind != "parts":
            return _CAPTIONS[self._kind]
        sizes = {len(row.size) for row in self._rows}
        if not any(column.power == 4 for column in self._columns.values()):
            return f"The parts of {self._section._title}."
        own = [words for count, words in _OWN_MOMENTS.items() if count in sizes]
        return join(" ", f"The parts of {self._section._title}.", _CAPTIONS["parts"], *own)
