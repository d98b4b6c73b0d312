"""Whether two values agree, and if they do not, in what way."""

import math
import re
from typing import NamedTuple

from mechunits.audit.inference import measures, values
from mechunits.audit.inference.measures import (
    DEGREE,
    NUMBER,
    Dimension,
    Measure,
    close,
    combined,
    shared,
)
from mechunits.audit.inference.values import HERTZ, LOOSE, PI, RADIANS, ROTATION, RPM, Value


class Clash(NamedTuple):
    """How one value differs from another. `rule` is empty for a simple difference of dimension."""

    rule: str
    gap: Dimension = NUMBER
    factor: float = 1.0  # what the first must be multiplied by to be in the unit of the second

    @property
    def signature(self) -> tuple[float, ...]:
        """The same for every clash that one slip causes, to whatever power it is raised."""
        lead = next((power for power in self.gap if power), 0)
        if lead:
            return tuple(round(power / lead, 3) for power in self.gap)
        return (round(abs(math.log10(self.factor)), 1),)


# The two differ, but a number in one of them may have a unit that accounts for it.
EXCUSED = Clash("excused")


def clash_between(first: Value, second: Value) -> Clash | None:
    """None if some reading of each agrees. Both must be known."""
    converts_itself = first.carries_unit or second.carries_unit
    if shared(first.readings, second.readings):
        return _rotation_clash(first, second, converts_itself)
    pairs = [(a, b) for a in first.readings for b in second.readings if a.dimension == b.dimension]
    if not pairs:
        return _dimension_clash(first, second)
    if converts_itself:
        return _rotation_clash(first, second, converts_itself)
    dimension, factor = _likeliest_slip(first, pairs)
    if _scale_is_excused(first, second, dimension):
        return EXCUSED
    if first.dimension != second.dimension and not _is_weight(first, second, factor):
        return _dimension_clash(first, second)  # only a far-fetched reading came this close
    return _scale_clash(first, second, dimension, factor)


def _likeliest_slip(first: Value, pairs: list[tuple[Measure, Measure]]) -> tuple[Dimension, float]:
    """The dimension and the factor of the readings that the author most likely meant."""
    slips = [(ours.dimension, (ours.scale or 1) / (theirs.scale or 1)) for ours, theirs in pairs]
    if first.times in (12, 60) and len(slips) > 1:  # in L * 12, the 12 was meant to convert
        return slips[1]
    # So was a 100 where 1000 is needed, which is then out by 10.
    decimal = [s for s in slips if s[0] == slips[0][0] and _is_power_of_ten(s[1])]
    return min(decimal, key=lambda s: abs(math.log(s[1]))) if slips[0] in decimal else slips[0]


def _is_power_of_ten(factor: float) -> bool:
    return abs(math.log10(factor) - round(math.log10(factor))) < 1e-3


def _is_weight(first: Value, second: Value, factor: float) -> bool:
    """Whether this is like 25 * b * h, with the 25 in kN/m³ and the rest in millimetres."""
    gap = combined(second.readings[0].dimension, first.readings[0].dimension, -1)
    is_thousands = close(factor, 1000.0 ** round(math.log(factor, 1000)))
    return is_thousands and gap in (measures.UNIT_WEIGHT, measures.DENSITY)


def _scale_clash(first: Value, second: Value, dimension: Dimension, factor: float) -> Clash:
    traits = first.traits | second.traits
    is_fitted = traits & values.GRADED and traits & LOOSE
    if dimension == NUMBER and any(close(factor**n, DEGREE.scale) for n in (1, -1)):
        is_polynomial = is_fitted and first.traits & second.traits & values.GRADED
        return EXCUSED if is_polynomial else Clash("degrees-as-radians", factor=factor)
    if is_fitted or (traits & LOOSE and not _is_round(factor)):  # as 0.4085 * gpm / in², in ft/s
        return EXCUSED
    if traits & (ROTATION | values.TURNING) and close(max(factor, 1 / factor), 60):
        turn = math.tau if _rotation_clash(first, second, converts_itself=False) else 1
        return Clash("rotation-rate", factor=factor / turn if factor > 1 else factor * turn)
    return Clash("scale-mismatch", factor=factor)


def _is_round(factor: float) -> bool:
    """Whether a factor is one that people forget, and not one that a coefficient would hold."""
    commons = (1, 12, 144, 1728, 60, 3600, 25.4, 3.048)
    return any(_is_power_of_ten(factor * common**sign) for common in commons for sign in (1, -1))


def _dimension_clash(first: Value, second: Value) -> Clash:
    if any(map(_may_hide_a_unit, (first, second))):
        return EXCUSED
    gap = combined(first.readings[0].dimension, second.readings[0].dimension, -1)
    either_way, traits = (gap, combined(NUMBER, gap, -1)), first.traits | second.traits
    if measures.TEMPERATURE in either_way and traits & values.ROUND:
        return EXCUSED
    lacks_gravity = measures.ACCELERATION in either_way and traits & values.MASSIVE
    return Clash("mass-as-force" if lacks_gravity else "", gap)


def _may_hide_a_unit(value: Value) -> bool:
    """In `5 * spacing` or `10 * cos(theta)`, the number may well be a load."""
    is_amplitude = value.times is not None and value.dimension == NUMBER
    return bool(value.traits & LOOSE) or is_amplitude or value.times in (3, 5, 6, 7, 8, 9)


def _scale_is_excused(first: Value, second: Value, dimension: Dimension) -> bool:
    if (first.traits | second.traits) & values.EMPIRICAL:
        return dimension in (measures.PRESSURE, NUMBER)  # as 4.7 * sqrt(f_c), in GPa
    # L/1000 may be a bow or a limit, and no conversion at all.
    return dimension == measures.LENGTH and any(
        one.times == 1e-3 and close(1e3 * (other.readings[0].scale or 1), one.readings[0].scale)
        for one, other in ((first, second), (second, first))
    )


def _rotation_clash(first: Value, second: Value, converts_itself: bool) -> Clash | None:
    """Revolutions and radians have one dimension, so only a missing 2π tells them apart."""
    traits = first.traits | second.traits
    if not traits & ROTATION or traits & LOOSE:
        return None
    cycles = HERTZ if converts_itself else HERTZ | RPM  # pint counts rpm in radians
    is_torque = first.dimension == measures.MOMENT and not re.search(
        "J|Wh", first.unit + second.unit
    )
    needs_radians = is_torque or first.dimension == measures.POWER
    if needs_radians:
        confused = bool(traits & cycles)
    else:
        confused = bool(traits & cycles and traits & ROTATION & ~cycles)
    counted_twice = converts_itself and first.traits & RPM and first.traits & PI
    if counted_twice and (second.traits & RADIANS or needs_radians):
        return Clash("rotation-rate", factor=1 / math.tau)
    if confused and not traits & PI:
        return Clash("rotation-rate", factor=math.tau if first.traits & cycles else 1 / math.tau)
    return None
