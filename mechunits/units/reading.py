"""Quantities as people type them: "30 kNm", "1,5 m", "6 ft 9 in", "10 kN/2 m"."""

import re
from typing import Any

from mechunits.errors import UnitError
from mechunits.units.kinds import kind_in
from mechunits.units.measures import Dimension, Units, measure, named
from mechunits.units.number_reading import decimal_mark, read_number, take_number
from mechunits.units.registry import Quantity, Unit, make, units_of
from mechunits.units.script_names import any_spelled_out_unit
from mechunits.units.typed_text import regular
from mechunits.units.unit_reading import LookUp, typed_units
from mechunits.units.vocabulary import look_up

__all__ = ["Q", "decimal_mark", "read_number", "read_quantity", "read_unit"]

# Units that are written one after another to be added: 6 ft 9 in, 1 h 30 min, 30° 15'.
_RUNS = (("foot", "inch"), ("degree", "arcminute", "arcsecond"), ("hour", "minute", "second"))
# Where a unit ends and the next number starts. A digit that touches a unit is its power.
_NEXT_NUMBER = r"(?<![\^(]) ?([/*×·]) ?(?=\.?\d)(?!1 ?/ ?[^\d ])(?![\d.]+ ?[)}])"
_NEXT_PART = r"""(?:(?<![\^ ]) -? ?|(?<=['"°])-?|(?<=ft)-?(?=\d+(?: \d+/\d+)? ?in))(?=\.?\d)"""


def Q(value: Any, unit: Any = None) -> Quantity:
    """A quantity from typed text, ``Q("30 kNm")``, or a number and a unit, ``Q(30, "kN*m")``."""
    if not isinstance(value, str):
        return Quantity(value, unit)
    if unit is None:
        is_bare_unit = re.match(r"\s*(?:[^\W\d]|[°%])", value)
        return (
            Quantity(1, value) if is_bare_unit else _read(value, None, None, any_spelled_out_unit)
        )
    typed = _read(value, measure(units_of(unit)).dimension, None, any_spelled_out_unit)
    return Quantity(typed if typed._units else typed.magnitude, unit)


def read_quantity(text: str, *, want: Any = None, decimal: str | None = None) -> Quantity:
    """A typed quantity. `want`, a kind or a unit, settles what lb means; it refuses nothing."""
    return _read(text, _dimension(want), decimal, look_up)


def read_unit(text: str, *, want: Any = None) -> Unit:
    """A typed unit. `want`, a kind or a unit, settles what lb means; it refuses nothing."""
    return Unit(typed_units(text, _dimension(want)))


def _dimension(want: Any) -> Dimension | None:
    if want is None:
        return None
    kind = kind_in(want)
    return kind.dimension if kind else measure(units_of(want)).dimension


def _read(text: str, want: Dimension | None, decimal: str | None, find: LookUp) -> Quantity:
    first, *rest = re.split(_NEXT_NUMBER, _protected(regular(text)))
    result = _read_sum(first, None if rest else want, decimal, find)
    for sign, operand in zip(rest[::2], rest[1::2], strict=True):
        quantity = _read_sum(operand, None, decimal, find)
        if sign == "/" and quantity.magnitude == 0:
            raise UnitError(f"{text!r} divides by zero")
        result = result / quantity if sign == "/" else result * quantity
    if not abs(result.magnitude) < 1e300:
        raise UnitError(f"{text!r} is out of range")
    return result if "lbm" in text else _as_wanted(result, want)


def _protected(text: str) -> str:
    """Hide the signs inside 1/2 and 2×10^11 from the split into operands."""
    text = re.sub(r"(?<=[\d.]) ?[×xXх*·] ?10 ?\^ ?[({]?([-+]?\d+)[)}]?", _exponent, text)
    return re.sub(r"(?<![\w.,^])(\d+)/(?=\d+(?![\d.,^]))", "\\1⁄", text)


def _exponent(found: re.Match[str]) -> str:
    follows_number = re.search(r"(?:^|[ /*×·+-])[\d.,]+$", found.string[: found.start()])
    return f"e{found[1]}" if follows_number else found[0]


def _read_sum(text: str, want: Dimension | None, decimal: str | None, find: LookUp) -> Quantity:
    """One number with its unit, or a run of them such as 5' 6"."""
    text = text.replace("⁄", "/")
    taken = take_number(text, decimal)
    if taken is None:
        raise UnitError(f"{text!r} is not a quantity", "Write a number and a unit: 30 kN·m.")
    number, rest = taken
    unit, *more = re.split(_NEXT_PART, rest.removeprefix("*").removeprefix("·").strip(), maxsplit=1)
    quantity = make(number, typed_units(unit, want, find))
    if not more:
        return quantity
    tail = more[0]
    if quantity._units == named("deg"):
        tail = tail.replace("'", " arcmin ").replace('"', " arcsec").strip()
    smaller = _read_sum(regular(tail), None, decimal, find)
    if not _continues(quantity._units, smaller._units):
        raise UnitError(f"{text!r} holds more than one quantity", "Write one number and its unit.")
    return quantity - smaller if text.startswith("-") else quantity + smaller


def _continues(larger: Units, smaller: Units) -> bool:
    return any(
        (larger, smaller) == (named(first), named(second))
        for run in _RUNS
        for index, first in enumerate(run)
        for second in run[index + 1 :]
    )


def _as_wanted(quantity: Quantity, want: Dimension | None) -> Quantity:
    """In 500 lb/2 ft, the whole quotient tells whether lb is a force."""
    if "pound" not in quantity._units:
        return quantity
    as_force = quantity._units.rename("pound", "force_pound")
    fits = "force_pound" not in quantity._units and measure(as_force).dimension == want
    return make(quantity.magnitude, as_force) if fits else quantity
