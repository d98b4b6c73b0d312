"""The units of `mechunits.units`, as the engine's values."""

import math
from functools import cache, lru_cache

from mechunits.audit.inference import values
from mechunits.audit.inference.measures import BASES, NUMBER, RATE, Dimension, Measure
from mechunits.audit.inference.values import Form, Value
from mechunits.units.kinds import Kind
from mechunits.units.measures import Units, base_units, exact_power, measure, named

_ALSO_FORCES = ("pound", "kilogram", "tonne", "metric_ton")


def value_of(units: Units, text: str, form: Form) -> Value:
    """A value in the given units, which its author wrote as `text`."""
    found = measure(units)
    powers = dict(found.dimension)
    if not powers.keys() <= set(BASES) or found.size <= 0:
        return Value(form=form)
    dimension = tuple(float(powers.get(base, 0)) for base in BASES)
    traits = values.MASSIVE if any(name in units for name in _ALSO_FORCES) else 0
    traits |= values.ABSOLUTE if found.zero is not None else 0
    scale = found.size
    traits |= values.GRADED if dimension == NUMBER and scale != 1 else 0
    if dimension == RATE and found.hertz_power:
        traits |= values.HERTZ
    elif dimension == RATE and any("revolution" in name or "turn" in name for name in units):
        # Counted in revolutions, so that the 2π of a formula is a coefficient like any other.
        traits, scale = values.RPM | values.TURNING, float(found.ratio) / 2
    elif dimension == RATE and found.angle_power:
        traits |= values.RADIANS
    elif dimension != NUMBER and "turn" in units:  # cm³/rev, to go with rpm
        scale /= math.tau ** float(exact_power(units["turn"]))
    return Value((Measure(dimension, scale),), form, None, traits, text)


@cache
def value_of_kind(kind: Kind) -> Value:
    """A quantity of a kind that the library declares, in whatever unit."""
    value = value_of(kind.units, "", "quantity")
    return Value((Measure(value.dimension or NUMBER, None),), "quantity")


@lru_cache(maxsize=256)
def si_units(dimension: Dimension) -> Units:
    """The SI base units of a dimension."""
    powers = zip(BASES, map(exact_power, dimension), strict=True)
    return base_units(tuple(sorted((base, power) for base, power in powers if power)))


def system_of(units: Units) -> str:
    """The system: "US", "SI", or "" for seconds, volts and others that both use."""
    found = measure(units)
    if found.is_us:
        return "US"
    bases = {base for base, _ in found.dimension}
    has_size = bases & {"[length]", "[mass]"} and "[current]" not in bases
    return "SI" if has_size and units != named("g_0") else ""
