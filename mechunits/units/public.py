"""What `mechunits` offers from the units folder."""

from mechunits.units.approx import approx
from mechunits.units.foreign import to_forallpeople
from mechunits.units.functions import (
    acos,
    asin,
    atan,
    atan2,
    cos,
    cosh,
    exp,
    log,
    log10,
    pi,
    sin,
    sinh,
    sqrt,
    tan,
    tanh,
)
from mechunits.units.reading import Q
from mechunits.units.registry import Quantity, u
from mechunits.units.rounding import ceil, floor
from mechunits.units.symbols import substitute, symbol

__all__ = [
    "Q", "Quantity", "acos", "approx", "asin", "atan", "atan2", "ceil", "cos", "cosh", "exp",
    "floor", "log", "log10", "pi", "sin", "sinh", "sqrt", "substitute", "symbol", "tan", "tanh",
    "to_forallpeople", "u",
]  # fmt: skip
