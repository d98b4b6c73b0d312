"""The unit of a product, quotient or power, with ratios and spent angles folded into the number."""

import warnings
from functools import lru_cache
from typing import Any

from mechunits.errors import MechunitsWarning, UnitError
from mechunits.units.conversion import Conversion, counts_turns, scaling
from mechunits.units.exactness import is_multiple_of_pi
from mechunits.units.families import MOMENT, POWER, RATE
from mechunits.units.measures import (
    CACHE_SIZE,
    NO_UNITS,
    Power,
    Units,
    as_differences,
    base_units,
    factors_of,
    measure,
    named,
    units_from,
)
from mechunits.units.unit_names import text_of

Folded = tuple[Units, Conversion | None]

_TURNS_FIX = "rpm already holds the 2π: write omega = n.to(rad / s), P = T * n, v = n * d / 2."


@lru_cache(CACHE_SIZE)
def unit_product(left: Units, right: Units, sign: int) -> Units:
    """left × right^sign, as the author spelled it."""
    return as_differences(left * right**sign)


@lru_cache(CACHE_SIZE)
def product(left: Units, right: Units, sign: int) -> Folded:
    """The unit of left × right^sign, and the conversion, if any, that its magnitude needs."""
    refuse_scale_temperature(left)
    refuse_scale_temperature(right)
    raw = unit_product(left, right, sign)
    if not right or (not left and sign == 1):
        return raw, None
    by_speed = sign == -1 and measure(right).angle_power > 0 and bool(measure(right).dimension)
    return _folded(raw, _tidied(raw, by_speed))


def _tidied(raw: Units, divided_by_speed: bool) -> Units:
    found = measure(raw)
    if not found.dimension:
        return _pure_angle(raw, found.angle_power)
    # An angle stays in a rate (deg/s, rad/m) and under the line (kN·m/rad, mm/rev).
    is_rate = all(power < 0 for _, power in found.dimension)
    keeps_angle = is_rate if found.angle_power > 0 else found.angle_power and not divided_by_speed
    has_angle = any(part.angle_power for _, _, part in factors_of(raw))
    if has_angle and not keeps_angle and found.dimension in (POWER, MOMENT):
        return _rotary_unit(raw)
    kept: list[tuple[str, Any]] = []
    for name, power, part in factors_of(raw):
        if part.angle_power and not keeps_angle:
            kept += [(base, n * power) for base, n in base_units(part.dimension).items()]
        elif part.dimension or part.angle_power:
            kept.append((name, power))
    return units_from(kept)


def _pure_angle(raw: Units, angle_power: Power) -> Units:
    angles = [name for name, _, part in factors_of(raw) if part.angle_power and not part.dimension]
    name = angles[0] if angles else "turn"
    return units_from([(name, angle_power)])


def _rotary_unit(raw: Units) -> Units:
    """Torque × speed is in watts, and power ÷ speed is a torque, not an energy."""
    found = measure(raw)
    if found.dimension == POWER:
        return named("hp" if found.is_us else "W")
    return named("lbf ft" if found.is_us else "N m")


def _folded(raw: Units, target: Units) -> Folded:
    old, new = measure(raw), measure(target)
    ratio, pi_power = old.ratio / new.ratio, old.pi_power - new.pi_power
    return target, scaling(ratio, pi_power) if ratio != 1 or pi_power else None


@lru_cache(CACHE_SIZE)
def power_base(units: Units, exponent: Power) -> Folded:
    """The unit to take a power in: the root of kN·m/MPa is found in metres."""
    refuse_scale_temperature(units)
    found = measure(units)
    if not found.dimension and not found.angle_power:
        return _folded(units, NO_UNITS)
    if all((power * exponent) % 1 == 0 for power in units.values()):
        return units, None
    if all((power * exponent) % 1 == 0 for _, power in found.dimension):
        return _folded(units, base_units(found.dimension, found.is_us))
    return units, None


@lru_cache(CACHE_SIZE)
def unit_power(units: Units, exponent: Power) -> Units:
    """A unit raised to a power."""
    return as_differences(units_from((name, n * exponent) for name, n in units.items()))


@lru_cache(CACHE_SIZE)
def scales_plainly(units: Units) -> bool:
    """Whether multiplying by a plain number can never change or spoil this unit."""
    found = measure(units)
    return found.zero is None and found.dimension != RATE


def scaled_units(units: Units, number: Any, sign: int) -> Folded:
    """The unit of a quantity × number^sign: 2π turns Hz into rad/s, and dividing turns it back."""
    refuse_scale_temperature(units)
    found = measure(units)
    if found.dimension != RATE or not is_multiple_of_pi(number):
        return units, None
    if counts_turns(units):
        raise UnitError(f"π with a speed in {text_of(units)} counts each turn twice", _TURNS_FIX)
    if sign == 1:
        return _folded(units, named("rad s^-1")) if found.hertz_power else (units, None)
    return _folded(units, named("Hz"))


def query_pi_with_turns(magnitude: Any, other_units: Units) -> None:
    """Warn of π·d·n with n in rpm, which comes out 2π too large."""
    if (
        counts_turns(other_units)
        and measure(other_units).dimension
        and is_multiple_of_pi(magnitude)
    ):
        text = f"A multiple of π multiplies a speed in {text_of(other_units)}. {_TURNS_FIX}"
        warnings.warn(text, MechunitsWarning, stacklevel=4)


def refuse_scale_temperature(units: Units) -> None:
    """Refuse to multiply 20 °C, which could mean 20 K or 293.15 K."""
    if measure(units).zero is not None:
        raise UnitError(
            f"a temperature in {text_of(units)} cannot be multiplied, divided or raised to a power",
            "For an absolute temperature write T.to(K); "
            "for a difference use K, delta_degC or delta_degF.",
        )
