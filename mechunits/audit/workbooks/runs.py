"""Ranges cut into runs that many ranges share.

A range is made of a few runs, and a run of its two halves. What is known of each run is worked
out once, so a column of running totals takes n log n steps and not n².
"""

import bisect
from collections.abc import Iterator
from typing import NamedTuple

from mechunits.audit.workbooks.contents import Contents
from mechunits.audit.workbooks.formulas import Area

MOST_RECENT = 64  # ranges whose runs are kept: a formula asks for them twice


class Run(NamedTuple):
    """`length` numbers of one column, from its `start`-th. The length is a power of two."""

    sheet: str
    column: int
    start: int
    length: int


def halves(run: Run) -> list[Run]:
    """The two runs that make a longer one."""
    half = run.length // 2
    return [Run(run.sheet, run.column, start, half) for start in (run.start, run.start + half)]


class RunIndex:
    """The cells of a workbook that hold numbers or formulas."""

    def __init__(self, contents: Contents) -> None:
        self.cells: dict[Area, Run] = {}  # in reading order
        self._recent: dict[Area, list[Run]] = {}
        self._rows: dict[str, dict[int, list[int]]] = {key: {} for key in contents.sheets}
        for key, sheet in contents.sheets.items():
            for row, column in sheet.numbers:
                rows = self._rows[key].setdefault(column, [])
                self.cells[Area(key, row, column, row, column)] = Run(key, column, len(rows), 1)
                rows.append(row)

    def row_of(self, run: Run) -> int:
        """The row where a run starts."""
        return self._rows[run.sheet][run.column][run.start]

    def runs_in(self, area: Area) -> list[Run]:
        """The fewest runs that cover an area."""
        if cell := self.cells.get(area):
            return [cell]
        if area not in self._recent:
            if len(self._recent) >= MOST_RECENT:
                self._recent.clear()
            self._recent[area] = self._runs_across(area)
        return self._recent[area]

    def _runs_across(self, area: Area) -> list[Run]:
        columns = self._rows[area.sheet]
        is_narrow = area.right - area.left < len(columns)
        candidates = range(area.left, area.right + 1) if is_narrow else sorted(columns)
        inside = (c for c in candidates if c in columns and area.left <= c <= area.right)
        return [run for column in inside for run in self._runs_down(area, column)]

    def _runs_down(self, area: Area, column: int) -> Iterator[Run]:
        rows = self._rows[area.sheet][column]
        start, end = bisect.bisect_left(rows, area.top), bisect.bisect_right(rows, area.bottom)
        while start < end:
            longest = 1 << ((end - start).bit_length() - 1)
            length = min(start & -start or longest, longest)  # a run starts at a multiple of it
            yield Run(area.sheet, column, start, length)
            start += length
