"""What a formula refers to: its defined names and table columns replaced by areas of sheets."""

import re
from functools import lru_cache
from typing import NamedTuple

from mechunits.audit.workbooks.contents import Contents, Sheet, Table
from mechunits.audit.workbooks.formulas import (
    LAST_ROW,
    Area,
    Call,
    Chain,
    Formula,
    Name,
    parse_formula,
)
from mechunits.errors import FileError

DEEPEST_NAME = 4  # names that are defined by other names

# Most formulas are copies that differ only in their rows. With each row replaced by a number past
# the end of the sheet, copies share one text, which is parsed and resolved once.
_ROW_OF_CELL = re.compile(
    r"""("[^"]*"|'[^']*'|\[[^\]]*\])|(?<![\w.])(\$?[A-Z]{1,3}\$?)(\d{1,7})(?![\w.(\[!])"""
)
_ROWS = slice(3, None, 4)  # a split repeats: other text, quoted text, column, row
_OWN_ROW = 2 * LAST_ROW  # the first placeholder
_parse_shape = lru_cache(maxsize=1024)(parse_formula)  # sheets are often copies too


class Resolved(NamedTuple):
    """A formula that its copies share, and where its areas lie for this copy, last first."""

    formula: Formula
    areas: dict[Area, Area]


class References:
    """Resolves the formulas of one sheet."""

    def __init__(self, contents: Contents, sheet: Sheet) -> None:
        self._contents, self._sheet = contents, sheet
        self._tables = {k: t for k, t in contents.tables.items() if t.body.sheet == sheet.title}
        self._shapes: dict[tuple[str, ...], tuple[Formula, list[Area]]] = {}

    def resolved(self, row: int, text: str) -> Resolved:
        """A formula in a row. One that is garbled is None."""
        pieces = _ROW_OF_CELL.split(text)
        rows = dict(enumerate([row, *pieces[_ROWS]], _OWN_ROW))
        del pieces[_ROWS]
        table = self._table_at(row) if self._tables else ""
        key = table, *pieces
        if key not in self._shapes:
            resolver = _Resolver(self._contents, self._sheet, table)
            self._shapes[key] = resolver.parse(_with_placeholders(text), 0), resolver.areas
        formula, areas = self._shapes[key]
        return Resolved(formula, {area: _placed(area, rows) for area in reversed(areas)})

    def _table_at(self, row: int) -> str:
        bodies = ((key, table.body) for key, table in self._tables.items())
        return next((key for key, body in bodies if body.top <= row <= body.bottom + 1), "")


def _with_placeholders(text: str) -> str:
    pieces = _ROW_OF_CELL.split(text)
    pieces[_ROWS] = [row and str(n) for n, row in enumerate(pieces[_ROWS], _OWN_ROW + 1)]
    return "".join(filter(None, pieces))


def _placed(area: Area, rows: dict[int, int | str]) -> Area:
    sheet, top, left, bottom, right = area
    top, bottom = int(rows.get(top) or top), int(rows.get(bottom) or bottom)
    if top > bottom:
        top, bottom = bottom, top
    return Area(sheet, top, left, bottom, right)


class _Resolver:
    """Resolves the references of one formula. `own_table` is the table that it stands in."""

    def __init__(self, contents: Contents, sheet: Sheet, own_table: str) -> None:
        self.contents, self.sheet, self.own_table = contents, sheet, own_table
        self.areas: list[Area] = []
        self.names_left = 200  # a budget, so that names defined by many names cannot explode

    def parse(self, text: str, depth: int) -> Formula:
        try:
            return self.resolve(_parse_shape(text), depth)
        except (FileError, RecursionError):
            return None

    def resolve(self, formula: Formula, depth: int) -> Formula:
        if isinstance(formula, Area):
            return self.area(formula)
        if isinstance(formula, Chain):
            rest = tuple([(sign, self.resolve(part, depth)) for sign, part in formula.rest])
            return Chain(self.resolve(formula.first, depth), rest)
        if isinstance(formula, Call):
            return Call(formula.name, tuple([self.resolve(p, depth) for p in formula.arguments]))
        return self.name(formula, depth) if isinstance(formula, Name) else formula

    def area(self, area: Area) -> Area | None:
        key = (area.sheet or self.sheet.title).lower()
        if key not in self.contents.sheets:
            return None
        self.areas.append(Area(key, *area[1:]))
        return self.areas[-1]

    def name(self, name: Name, depth: int) -> Formula:
        key = name.text.lower()
        if table := self.contents.tables.get(key or self.own_table):
            return self.resolve(self.table_part(table, name.part.lower()), depth)
        sheet = self.contents.sheets.get(name.sheet.lower(), self.sheet)
        definition = sheet.names.get(key) or self.contents.names.get(key)
        self.names_left -= 1
        if not definition or depth >= DEEPEST_NAME or self.names_left < 0:
            return None
        formula = self.parse(definition, depth + 1)
        return Call("abs", (formula,)) if isinstance(formula, float) else formula  # not a literal

    def table_part(self, table: Table, part: str) -> Area | None:
        """The area of Table[Span], or of [@Span] in this row."""
        items = [item.lstrip("@").replace("'", "") for item in re.findall(r"[^\[\],]+", part)]
        columns = [table.columns.index(item) for item in items if item in table.columns]
        if part and not columns:
            return None
        area = table.body
        if columns:
            area = area._replace(left=area.left + min(columns), right=area.left + max(columns))
        is_this_row = "@" in part or "#this row" in part
        return area._replace(top=_OWN_ROW, bottom=_OWN_ROW) if is_this_row else area
