"""Where a sheet says what a number is and what unit it is in."""

import re
from functools import lru_cache
from typing import NamedTuple

from mechunits.audit.labels.label import Label
from mechunits.audit.labels.meanings import is_factor
from mechunits.audit.workbooks import cell_text
from mechunits.audit.workbooks.contents import Sheet, Spot

FARTHEST = 6  # columns between a number and its caption

_SAYS_NOTHING = re.compile(r"(?i)values?|results?|inputs?|data")
_UNIT_HEADING = re.compile(r"(?i)units?")


class Caption(NamedTuple):
    """What a cell is called, all the words about it, and its unit."""

    name: str
    description: str
    label: Label | None


class _Column(NamedTuple):
    """A vertical run of numbers. A row with `width` numbers or more is a row of its table."""

    heading: tuple[str, ...]
    width: float


class _Row(NamedTuple):
    """A horizontal run of numbers: the text before it, nearest first, and any unit after it."""

    texts: tuple[str, ...]
    unit_after: str


class Layout:
    """The captions of one sheet."""

    def __init__(self, sheet: Sheet) -> None:
        self._numbers, self._texts = sheet.numbers, sheet.texts
        self._widths: dict[int, int] = {}
        for row, _ in self._numbers:
            self._widths[row] = self._widths.get(row, 0) + 1
        headings = (spot for spot, text in self._texts.items() if _UNIT_HEADING.fullmatch(text))
        self._unit_columns = {column for _, column in headings}
        self._remarks = _remarks_beside(sheet)
        self._rows: dict[Spot, _Row] = {}
        self._columns: dict[Spot, _Column] = {}
        for spot in self._numbers:
            row, column = spot
            self._rows[spot] = self._rows.get((row, column - 1)) or self._row_from(row, column)
            self._columns[spot] = self._column_above(row, column) or self._column_from(spot)

    def caption(self, spot: Spot) -> Caption:
        """The caption of a cell that holds a number or a formula."""
        column = self._columns[spot]
        in_table = self._widths[spot[0]] >= column.width
        words, caption = _shared_caption(self._rows[spot], column.heading, in_table)
        own = self._own_unit(spot, " ".join(words))
        return _caption(words, own) if own else caption

    def remarks(self, spot: Spot) -> str:
        """The cell's note and the text to its right, which may silence rules."""
        return self._numbers[spot].note + self._remarks.get(spot, "")

    def _own_unit(self, spot: Spot, description: str) -> Label | None:
        """A unit that can only be this cell's: in it, in its format, or just to its right."""
        _, number_format, _, typed = self._numbers[spot]
        if typed and (written := cell_text.unit_of(typed, description)):
            return Label(written, "text of the cell")
        shown = cell_text.text_in_format(number_format)
        if shown and (written := cell_text.unit_of(shown, description)):
            return Label(written, "number format")
        row, column = spot
        text = self._texts.get((row, column + 1))
        if text is None:
            return None
        # In a row such as b | 300 | h | 500, a letter names the next number, and a dash is a gap.
        if (row, column + 2) in self._numbers or self._texts.get((row, column + 2)) == "=":
            written = None if text == "-" else cell_text.unit_or_symbol(text, description)
        elif text == "-" and cell_text.unit_in_heading(self._columns[spot].heading):
            return None
        else:
            written = cell_text.unit_of(text, description)
        return Label(written, "next cell") if written else None

    def _row_from(self, row: int, start: int) -> _Row:
        texts: list[str] = []
        for column in range(start - 1, max(start - FARTHEST - 1, 0), -1):
            if (row, column) in self._numbers:
                break
            text = self._texts.get((row, column), "")
            is_anothers_unit = (row, column - 1) in self._numbers and cell_text.unit_alone(text)
            if text and not (is_anothers_unit and (texts or len(text) > 1)):
                texts.append(text)
        end = start
        while (row, end) in self._numbers:
            end += 1
        return _Row(
            tuple(texts), self._texts.get((row, end), "") if end in self._unit_columns else ""
        )

    def _column_above(self, row: int, column: int) -> _Column | None:
        """The column that a number continues, perhaps past a missing value or an empty row."""
        if above := self._columns.get((row - 1, column)):
            return above
        above = self._columns.get((row - 2, column))
        if above is None or not 1 < above.width <= self._widths[row]:
            return None
        is_gap = row - 1 in self._widths or (row - 1, column) not in self._texts
        return above if is_gap else None

    def _column_from(self, spot: Spot) -> _Column:
        """A heading over a list of unlike things, such as "Value", heads no table."""
        row, column = spot
        heading = self._heading_over(row, column)
        width = self._widths[row]
        has_neighbour = any((row - 1, column + step) in self._texts for step in (-1, 1))
        is_table = (
            heading
            and not _SAYS_NOTHING.fullmatch(heading[-1])
            and (has_neighbour or not self._rows[spot].texts)
            and (width > 1 or cell_text.unit_in_heading(heading))
        )
        return _Column(heading, width if is_table else float("inf"))

    def _heading_over(self, row: int, column: int) -> tuple[str, ...]:
        nearest, further = (self._texts.get((row - up, column)) for up in (1, 2))
        is_gap_in_column = (row - 2, column) in self._numbers and len(nearest or "") < 4
        if nearest is None or is_gap_in_column:
            return ()
        return (nearest, further) if further and cell_text.unit_alone(nearest) else (nearest,)


def _remarks_beside(sheet: Sheet) -> dict[Spot, str]:
    """The text in the three cells to the right of each number that has any."""
    remarks: dict[Spot, str] = {}
    for (row, column), text in sheet.texts.items():
        for spot in ((row, column - step) for step in (1, 2, 3)):
            if spot in sheet.numbers:
                remarks[spot] = f"{remarks.get(spot, '')} {text}"
    return remarks


@lru_cache(maxsize=1024)
def _shared_caption(
    row: _Row, heading: tuple[str, ...], in_table: bool
) -> tuple[tuple[str, ...], Caption]:
    """The words about a cell, and its caption unless it has a unit of its own."""
    words = tuple(text for text in row.texts if text != "=")
    words = (heading[-1], *words) if in_table else words
    return words, _caption(words, _shared_unit(row, heading, in_table))


def _caption(words: tuple[str, ...], label: Label | None) -> Caption:
    if label and label.origin == "unit column":
        words = tuple(word for word in words if cell_text.unit_alone(word) != label.written)
    return Caption(cell_text.name_in(words[0]) if words else "", " ".join(words), label)


def _shared_unit(row: _Row, heading: tuple[str, ...], in_table: bool) -> Label | None:
    """The unit that a cell's row or column gives it. If they differ, it has none."""
    by_row, by_column = _row_unit(row), cell_text.unit_in_heading(heading)
    if not in_table:  # a summary under a table may be in the column's unit, or in any other
        return by_row or (by_column and by_column._replace(trust="aside"))
    if by_row is None or is_factor(heading[-1], "", 1):  # as under "Utilisation"
        return by_column
    if by_column and by_column.written.value.readings != by_row.written.value.readings:
        return None
    return by_column or by_row


def _row_unit(row: _Row) -> Label | None:
    if after := cell_text.unit_alone(row.unit_after):
        return Label(after, "unit column")
    if label := next(filter(None, (cell_text.unit_in_label(t, "label") for t in row.texts)), None):
        return label
    for text in row.texts[:-1] if "=" not in row.texts else ():
        if written := cell_text.unit_or_symbol(text, row.texts[-1]):
            return Label(written, "unit column")
    return None
