"""x-y plots in the sheet's style. matplotlib is slow to import, so only a plot imports it."""

import math
from collections.abc import Sequence
from itertools import cycle
from typing import Any, NamedTuple

from mechunits.document.blocks import Figure
from mechunits.document.pictures import plot_svg

_STYLE: Any = {"font.family": "STIXGeneral", "font.size": 10, "text.parse_math": False}
_COLOURS = ("#1f4e79", "#a4501c", "#2e6b34", "#6a3d8f", "#555555")
_MARKERS = "os^Dv<>"  # so that curves differ in black and white too


class Curve(NamedTuple):
    """Points to join; None leaves a gap."""

    label: str
    x: Sequence[float]
    y: Sequence[float | None]


def line_plot(across: str, up: str, curves: Sequence[Curve], limit: float | None = None) -> Figure:
    """Curves on shared axes, with a dashed line at `limit`."""
    import matplotlib.figure

    with matplotlib.rc_context(_STYLE):
        axes = matplotlib.figure.Figure(figsize=(5.2, 2.4)).subplots()
        for curve, colour, marker in zip(curves, cycle(_COLOURS), cycle(_MARKERS)):
            y = [math.nan if value is None else value for value in curve.y]
            axes.plot(curve.x, y, color=colour, marker=marker, markersize=3.5, label=curve.label)
        if limit is not None:
            axes.axhline(limit, color="black", linestyle="--", linewidth=0.8)
        if any(curve.label for curve in curves):
            axes.legend(frameon=False, loc="center left", bbox_to_anchor=(1, 0.5))
        axes.set(xlabel=across, ylabel=up)
        axes.grid(color="#dddddd", linewidth=0.5)
        axes.spines[["top", "right"]].set_visible(False)
        return Figure(plot_svg(axes))
