"""Quantities on matplotlib's axes: each axis takes one unit, and its label names it."""

import re
from typing import Any

import numpy as np
from matplotlib.units import AxisInfo, ConversionInterface, registry

from mechunits.units.display import unit_text
from mechunits.units.operands import term_of
from mechunits.units.presentation import settled
from mechunits.units.registry import Quantity, Unit


class _Converter(ConversionInterface):
    @staticmethod
    def default_units(x: Any, axis: Any) -> Unit:
        return settled(Quantity(x)).units

    @staticmethod
    def axisinfo(unit: Any, axis: Any) -> AxisInfo:
        return AxisInfo(label=unit_text(unit) if unit is not None else None)  # type: ignore[no-untyped-call]

    @staticmethod
    def convert(obj: Any, unit: Any, axis: Any) -> Any:
        term = term_of(obj)
        return obj if term is None or term[1] is None else np.asarray(Quantity(obj).m_as(unit))


def register() -> None:
    """Have matplotlib convert our quantities, unless the author has set that up."""
    registry.setdefault(Quantity, _Converter())


def name_units(figure: Any) -> None:
    """Add its unit to each axis label that the author wrote without it."""
    for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
        label, unit = axis.get_label_text(), axis.get_units()
        text = unit_text(unit) if isinstance(unit, Unit) else ""
        if text and label and _letters(text) not in map(_letters, re.split(r"[][(),]| in ", label)):
            axis.set_label_text(f"{label} ({text})")


def _letters(text: str) -> str:
    """kN·m, kN m and kNm are one unit."""
    return re.sub(r"[\s·*^$]", "", text).translate(str.maketrans("²³⁴", "234"))
