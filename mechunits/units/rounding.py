"""Rounding a quantity: a ratio as the number that it is, anything else in a stated unit."""

from typing import Any

import numpy as np

from mechunits.errors import UnitError
from mechunits.units.display import display_quantity
from mechunits.units.exactness import whole
from mechunits.units.foreign import as_quantity
from mechunits.units.measures import measure
from mechunits.units.operands import plain_number
from mechunits.units.presentation import settled
from mechunits.units.registry import Quantity, make


def ceil(value: Any, step: Any = None) -> Any:
    """Round up to a whole number, or to a multiple of `step`: ``ceil(d, 5 * mm)``."""
    return _rounded("ceil", value, step)


def floor(value: Any, step: Any = None) -> Any:
    """Round down to a whole number, or to a multiple of `step`: ``floor(s, 25 * mm)``."""
    return _rounded("floor", value, step)


def nearest(quantity: Quantity, decimals: int | None) -> Any:
    """What round() gives: a plain number for a ratio, else a quantity in its own unit."""
    shown = settled(quantity)
    if isinstance(shown.magnitude, np.ndarray):
        rounded = np.round(shown.magnitude, decimals or 0)
    else:
        rounded = round(shown.magnitude, decimals)
    return make(rounded, shown._units) if shown._units else rounded


def _rounded(direction: str, value: Any, step: Any) -> Any:
    quantity = as_quantity(value)
    if step is not None:
        count = plain_number(quantity / as_quantity(step), f"value / step in {direction}")
        return whole(count, direction) * step
    own, shown = settled(quantity), display_quantity(quantity)
    if not shown._units:
        return whole(shown.magnitude, direction)
    if measure(own._units).size != measure(shown._units).size:
        raise UnitError(
            f"{direction}({own}) could round to whole {own.units} or to whole {shown.units}",
            f"Give the step, as in {direction}(x, 1 * {shown.units:~C}).",
        )
    return make(whole(own.magnitude, direction), own._units)
