"""Where 2π meets a rate: Hz and rpm count turns, rad/s counts radians."""

import math
import warnings
from typing import Any

from mechunits.errors import MechunitsWarning, UnitError
from mechunits.units.conversion import counts_turns
from mechunits.units.exactness import is_multiple_of_pi
from mechunits.units.families import RATE
from mechunits.units.measures import Units, measure, named
from mechunits.units.unit_names import text_of

_TURNS_FIX = "rpm already holds the 2π: write omega = n.to(rad / s), P = T * n, v = n * d / 2."


def rate_after_scaling(units: Units, number: Any, sign: int) -> Units:
    """The unit of a rate × number^sign: 2π·f is in rad/s, and ω/2π is in Hz."""
    if not isinstance(number, float) or not number or not math.isfinite(number):
        return units
    pi_power = sign * (is_multiple_of_pi(number) - is_multiple_of_pi(1 / number))
    if not pi_power:
        return units
    if counts_turns(units):
        raise UnitError(f"π with a speed in {text_of(units)} counts each turn twice", _TURNS_FIX)
    if pi_power < 0:
        return named("Hz")
    return named("rad s^-1") if measure(units).hertz_power else units


def are_turns_and_hertz(first: Units, second: Units) -> bool:
    """Whether these are rpm and Hz, in either order, whose quotient is a plain ratio."""
    pair = (first, second)
    are_rates = all(measure(units).dimension == RATE for units in pair)
    return are_rates and any(map(counts_turns, pair)) and any(measure(x).hertz_power for x in pair)


def query_pi_with_turns(magnitude: Any, other_units: Units) -> None:
    """Warn of π·d·n with n in rpm, which comes out 2π too large."""
    is_speed = counts_turns(other_units) and measure(other_units).dimension == RATE
    if is_speed and is_multiple_of_pi(magnitude):
        text = f"A multiple of π multiplies a speed in {text_of(other_units)}. {_TURNS_FIX}"
        warnings.warn(text, MechunitsWarning, stacklevel=5)
