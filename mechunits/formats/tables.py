"""Fit a table to the page: wrap its cells, then use smaller type, then continue it in parts."""

from dataclasses import replace
from typing import NamedTuple

from mechunits.document.blocks import Table
from mechunits.document.text import Styled, Text, join, spans
from mechunits.formats.page import ems

CELL_PADDING = 0.55  # ems on each side
_SIZES = (9.0, 8.0, 7.0)
_WIDEST_WORD, _WIDEST_MATHS = 9.0, 14.0  # ems; anything wider is broken
_BOLD = 1.12


class FittedTable(NamedTuple):
    """A table with its type size and the width of each column, padding included, in points."""

    table: Table
    size: float
    widths: tuple[float, ...]


class _Need(NamedTuple):
    """A column's width in ems, with every cell wrapped and with none."""

    least: float
    natural: float


def fit_table(table: Table, room: float, stretch: float = 1.05) -> list[FittedTable]:
    """The table in one part, or in several that each repeat its first column.

    `stretch` is how much wider than estimated the format's text may be.
    """
    needs = [_need(table, column, stretch) for column in range(len(table.align))]
    groups: list[list[int]] = [[0]]
    for column in range(1, len(needs)):
        if sum(needs[i].least for i in (*groups[-1], column)) * _SIZES[-1] > room:
            groups.append([0])
        groups[-1].append(column)
    return [
        _fitted(_columns(table, group, index > 0), [needs[i] for i in group], room)
        for index, group in enumerate(groups)
    ]


def _fitted(table: Table, needs: list[_Need], room: float) -> FittedTable:
    least, natural = (sum(sizes) for sizes in zip(*needs, strict=True))
    comfortable = sum(min(need.natural, max(need.least, _WIDEST_WORD)) for need in needs)
    roomy_sizes = (size for size in _SIZES[:-1] if comfortable * size <= room)
    size = next(roomy_sizes, next((s for s in _SIZES[1:] if least * s <= room), _SIZES[-1]))
    cap = _cap(needs, room / size) if natural * size > room else natural
    return FittedTable(table, size, tuple(size * _capped(need, cap) for need in needs))


def _cap(needs: list[_Need], room: float) -> float:
    """The width to which the widest columns must wrap, so that narrow ones need not."""
    low, high = 0.0, room
    for _ in range(20):
        middle = (low + high) / 2
        fits = sum(_capped(need, middle) for need in needs) <= room
        low, high = (middle, high) if fits else (low, middle)
    return low


def _capped(need: _Need, cap: float) -> float:
    return max(need.least, min(need.natural, cap))


def _need(table: Table, column: int, stretch: float) -> _Need:
    cells = [
        (row[column], _BOLD if i in table.bold_rows else 1) for i, row in enumerate(table.rows)
    ]
    cells += [(heading, 1) for heading in table.header[column : column + 1]]
    least = max(_unbroken(cell) * weight for cell, weight in cells)
    natural = max(ems(cell) * weight for cell, weight in cells)
    return _Need(*(size * stretch + 2 * CELL_PADDING + 0.1 for size in (least, natural)))


def _unbroken(cell: Text) -> float:
    """The widest thing in a cell that should stay on one line."""
    sizes = [0.0]
    for span in spans(cell):
        if isinstance(span, str | Styled):
            words = (span if isinstance(span, str) else span.text).split()
            same = (w if isinstance(span, str) else Styled(w, span.style) for w in words)
            sizes += (min(ems(word), _WIDEST_WORD) for word in same)
        else:
            sizes.append(min(ems(span), _WIDEST_MATHS))
    return max(sizes)


def _columns(table: Table, chosen: list[int], continued: bool) -> Table:
    return replace(
        table,
        header=tuple(table.header[i] for i in chosen) if table.header else (),
        rows=tuple(tuple(row[i] for i in chosen) for row in table.rows),
        align="".join(table.align[i] for i in chosen),
        caption=join(" ", table.caption, "(continued)") if continued else table.caption,
    )
