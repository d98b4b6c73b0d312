"""Numbers to significant figures, with powers of ten in steps of three."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

from mechunits.units.unit_names import superscript

_PLAIN_EXPONENTS = range(-4, 5)  # 0.0001 to 99 999 print without a power of ten


def significant(number: float, digits: int = 4) -> tuple[str, int | None]:
    """A number's mantissa and power of ten. 2.0 is "2", but a rounded 137.04 is "137.0"."""
    number = float(number)
    if not math.isfinite(number):
        return {"inf": "∞", "-inf": "-∞"}.get(str(number), "NaN"), None
    if number == 0:
        return "0", None
    # Twelve digits shed the round-off of arithmetic, so that 0.1 + 0.2 counts as exact.
    value = Decimal(f"{number:.{max(digits, 12)}g}")
    rounded = Context(prec=digits, rounding=ROUND_HALF_UP).plus(value)
    if rounded == value:
        rounded = rounded.normalize()
    exponent = rounded.adjusted()
    if exponent in _PLAIN_EXPONENTS:
        return f"{rounded:f}", None
    power = exponent - exponent % 3
    return f"{rounded.scaleb(-power):f}", power


def number_text(number: float, digits: int = 4) -> str:
    """A number as plain text: 105.3×10⁶."""
    mantissa, power = significant(number, digits)
    return mantissa if power is None else f"{mantissa}×10{superscript(power)}"
