"""Tables of values, with each column's unit in its header."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from mechunits.document.blocks import Table
from mechunits.document.text import Text, prose, spans
from mechunits.document.working import Working
from mechunits.errors import ScriptError
from mechunits.notation.names import GREEK, name
from mechunits.notation.values import unit_node, value_node
from mechunits.units.display import display_quantity
from mechunits.units.foreign import as_quantity, is_quantity
from mechunits.units.registry import Unit, u
from mechunits.units.symbols import is_symbolic


def table(data: Any, header: Sequence[str] | None = None, caption: str = "") -> Working:
    """A table for the sheet.

    `data` is a dict of columns, a list of dicts, a pandas DataFrame, or rows with a `header`.
    """
    columns = [column_of(_title(title), values) for title, values in _columns(data, header)]
    if len({len(column) for column in columns}) != 1:
        raise ScriptError(
            "the table's columns differ in length, or it has none",
            "Give each column one value for each row.",
        )
    titles, *rows = zip(*columns, strict=True)
    worded = (all(isinstance(cell, str) for cell in column[1:]) for column in columns)
    align = "".join("l" if words else "r" for words in worded)
    return Working((Table(titles, tuple(rows), prose(caption), align),))


def column_of(title: Text, values: Sequence[Any], unit: Unit | None = None) -> tuple[Text, ...]:
    """A header and its cells; None is blank.

    Quantities of one kind share the header's unit. With `unit`, the values are numbers in it.
    """
    if unit is None and (unit := shared_unit([v for v in values if v is not None])) is not None:
        values = [v if v is None else as_quantity(v).m_as(unit) for v in values]
    if unit is not None and unit_node(unit).factors:
        title = (*spans(title), " (", unit_node(unit), ")")
    cells = ("" if v is None else v if isinstance(v, str) else value_node(v) for v in values)
    return (title, *cells)


def shared_unit(values: list[Any]) -> Unit | None:
    """The one unit that suits them all, if they are single quantities of one kind."""
    if not values or not all(is_quantity(v) and not is_symbolic(v) for v in values):
        return None
    first, *rest = quantities = [as_quantity(value) for value in values]
    if any(np.ndim(q.magnitude) or q.dimensionality != first.dimensionality for q in quantities):
        return None
    magnitudes = np.array([first.magnitude, *(q.m_as(first.units) for q in rest)])
    return display_quantity(u.Quantity(magnitudes, first.units)).units


def _columns(data: Any, header: Sequence[str] | None) -> Iterable[tuple[Any, list[Any]]]:
    if hasattr(data, "to_dict"):
        data = data.to_dict("list")
    if isinstance(data, Mapping):
        return ((title, list(values)) for title, values in data.items())
    rows = list(data)
    if rows and all(isinstance(row, Mapping) for row in rows):
        titles = dict.fromkeys(title for row in rows for title in row)
        return ((title, [row.get(title) for row in rows]) for title in titles)
    header = header or [""] * max(map(len, rows), default=0)
    if any(len(row) != len(header) for row in rows):
        raise ScriptError(
            f"the table has {len(header)} columns, but a row has another number of values",
            "Give each row one value for each column.",
        )
    return ((title, [row[i] for row in rows]) for i, title in enumerate(header))


def _title(title: Any) -> Text:
    """A name such as sigma_max is a symbol; other titles are words."""
    text = str(title)
    is_symbol = text.isidentifier() and (len(text) <= 2 or "_" in text or text in GREEK)
    return name(text) if is_symbol else prose(text)
