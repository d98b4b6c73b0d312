"""Other libraries' objects on the sheet: matplotlib figures, data frames and rich outputs."""

import ast
import sys
from base64 import b64decode
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from mechunits.document.blocks import Block, Equation, Figure, Table
from mechunits.document.pictures import is_plot, picture, plot_svg
from mechunits.document.tables import table
from mechunits.document.text import Text
from mechunits.document.tracing.steps import has_maths
from mechunits.notation.python.scope import Scope
from mechunits.worksheet.handcalc_calls import is_handcalcs_output


def blocks_for(statement: ast.stmt, expression: ast.expr, scope: Scope) -> list[Block] | None:
    """What a statement about such an object prints; None for any other statement.

    The calls that draw a plot print nothing, since the figure stands for them.
    """
    value = scope.value(expression)
    function = scope.value(expression.func) if isinstance(expression, ast.Call) else None
    package = str(getattr(function, "__module__", "")).partition(".")[0]
    draws = package in ("matplotlib", "mpl_toolkits")
    alone = isinstance(statement, ast.Expr)
    sets_up = value is None and package in ("forallpeople", "handcalcs", "pint")
    if alone and (sets_up or is_handcalcs_output(value)):
        return []
    is_drawn_figure = is_plot(value) and hasattr(value, "savefig") and value.axes
    if alone and (is_drawn_figure or (is_plot(value) and not draws)):
        return [Figure(plot_svg(value))]
    if draws:
        return list(open_plots()) if getattr(function, "__name__", "") == "show" else []
    if hasattr(type(value), "to_dict") and hasattr(value, "columns"):
        return list(table(value).blocks)
    return _rich(value) if alone and not has_maths(value) else None


def open_plots() -> Iterator[Block]:
    """The pyplot figures that have been drawn and not yet placed."""
    pyplot = sys.modules.get("matplotlib.pyplot")
    for number in pyplot.get_fignums() if pyplot else ():
        yield Figure(plot_svg(pyplot.figure(number)))  # type: ignore[union-attr]


def captioned(blocks: list[Block], note: Text) -> list[Block]:
    """The blocks with the statement's comment as the caption."""
    return [replace(b, caption=note) if isinstance(b, Figure | Table) else b for b in blocks]


def _rich(value: Any) -> list[Block] | None:
    """An object that shows itself in notebooks shows itself here too."""
    if hasattr(type(value), "_sheet_"):
        return None
    for kind in ("svg", "png", "jpeg"):
        if data := _represented(value, kind):
            text = data.encode() if isinstance(data, str) else data
            return [picture(text if kind == "svg" or text is data else b64decode(text), "it")]
    if markdown := _represented(value, "markdown"):
        from mechunits.worksheet.markdown import markdown_blocks

        return list(markdown_blocks(markdown, {}, Path(sys.path[0])))
    if latex := _represented(value, "latex"):
        from mechunits.notation.from_latex import read_latex

        return [Equation(read_latex(latex.strip().strip("$")))]
    return None


def _represented(value: Any, kind: str) -> Any:
    return getattr(value, f"_repr_{kind}_")() if hasattr(type(value), f"_repr_{kind}_") else None
