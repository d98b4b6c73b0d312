"""x-y plots in the sheet's style. matplotlib is slow to import, so only a plot imports it."""

import math
from collections.abc import Sequence
from itertools import cycle
from typing import Any, NamedTuple

from mechunits.document.blocks import Figure
from mechunits.document.pictures import plot_svg
from mechunits.document.text import Styled, Text, spans
from mechunits.notation.to_latex import to_latex
from mechunits.notation.to_text import to_text
from mechunits.notation.tree import Node

_STYLE: Any = {"font.family": ["STIXGeneral", "DejaVu Sans"], "mathtext.fontset": "stix"}
_COLOURS = ("#1f4e79", "#a4501c", "#2e6b34", "#6a3d8f", "#555555")
_MARKERS = "os^Dv<>"  # so that curves differ in black and white too


class Curve(NamedTuple):
    """Points to join; None leaves a gap."""

    label: Text
    x: Sequence[float]
    y: Sequence[float | None]


def line_plot(
    across: Text, up: Text, curves: Sequence[Curve], limit: float | None = None
) -> Figure:
    """Curves on shared axes, with a dashed line at `limit`."""
    import matplotlib.figure

    with matplotlib.rc_context(_STYLE):
        axes = matplotlib.figure.Figure(figsize=(5.2, 2.4)).subplots()
        for curve, colour, marker in zip(curves, cycle(_COLOURS), cycle(_MARKERS)):
            y = [math.nan if value is None else value for value in curve.y]
            label = _lettered(curve.label)
            axes.plot(curve.x, y, color=colour, marker=marker, markersize=3.5, label=label)
        if limit is not None:
            axes.axhline(limit, color="black", linestyle="--", linewidth=0.8)
        if any(curve.label for curve in curves):
            axes.legend(frameon=False, loc="center left", bbox_to_anchor=(1, 0.5))
        axes.set(xlabel=_lettered(across), ylabel=_lettered(up))
        axes.grid(color="#dddddd", linewidth=0.5)
        axes.spines[["top", "right"]].set_visible(False)
        return Figure(plot_svg(axes))


def _lettered(text: Text) -> str:
    """Text in matplotlib's own markup, in which only the maths is maths."""
    parts = (span.text if isinstance(span, Styled) else span for span in spans(text))
    return "".join(p.replace("$", r"\$") if isinstance(p, str) else _maths(p) for p in parts)


def _maths(node: Node) -> str:
    from matplotlib.mathtext import MathTextParser

    markup = f"${to_latex(node)}$"
    try:
        MathTextParser("path").parse(markup)
    except ValueError:  # it knows only a part of LaTeX
        return to_text(node).replace("$", r"\$")
    return markup
