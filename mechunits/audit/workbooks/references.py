"""What a formula refers to: its defined names and table columns replaced by areas of sheets."""

import re
from functools import lru_cache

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
# the end of the sheet, copies share one text, which is parsed once.
_ROW_OF_CELL = re.compile(
    r""""[^"]*"|'[^']*'|\[[^\]]*\]|(?<![\w.])(\$?[A-Z]{1,3}\$?)(\d{1,7})(?![\w.(\[!])"""
)
_FIRST_PLACEHOLDER = 2 * LAST_ROW
_parse_shape = lru_cache(maxsize=1024)(parse_formula)


def resolved(contents: Contents, sheet: Sheet, row: int, text: str) -> tuple[Formula, list[Area]]:
    """A formula in a row of a sheet, and the areas that it reads. One that is garbled is None."""
    resolver = _Resolver(contents, sheet, row)
    return resolver.parse(text, 0), resolver.areas


class _Resolver:
    """Resolves the references of one formula."""

    def __init__(self, contents: Contents, sheet: Sheet, row: int) -> None:
        self.contents, self.sheet, self.row = contents, sheet, row
        self.areas: list[Area] = []
        self.rows: dict[int, int] = {}  # by placeholder
        self.names_left = 200  # a budget, so that names defined by many names cannot explode

    def parse(self, text: str, depth: int) -> Formula:
        try:
            return self.resolve(_parse_shape(_ROW_OF_CELL.sub(self.placeholder, text)), depth)
        except (FileError, RecursionError):
            return None

    def placeholder(self, cell: re.Match[str]) -> str:
        if cell[1] is None:
            return cell[0]
        placeholder = _FIRST_PLACEHOLDER + len(self.rows)
        self.rows[placeholder] = int(cell[2])
        return f"{cell[1]}{placeholder}"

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
        top, bottom = sorted(self.rows.get(row, row) for row in (area.top, area.bottom))
        self.areas.append(Area(key, top, area.left, bottom, area.right))
        return self.areas[-1]

    def name(self, name: Name, depth: int) -> Formula:
        key = name.text.lower()
        if table := self.contents.tables.get(key) if key else self.own_table():
            return self.resolve(self.table_part(table, name.part.lower()), depth)
        sheet = self.contents.sheets.get(name.sheet.lower(), self.sheet)
        definition = sheet.names.get(key) or self.contents.names.get(key)
        self.names_left -= 1
        if not definition or depth >= DEEPEST_NAME or self.names_left < 0:
            return None
        formula = self.parse(definition, depth + 1)
        return Call("abs", (formula,)) if isinstance(formula, float) else formula  # not a literal

    def own_table(self) -> Table | None:
        tables = (t for t in self.contents.tables.values() if t.body.sheet == self.sheet.title)
        return next((t for t in tables if t.body.top <= self.row <= t.body.bottom + 1), None)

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
        return area._replace(top=self.row, bottom=self.row) if is_this_row else area
