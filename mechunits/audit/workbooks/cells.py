"""The audit of a workbook: every cell in turn, each after the cells that it reads."""

from collections.abc import Iterator
from pathlib import Path

from mechunits.audit.declarations import declare
from mechunits.audit.findings import FileAudit, Site
from mechunits.audit.inference.checker import Checker
from mechunits.audit.inference.literals import literal
from mechunits.audit.inference.values import UNKNOWN, Value
from mechunits.audit.labels.suffixes import unit_in_name
from mechunits.audit.workbooks.contents import Contents, read_contents
from mechunits.audit.workbooks.evaluation import Evaluation
from mechunits.audit.workbooks.formulas import Area, Formula, column_letters
from mechunits.audit.workbooks.layout import Layout
from mechunits.audit.workbooks.references import resolved
from mechunits.audit.workbooks.runs import Run, RunIndex, halves

MOST_DIFFERENT = 8  # values kept for a range

_Summary = tuple[tuple[str, Value], ...]  # the different values in a run, each with an address
_NOT_YET: _Summary = (("", UNKNOWN),)  # what a circular reference finds


def audit_workbook(path: Path) -> FileAudit:
    """Audit an Excel workbook."""
    cells = _Cells(read_contents(path))
    cells.settle_all()
    return cells.checker.close(str(path))


class _Cells:
    """What is known of each cell so far."""

    def __init__(self, contents: Contents) -> None:
        self.checker = Checker()
        self._contents, self._index = contents, RunIndex(contents)
        self._evaluation = Evaluation(self.checker, self._values_in)
        self._layouts = {key: Layout(sheet) for key, sheet in contents.sheets.items()}
        self._positions = {run: position for position, run in enumerate(self._index.cells.values())}
        self._known: dict[Run, _Summary] = {}
        self._names = dict(self._named_cells())

    def settle_all(self) -> None:
        """Depth first without recursion, since a chain of formulas may be very long."""
        stack: list[tuple[Run, bool, Formula]] = [
            (r, False, None) for r in reversed(self._positions)
        ]
        while stack:
            run, is_ready, formula = stack.pop()
            if is_ready:
                self._known[run] = (
                    self._cell(run, formula) if run.length == 1 else self._merged(run)
                )
            elif run not in self._known:
                self._known[run] = _NOT_YET
                formula, needs = self._needs(run)
                stack.append((run, True, formula))
                stack += [(need, False, None) for need in needs if need not in self._known]

    def _needs(self, run: Run) -> tuple[Formula, list[Run]]:
        if run.length > 1:
            return None, halves(run)
        sheet, row = self._contents.sheets[run.sheet], self._index.row_of(run)
        content = sheet.numbers[row, run.column].content
        if isinstance(content, float):
            return content, []
        formula, areas = resolved(self._contents, sheet, row, content)
        return formula, [need for area in areas for need in self._index.runs_in(area)]

    def _merged(self, run: Run) -> _Summary:
        return self._different_in(halves(run))

    def _different_in(self, runs: list[Run]) -> _Summary:
        if len(runs) == 1:
            return self._summary(runs[0])
        different = {pair[1][:2]: pair for run in runs for pair in self._summary(run)}
        kept = list(different.values())[:MOST_DIFFERENT]
        return tuple((address, value._replace(number=None)) for address, value in kept)

    def _summary(self, run: Run) -> _Summary:
        """A look-up reads one row of a table that is settled, but not as these very runs."""
        return self._known.get(run) or (self._merged(run) if run.length > 1 else _NOT_YET)

    def _cell(self, run: Run, formula: Formula) -> _Summary:
        sheet, layout = self._contents.sheets[run.sheet], self._layouts[run.sheet]
        spot = self._index.row_of(run), run.column
        content, address = sheet.numbers[spot].content, f"{column_letters(run.column)}{spot[0]}"
        source = content if isinstance(content, str) else f"{content:g}"
        place = f"{sheet.title}!{address}"
        self.checker.move_to(Site(self._positions[run], None, place, source, layout.remarks(spot)))
        value = literal(content) if isinstance(content, float) else self._evaluation.value(formula)
        if formula is None:
            self.checker.count(known=False)
        name, description, label = layout.caption(spot)
        if defined := self._names.get(run):
            name, label = name or defined, label or unit_in_name(defined)
        return ((address, declare(self.checker, name or address, value, label, description)),)

    def _values_in(self, area: Area) -> list[Value]:
        pairs = self._different_in(self._index.runs_in(area))
        self.checker.operands += pairs
        return [value for _, value in pairs]

    def _named_cells(self) -> Iterator[tuple[Run, str]]:
        for sheet in list(self._contents.sheets.values())[:1]:
            for key, text in self._contents.names.items():
                area, _ = resolved(self._contents, sheet, 0, text)
                if isinstance(area, Area) and area in self._index.cells:
                    yield self._index.cells[area], self._contents.spellings[key]
