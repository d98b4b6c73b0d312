"""What a workbook holds, as plain data: numbers, formulas and text by place, names and tables."""

import re
from pathlib import Path
from typing import Any, NamedTuple

from mechunits.audit.labels.unit_text import written_unit
from mechunits.audit.workbooks.formulas import Area, area_in, column_letters
from mechunits.errors import FileError, Place
from mechunits.files.text import tidy
from mechunits.files.workbooks import open_workbook

MOST_CELLS = 2_000_000

_BRACKETS = str.maketrans("（）［］", "()[]")

Spot = tuple[int, int]  # row and column, from 1


class Number(NamedTuple):
    """A cell that holds a number, or a formula as its text."""

    content: float | str
    number_format: str
    note: str
    unit: str = ""  # of a number that was typed with it, as "6 m"


class Sheet(NamedTuple):
    """One worksheet. The keys of `names` are in lower case."""

    title: str
    numbers: dict[Spot, Number]
    texts: dict[Spot, str]
    names: dict[str, str]


class Table(NamedTuple):
    """An Excel table: its rows of data, and its columns' headings in lower case."""

    body: Area
    columns: list[str]


class Contents(NamedTuple):
    """A workbook. Sheets, names and tables are keyed in lower case, as Excel ignores case."""

    sheets: dict[str, Sheet]
    names: dict[str, str]
    tables: dict[str, Table]
    spellings: dict[str, str]  # of the defined names


def read_contents(path: Path) -> Contents:
    """Read a workbook. Its macros and links are never followed."""
    workbook = open_workbook(path)
    worksheets: list[Any] = workbook.worksheets
    if sum(len(sheet._cells) for sheet in worksheets) > MOST_CELLS:
        cause = f"the workbook has more than the limit of {MOST_CELLS:,} cells"
        raise FileError(cause, "Copy the sheets that calculate to a new one.", Place(str(path)))
    tables = {
        table.displayName.lower(): _table(sheet, table)
        for sheet in worksheets
        for table in sheet.tables.values()
    }
    sheets = {sheet.title.lower(): _sheet(sheet) for sheet in worksheets}
    sheets = _with_typed_quantities(sheets)
    spellings = {name.lower(): name for name in workbook.defined_names}
    return Contents(sheets, _names(workbook.defined_names), tables, spellings)


def _with_typed_quantities(sheets: dict[str, Sheet]) -> dict[str, Sheet]:
    """Text such as "6 m" is a value if a formula names its cell, and otherwise a caption."""
    typed = [
        (sheet, spot, found)
        for sheet in sheets.values()
        for spot, text in sheet.texts.items()
        if (found := re.fullmatch(r"(-?\d{1,15}(?:\.\d+)?) ?(\D.*)", text))
        and written_unit(found[2])
    ]
    if not typed:
        return sheets
    formulas = " ".join(str(n.content) for sheet in sheets.values() for n in sheet.numbers.values())
    named = set(re.findall(r"(?<![:\w])[A-Z]{1,3}\d+(?![:\w])", formulas.replace("$", "")))
    for sheet, spot, found in typed:
        if f"{column_letters(spot[1])}{spot[0]}" in named:
            sheet.numbers[spot] = Number(float(found[1]), "General", "", found[2])
            del sheet.texts[spot]
    return {key: s._replace(numbers=dict(sorted(s.numbers.items()))) for key, s in sheets.items()}


def _names(defined: Any) -> dict[str, str]:
    return {name.lower(): definition.attr_text or "" for name, definition in defined.items()}


def _table(sheet: Any, table: Any) -> Table:
    area = area_in(table.ref, sheet.title)
    headings = (sheet.cell(area.top, column).value for column in range(area.left, area.right + 1))
    body = area._replace(top=area.top + 1, bottom=area.bottom - (table.totalsRowCount or 0))
    return Table(body, [str(heading).lower() for heading in headings])


def _sheet(worksheet: Any) -> Sheet:
    sheet = Sheet(worksheet.title, {}, {}, _names(worksheet.defined_names))
    # Only the cells that exist: `iter_rows` would make every empty one up to the farthest.
    for spot, cell in sorted(worksheet._cells.items()):
        content = _content(cell)
        if isinstance(content, float) or (content and cell.data_type == "f"):
            note = cell.comment.text if cell.comment else ""
            sheet.numbers[spot] = Number(content, cell.number_format, note)
        elif content:
            sheet.texts[spot] = content
    worksheet._cells.clear()  # they refer back to it, which would keep them all in memory
    return sheet


def _content(cell: Any) -> float | str:
    value = cell.value
    if cell.data_type == "f":
        formula = getattr(value, "text", value)  # an array formula keeps its text there
        return formula if isinstance(formula, str) and tidy(formula).strip().strip("= ") else ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value) if abs(value) < 1e300 else 1e300
    text = " ".join(tidy(value).translate(_BRACKETS).split()) if isinstance(value, str) else ""
    # Excel calculates with a number that was typed as text.
    return float(text) if re.fullmatch(r"-?\d{1,15}(?:\.\d+)?", text) else text
