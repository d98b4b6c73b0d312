"""The audit of a workbook: every cell in turn, each after the cells that it reads."""

from collections.abc import Iterator
from pathlib import Path

from mechunits.audit.declarations import declare
from mechunits.audit.findings import FileAudit, Site
from mechunits.audit.inference.checker import Checker
from mechunits.audit.inference.literals import literal
from mechunits.audit.inference.values import UNKNOWN, Value
from mechunits.audit.labels.suffixes import unit_in_name
from mechunits.audit.workbooks.contents import Contents, Spot, read_contents
from mechunits.audit.workbooks.evaluation import Evaluation
from mechunits.audit.workbooks.formulas import Area, column_letters
from mechunits.audit.workbooks.layout import Layout
from mechunits.audit.workbooks.references import References, Resolved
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
        self._layouts = {key: Layout(sheet) for key, sheet in contents.sheets.items()}
        self._references = {key: References(contents, s) for key, s in contents.sheets.items()}
        self._positions = {run: position for position, run in enumerate(self._index.cells.values())}
        self._known: dict[Run, _Summary] = {}
        self._names = dict(self._named_cells())

    def settle_all(self) -> None:
        """Depth first without recursion, since a chain of formulas may be very long."""
        stack: list[Iterator[Run]] = [iter(self._positions)]
        while stack:
            for need in stack[-1]:
                if need not in self._known:
                    stack.append(self._settle(need))
                    break
            else:
                stack.pop()

    def _settle(self, run: Run) -> Iterator[Run]:
        """Yield the runs that must be settled first, then settle this one."""
        self._known[run] = _NOT_YET
        if run.length > 1:
            parts = halves(run)
            yield from reversed(parts)
            self._known[run] = self._different_in(parts)
            return
        spot = self._index.row_of(run), run.column
        typed = self._contents.sheets[run.sheet].numbers[spot].content
        if isinstance(typed, float):
            self._known[run] = self._cell(run, spot, typed)
            return
        resolved = self._references[run.sheet].resolved(spot[0], typed)
        for area in resolved.areas.values():
            yield from reversed(self._index.runs_in(area))
        self._known[run] = self._cell(run, spot, resolved)

    def _different_in(self, runs: list[Run]) -> _Summary:
        if len(runs) == 1:
            return self._summary(runs[0])
        different = {pair[1][:2]: pair for run in runs for pair in self._summary(run)}
        kept = list(different.values())[:MOST_DIFFERENT]
        return tuple((address, value._replace(number=None)) for address, value in kept)

    def _summary(self, run: Run) -> _Summary:
        """A look-up reads one row of a table that is settled, but not as these very runs."""
        if known := self._known.get(run):
            return known
        return self._different_in(halves(run)) if run.length > 1 else _NOT_YET

    def _cell(self, run: Run, spot: Spot, content: float | Resolved) -> _Summary:
        sheet, layout = self._contents.sheets[run.sheet], self._layouts[run.sheet]
        text, address = sheet.numbers[spot].content, f"{column_letters(run.column)}{spot[0]}"
        source = text if isinstance(text, str) else f"{text:g}"
        place = f"{sheet.title}!{address}"
        self.checker.move_to(Site(self._positions[run], None, place, source, layout.remarks(spot)))
        value = literal(content) if isinstance(content, float) else self._result(content)
        name, description, label = layout.caption(spot)
        if defined := self._names.get(run):
            name, label = name or defined, label or unit_in_name(defined)
        return ((address, declare(self.checker, name or address, value, label, description)),)

    def _result(self, resolved: Resolved) -> Value:
        if resolved.formula is None:
            self.checker.count(known=False)
        return Evaluation(self.checker, resolved.areas, self._values_in).value(resolved.formula)

    def _values_in(self, area: Area) -> list[Value]:
        pairs = self._different_in(self._index.runs_in(area))
        self.checker.operands += pairs
        return [value for _, value in pairs]

    def _named_cells(self) -> Iterator[tuple[Run, str]]:
        for references in list(self._references.values())[:1]:
            for key, text in self._contents.names.items():
                formula, areas = references.resolved(0, text)
                if isinstance(formula, Area) and (run := self._index.cells.get(areas[formula])):
                    yield run, self._contents.spellings[key]
