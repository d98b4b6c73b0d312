"""A loop as a table of its passes."""

import ast
import copy
from collections import deque
from collections.abc import Hashable, Iterator
from typing import Any

from mechunits.document.blocks import Block, Paragraph, Table
from mechunits.document.tables import column_of
from mechunits.document.text import Text
from mechunits.notation.tree import Node

FIRST_ROWS, LAST_ROWS = 40, 10
Row = dict[Node, Any]


class LoopLog:
    """The values that each pass gave, in a loop and the loops inside it.

    Each statement prints in full the first time it runs; later passes only add a row.
    """

    def __init__(self, outermost: ast.stmt) -> None:
        self.outermost = outermost
        self.count = 0
        self.has_results = False
        self.variables: Row = {}
        self.headers: list[Block] = []
        self._printed: set[Hashable] = set()
        self._started: set[ast.stmt] = set()
        self._first: list[Row] = []
        self._last: deque[Row] = deque(maxlen=LAST_ROWS)
        self._row: Row = {}

    def first_time(self, event: Hashable) -> bool:
        """True once for each event."""
        new = event not in self._printed
        self._printed.add(event)
        return new

    def start_pass(self, loop: ast.stmt, variables: Row) -> None:
        """Open a new row, unless this is an inner loop starting within the row's own pass."""
        if loop in self._started or not self.count:
            self.count += 1
            self._started.clear()
            self._row = {}
            (self._first if len(self._first) < FIRST_ROWS else self._last).append(self._row)
        self._started.add(loop)
        self.variables = variables
        self._row.update(variables)

    def record(self, symbol: Node, value: Any) -> None:
        """Put a value in the current row."""
        self.has_results = True
        self._row[symbol] = snapshot(value)

    def blocks(self) -> Iterator[Block]:
        """The table, if more than the one pass printed in full gave results."""
        if self.count < 2 or not self.has_results:
            return
        rows = [*self._first, *self._last]
        symbols = list(dict.fromkeys(symbol for row in rows for symbol in row))
        numbers = [*range(1, len(self._first) + 1)]
        numbers += range(self.count - len(self._last) + 1, self.count + 1)
        columns: list[tuple[Text, ...]] = [("Pass", *map(str, numbers))]
        columns += (column_of(symbol, [row.get(symbol) for row in rows]) for symbol in symbols)
        header, *body = zip(*columns, strict=True)
        if self.count > len(rows):
            body.insert(FIRST_ROWS, ("⋮",) * len(header))
        yield Table(header, tuple(body), align="r" * len(header))
        if self.count > len(rows):
            left_out = self.count - len(rows)
            yield Paragraph(f"{left_out} of the {self.count} passes are not listed.", "remark")


def is_mutable(value: Any) -> bool:
    """Whether a value can change in place, so that how it printed before may be out of date."""
    magnitude = getattr(value, "_magnitude", value)
    return isinstance(magnitude, list | dict | set) or getattr(magnitude, "ndim", 0) != 0


def snapshot(value: Any) -> Any:
    """The value as it is now."""
    return copy.copy(value) if is_mutable(value) else value
