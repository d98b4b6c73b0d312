"""Where a sheet says what a number is and what unit it is in."""

import re
from functools import lru_cache
from typing import NamedTuple

from mechunits.audit.labels.captions import unit_in_caption
from mechunits.audit.labels.label import Label
from mechunits.audit.labels.suffixes import unit_in_name
from mechunits.audit.labels.unit_text import Written, written_unit
from mechunits.audit.workbooks.contents import Sheet, Spot

FARTHEST = 6  # columns between a number and its caption


class Caption(NamedTuple):
    """What a cell is called, the other words about it, and its unit."""

    name: str
    description: str
    label: Label | None


class _Heading(NamedTuple):
    """The text over a run of numbers, and the first row of that run."""

    texts: tuple[str, ...]
    first_row: int


class Layout:
    """The captions of one sheet."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._headings: dict[Spot, _Heading] = {}
        self._row_starts: dict[Spot, int] = {}  # the first column of each run of numbers
        self._row_lengths: dict[int, int] = {}
        for row, column in sheet.numbers:
            self._row_starts[row, column] = self._row_starts.get((row, column - 1), column)
            self._row_lengths[row] = self._row_lengths.get(row, 0) + 1
            above = self._headings.get((row - 1, column))
            self._headings[row, column] = above or _Heading(self._texts_above(row, column), row)

    def caption(self, spot: Spot, defined_name: str = "") -> Caption:
        """The caption of a cell that holds a number or a formula."""
        left, heading = self._texts_left(spot), self._headings[spot]
        words = [text for text in left if text != "=" and not self._is_unit_cell(text, left)]
        in_table = self._is_in_table(spot, heading)
        words = [heading.texts[-1], *words] if in_table and heading.texts else words
        name = _name_in(words[0]) if words else defined_name
        description = " ".join(words)
        label = self._own_unit(spot, name, description) or self._shared_unit(spot, left, in_table)
        return Caption(name, description, label or unit_in_name(defined_name) or unit_in_name(name))

    def remarks(self, spot: Spot) -> str:
        """The cell's note and the text to its right, which may silence rules."""
        row, column = spot
        texts = (self._sheet.texts.get((row, column + step)) for step in (1, 2, 3))
        return " ".join(filter(None, (self._sheet.numbers[spot].note, *texts)))

    def _own_unit(self, spot: Spot, name: str, description: str) -> Label | None:
        """A unit that can only be this cell's: in its format, or just to its right."""
        number_format = self._sheet.numbers[spot].number_format
        if written := _unit_in_format(number_format):
            return Label(written, "number format")
        row, column = spot
        text = self._sheet.texts.get((row, column + 1), "")
        written = _unit_cell(text)
        if written is None:
            return None
        # In a row such as b | 300 | h | 500, the letter names the next number.
        if (row, column + 2) in self._sheet.numbers or self._sheet.texts.get(
            (row, column + 2)
        ) == "=":
            if len(text) == 1 or text == "-":
                return (
                    unit_in_caption(f"{description}, {text}", name, "next cell")
                    if text != "-"
                    else None
                )
        return Label(written, "next cell")

    def _shared_unit(self, spot: Spot, left: list[str], in_table: bool) -> Label | None:
        """The unit of the cell's row or column, unless they have different ones."""
        by_row = self._row_unit(spot, left)
        by_column = _heading_unit(self._headings[spot].texts)
        if by_column and not in_table:
            return by_row or by_column._replace(trust="aside")
        if (
            by_row
            and by_column
            and by_row.written.value.readings != by_column.written.value.readings
        ):
            return None
        return by_column or by_row

    def _row_unit(self, spot: Spot, left: list[str]) -> Label | None:
        row, column = spot
        for text in left:
            if self._is_unit_cell(text, left) and (written := _unit_cell(text)):
                return Label(written, "unit cell")
            if len(text) > 2 and (label := _caption_unit(text, "label")):
                return label
        # Several cases side by side may share a unit in a column after them.
        end = next(
            c
            for c in range(column, column + FARTHEST + 1)
            if (row, c + 1) not in self._sheet.numbers or c == column + FARTHEST
        )
        written = _unit_cell(self._sheet.texts.get((row, end + 1), ""))
        return (
            Label(written, "unit cell") if written and self._has_unit_column(row, end + 1) else None
        )

    def _has_unit_column(self, row: int, column: int) -> bool:
        for above in range(row - 1, max(row - 60, 0), -1):
            if re.fullmatch(r"(?i)units?|einheit", self._sheet.texts.get((above, column), "")):
                return True
        return False

    def _is_unit_cell(self, text: str, left: list[str]) -> bool:
        """In Span | m | 6 the m is a unit; in Mass | m | 6, or with nothing before it, a symbol."""
        if _unit_cell(text) is None or text == left[-1]:
            return False
        return (
            len(text) > 1
            or text in "-%°"
            or bool(
                _caption_unit(f"{left[-1]}, {text}", "")
                and "=" not in left
                and not any(_caption_unit(other, "") for other in left if other != text)
            )
        )

    def _is_in_table(self, spot: Spot, heading: _Heading) -> bool:
        """Whether the cell is a row of a table, rather than one of a list or a summary below it."""
        if not heading.texts or re.fullmatch(
            r"(?i)values?|results?|inputs?|data", heading.texts[-1]
        ):
            return False
        is_full = self._row_lengths[spot[0]] >= self._row_lengths[heading.first_row]
        has_heading_beside = any(
            (heading.first_row - 1, spot[1] + step) in self._sheet.texts for step in (-1, 1)
        )
        return (
            is_full
            and (has_heading_beside or not self._texts_left(spot))
            and (
                self._row_lengths[heading.first_row] > 1 or _heading_unit(heading.texts) is not None
            )
        )

    def _texts_left(self, spot: Spot) -> list[str]:
        """The text before a run of numbers, nearest first, up to the previous number's unit."""
        row, start = spot[0], self._row_starts[spot]
        texts = []
        for column in range(start - 1, max(start - FARTHEST - 1, 0), -1):
            if (row, column) in self._sheet.numbers:
                break
            text = self._sheet.texts.get((row, column), "")
            follows_number = (row, column - 1) in self._sheet.numbers
            if text and not (follows_number and _unit_cell(text) and (texts or len(text) > 1)):
                texts.append(text)
        return texts

    def _texts_above(self, row: int, column: int) -> tuple[str, ...]:
        """One or two lines of heading, nearest first."""
        texts = self._sheet.texts
        nearest = texts.get((row - 1, column))
        if nearest is None or (row - 2, column) in self._sheet.numbers and len(nearest) < 4:
            return ()
        further = texts.get((row - 2, column))
        return (nearest, further) if further and _unit_cell(nearest) else (nearest,)


