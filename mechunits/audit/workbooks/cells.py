"""The audit of a workbook: every cell in turn, each after the cells that it reads."""

import bisect
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from mechunits.audit.declarations import declare
from mechunits.audit.findings import FileAudit, Site
from mechunits.audit.inference.checker import Checker
from mechunits.audit.inference.literals import literal
from mechunits.audit.inference.values import UNKNOWN, Value
from mechunits.audit.workbooks.contents import Contents, read_contents
from mechunits.audit.workbooks.evaluation import Evaluation
from mechunits.audit.workbooks.formulas import LAST_COLUMN, LAST_ROW, Area, Formula
from mechunits.audit.workbooks.layout import Layout
from mechunits.audit.workbooks.references import resolved

MOST_DIFFERENT = 8  # values kept for a range


class _Run(NamedTuple):
    """`length` neighbouring numbers of one column, from the `start`-th. It is a power of two.

    Ranges are made of runs and runs of their halves, so that a column of running totals takes
    n log n steps and not n².
    """

    sheet: str
    column: int
    start: int
    length: int


def audit_workbook(path: Path) -> FileAudit:
    """Audit an Excel workbook."""
    cells = _Cells(read_contents(path))
    cells.settle_all()
    return cells.checker.close(str(path))


class _Cells:
    def __init__(self, contents: Contents) -> None:
        self.checker = Checker()
        self._contents = contents
        self._evaluation = Evaluation(self.checker, self._values_in)
        self._layouts = {key: Layout(sheet) for key, sheet in contents.sheets.items()}
        self._order = {key: position for position, key in enumerate(contents.sheets)}
        self._rows: dict[str, dict[int, list[int]]] = {key: {} for key in contents.sheets}
        for key, sheet in contents.sheets.items():
            for row, column in sheet.numbers:
                self._rows[key].setdefault(column, []).append(row)
        self._known: dict[_Run, tuple[tuple[str, Value], ...]] = {}
        self._names = dict(self._named_cells())

    def settle_all(self) -> None:
        for key, sheet in self._contents.sheets.items():
            for row, column in sheet.numbers:
                self._settle(next(self._runs(Area(key, row, column, row, column))))

    def _settle(self, first: _Run) -> None:
        """Depth first without recursion, since a chain of formulas may be very long."""
        stack: list[tuple[_Run, bool, Formula]] = [(first, False, None)]
        while stack:
            run, is_ready, formula = stack.pop()
            if is_ready:
                self._known[run] = (
                    self._cell(run, formula) if run.length == 1 else self._merged(run)
                )
            elif run not in self._known:
                self._known[run] = (("", UNKNOWN),)  # which a circular reference will find
                formula, needs = self._needs(run)
                stack.append((run, True, formula))
                stack += ((need, False, None) for need in needs if need not in self._known)

    def _needs(self, run: _Run) -> tuple[Formula, list[_Run]]:
        if run.length > 1:
            return None, _halves(run)
        sheet, row = self._contents.sheets[run.sheet], self._rows[run.sheet][run.column][run.start]
        content = sheet.numbers[row, run.column].content
        if isinstance(content, float):
            return content, []
        formula, areas = resolved(self._contents, sheet, row, content)
        return formula, [need for area in areas for need in self._runs(area)]

    def _merged(self, run: _Run) -> tuple[tuple[str, Value], ...]:
        pairs = (pair for half in _halves(run) for pair in self._known[half])
        different = {(v.readings, v.form): (name, v._replace(number=None)) for name, v in pairs}
        return tuple(different.values())[:MOST_DIFFERENT]

    def _cell(self, run: _Run, formula: Formula) -> tuple[tuple[str, Value], ...]:
        sheet, layout = self._contents.sheets[run.sheet], self._layouts[run.sheet]
        spot = row, column = self._rows[run.sheet][run.column][run.start], run.column
        content, address = sheet.numbers[spot].content, f"{_letters(column)}{row}"
        position = (self._order[run.sheet] * (LAST_ROW + 1) + row) * (LAST_COLUMN + 1) + column
        source = content if isinstance(content, str) else f"{content:g}"
        self.checker.move_to(
            Site(position, None, f"{sheet.title}!{address}", source, layout.remarks(spot))
        )
        value = literal(content) if isinstance(content, float) else self._evaluation.value(formula)
        if formula is None:
            self.checker.count(known=False)
        caption = layout.caption(spot, self._names.get((run.sheet, row, column), ""))
        value = declare(
            self.checker, caption.name or address, value, caption.label, caption.description
        )
        return ((address, value),)

    def _values_in(self, area: Area) -> list[Value]:
        """A look-up reads only part of its table, whose runs may not be the whole table's."""
        pairs = [pair for run in self._runs(area) for pair in self._summary(run)]
        self.checker.operands += pairs
        return [value for _, value in pairs]

    def _summary(self, run: _Run) -> tuple[tuple[str, Value], ...]:
        if run not in self._known:
            self._known[run] = (
                self._merged(run)
                if run.length > 1 and all(map(self._summary, _halves(run)))
                else (("", UNKNOWN),)
            )
        return self._known[run]

    def _runs(self, area: Area) -> Iterator[_Run]:
        columns = self._rows[area.sheet]
        is_narrow = area.right - area.left < len(columns)
        for column in range(area.left, area.right + 1) if is_narrow else sorted(columns):
            rows = columns.get(column, []) if area.left <= column <= area.right else []
            start, end = bisect.bisect_left(rows, area.top), bisect.bisect_right(rows, area.bottom)
            while start < end:
                longest = 1 << (end - start).bit_length() - 1
                length = min(start & -start or longest, longest)
                yield _Run(area.sheet, column, start, length)
                start += length

    def _named_cells(self) -> Iterator[tuple[tuple[str, int, int], str]]:
        for key, text in self._contents.names.items():
            for sheet in list(self._contents.sheets.values())[:1]:
                area, _ = resolved(self._contents, sheet, 0, text)
                if isinstance(area, Area) and area[1:3] == area[3:]:
                    yield (area.sheet, area.top, area.left), self._contents.spellings[key]


def _halves(run: _Run) -> list[_Run]:
    half = run.length // 2
    return [run._replace(length=half), run._replace(start=run.start + half, length=half)]


def _letters(column: int) -> str:
    return (_letters((column - 1) // 26) if column > 26 else "") + chr(65 + (column - 1) % 26)
