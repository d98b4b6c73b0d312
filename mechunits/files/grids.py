"""The cells of a CSV file or a worksheet, row by row, before any is taken for a header."""

import csv
import datetime
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from mechunits.errors import FileError, Place
from mechunits.files.text import read_text, tidy
from mechunits.files.workbooks import not_a_workbook, open_workbook

MOST_CELLS = 2_000_000
_DELIMITERS = "\t;,|"
_ROWS_TO_SAMPLE = 50


class Cell(NamedTuple):
    """A cell's trimmed text and its place; `number` too where a workbook stores it as one."""

    text: str
    place: Place
    number: float | None = None


Row = tuple[Cell, ...]


def csv_rows(path: str | Path) -> list[Row]:
    """The rows of a CSV file with any usual delimiter."""
    # A table pasted from a chat or a README may still have its Markdown fence around it.
    text, file = re.sub(r"(?m)^```\w*$", "", read_text(path)), str(path)
    stated = re.match(r'"?sep=(.)"?\n', text)
    if stated:
        text = text[stated.end() - 1 :]
    delimiter = stated[1] if stated else _delimiter(text)
    if text.count(delimiter) + text.count("\n") > MOST_CELLS:
        raise _too_many_cells(file)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    rows, line = [], 1
    try:
        for fields in reader:
            place = Place(file, line)
            if reader.line_num > line and _quote_is_open(text, line, reader.line_num):
                raise csv.Error("a quotation mark is never closed")
            rows.append(tuple(Cell(_unwrapped(field), place) for field in fields))
            line = reader.line_num + 1
    except csv.Error as error:
        fix = "Close the quotation mark, or save the table again from a spreadsheet."
        raise FileError(f"the row cannot be read: {error}", fix, Place(file, line)) from None
    return rows


def _quote_is_open(text: str, first: int, last: int) -> bool:
    """Only the record that reaches the end of the file can have been left open."""
    if last < text.count("\n"):
        return False
    return "".join(text.split("\n")[first - 1 : last]).count('"') % 2 == 1


def _unwrapped(field: str) -> str:
    """Excel users write ="007" to keep text from becoming a number."""
    field = field.strip()
    return field[2:-1] if field.startswith('="') and field.endswith('"') else field


def _delimiter(text: str) -> str:
    """The delimiter that splits most rows alike. In a tie, commas are decimal commas."""

    def agreement(delimiter: str) -> int:
        lines = (line for line in io.StringIO(text) if line.strip() and line[0] != "#")
        reader = csv.reader(
            islice(lines, _ROWS_TO_SAMPLE), delimiter=delimiter, skipinitialspace=True
        )
        try:
            widths = Counter(len(row) for row in reader if len(row) > 1)
        except csv.Error:
            return 0
        return max(widths.values(), default=0)

    best = max(_DELIMITERS, key=agreement)
    return best if agreement(best) else ","


def workbook_rows(path: str | Path) -> list[Row]:
    """The rows of the first visible sheet that holds a table, with formulas' saved results."""
    values = open_workbook(path, data_only=True, read_only=True)
    formulas = open_workbook(path, read_only=True)
    try:
        visible = (sheet for sheet in values.worksheets if sheet.sheet_state == "visible")
        grids = [list(_sheet_rows(x, formulas[x.title], str(path))) for x in visible]
    except FileError:
        raise
    except Exception:  # read-only sheets are parsed only now
        raise not_a_workbook(Place(str(path))) from None
    tables = (rows for rows in grids if sum(_filled(row) > 1 for row in rows) > 1)
    return next(tables, None) or max(grids, key=len, default=[])


def _filled(row: Row) -> int:
    return sum(bool(cell.text) for cell in row)


def _sheet_rows(values: Any, formulas: Any, file: str) -> Iterator[Row]:
    from openpyxl.utils import get_column_letter

    # The size that a sheet states is often wrong.
    values.reset_dimensions()
    formulas.reset_dimensions()
    count = 0
    for line, pair in enumerate(zip(values.values, formulas.values, strict=False), 1):
        count += len(pair[0]) + 1
        if count > MOST_CELLS:
            raise _too_many_cells(file)
        yield tuple(
            _cell(value, formula, Place(file, line, f"{values.title}!{get_column_letter(n)}{line}"))
            for n, (value, formula) in enumerate(zip(*pair, strict=False), 1)
        )


def _cell(value: Any, formula: Any, place: Place) -> Cell:
    if value is None:
        # With no saved result, the formula's text stops the cell from passing as blank.
        return Cell(formula if isinstance(formula, str) and '""' not in formula else "", place)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Cell(f"{value:.15g}", place, value)
    if isinstance(value, datetime.datetime):
        return Cell(value.isoformat(" ").removesuffix(" 00:00:00"), place)
    return Cell(tidy(str(value)).strip(), place)


def _too_many_cells(file: str) -> FileError:
    cause = f"the table has more than the limit of {MOST_CELLS} cells"
    return FileError(cause, "Keep only the rows and columns that you need.", Place(file))