@lru_cache(maxsize=4096)
def _name_in(text: str) -> str:
    """A caption without its unit or its equals sign; its symbol, if it ends in one."""
    name = re.sub(r"\s*[(\[][^()\[\]]*[)\]]|[\s=:]+$", "", text) or text
    symbol = re.search(r", (\w{1,8})$", name)
    return symbol[1] if symbol and not written_unit(symbol[1]) else name[:60]


@lru_cache(maxsize=4096)
def _unit_cell(text: str) -> Written | None:
    is_wrapped = text[:1] + text[-1:] in ("()", "[]")
    return written_unit(text[1:-1].strip() if is_wrapped else text.replace("–", "-"))


@lru_cache(maxsize=4096)
def _caption_unit(text: str, origin: str) -> Label | None:
    text = text.rstrip(" =:")
    if "=" in text:  # a formula in words, such as M = wL²/8 (kNm)
        text = "".join(re.findall(r"\s[(\[][^=]*$", text))
    name = _name_in(text)
    return unit_in_caption(text, name, origin) if written_unit(text) is None else None


def _heading_unit(texts: tuple[str, ...]) -> Label | None:
    if not texts:
        return None
    written = _unit_cell(texts[0])
    if written and (len(texts) > 1 or len(texts[0]) > 1):
        return Label(written, "column header")
    label = _caption_unit(texts[0], "column header") or unit_in_name(texts[0])
    return label and label._replace(origin="column header")


@lru_cache(maxsize=256)
def _unit_in_format(number_format: str) -> Written | None:
    """The unit in a format such as 0.0 "kN". One that scales what it shows is passed over."""
    section = number_format.partition(";")[0]
    digits = re.sub(r'"[^"]*"|\\.', "", section)
    if "%" in digits:
        return written_unit("-")
    if re.search(r"[0#],(?![0#])", digits) or not re.search(r"[0#]|General", digits):
        return None
    after = re.split(r'(?:[0#]|General)(?=(?:[^"]*"[^"]*")*[^"]*$)(?<!\\.)', section)[-1]
    return _unit_cell(re.sub(r'["\\]|_.', "", after).strip())
