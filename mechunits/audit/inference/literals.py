"""What a number in a formula may be: a coefficient, a conversion factor, or a constant with a unit.

A number is given every reading that an engineer could mean by it, and a formula is at fault only
when no choice of readings makes it right. So the 8 in wL²/8 converts nothing, the 1e6 in M*1e6/W
must convert, and the 12 in bh³/12 or L*12 may do either.
"""

import math
from collections.abc import Iterator
from functools import lru_cache

from mechunits.audit.inference.measures import (
    ACCELERATION,
    DENSITY,
    LENGTH,
    NUMBER,
    ONE,
    PRESSURE,
    TIME,
    UNIT_WEIGHT,
    Measure,
    dimension,
)
from mechunits.audit.inference.values import BARE, LOOSE, PI, ROUND, Value

_FOOT = 0.3048
_WHOLE = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 16, 24, 32, 36, 48, 64, 128, 185, 192, 384, 768}
_FRACTIONS = {0.125, 0.25, 0.4, 0.5, 0.6, 0.65, 0.66, 0.67, 0.7, 0.75, 0.8, 0.85, 0.87, 0.9, 0.95}
_LOAD_FACTORS = {1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.5, 1.6, 1.67}
_ROOTS = {0.33, 0.333, 0.577, 0.58, 0.667, 0.707, 0.7071, 0.785, 0.7854, 0.866, 1.414, 1.732}
_IN_CODES = {0.0013, 0.0018, 0.156, 0.167, 0.17, 0.26, 0.59, 0.62, 1.134, 1.49, 1.7, 1.76, 3.76}
_COEFFICIENTS = _WHOLE | _FRACTIONS | _LOAD_FACTORS | _ROOTS | _IN_CODES
_EITHER = {10, 12, 60, 100, 0.1, 0.01}
_CONVERSIONS = {144, 1728, 20736, 12000, 3600, 86400, 25.4, 304.8, _FOOT, 0.0254}

# What such a number may be once a conversion is taken out of it: 8000 is 8 × 1000.
_SIMPLE = (2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 384, 384 / 5)
_FOLDED = (12, 144, 1728, 12000, 60, 3600, 10, 100, 1e4, 1e8)
_THOUSANDS = (1e3, 1e6, 1e9, 1e12)

_GRAVITY = (Measure(ACCELERATION), Measure(UNIT_WEIGHT, 1e3))  # or the weight of water
_ALSO: dict[float, tuple[Measure, ...]] = {
    **dict.fromkeys((9.8, 9.81, 9.806, 9.807, 9.80665, 10), _GRAVITY),
    **dict.fromkeys((32.2, 32.17, 32.174), (Measure(ACCELERATION, _FOOT),)),
    **dict.fromkeys((0.6, 1.2, 1.25), (Measure(DENSITY),)),  # air, in a wind pressure
    **dict.fromkeys((180, 360), (Measure(NUMBER, math.pi / 180),)),
    **dict.fromkeys((0.4, 1.4), (Measure(PRESSURE, 1e6),)),  # in rules for least reinforcement
    **dict.fromkeys((18, 19, 20, 22, 23, 23.5, 25, 77, 78.5), (Measure(UNIT_WEIGHT, 1e3),)),
    **dict.fromkeys((2400, 2500, 7850), (Measure(DENSITY),)),
    1: (Measure(LENGTH), Measure(LENGTH, _FOOT)),  # a strip of slab or wall
    9: (Measure(NUMBER, 5 / 9),),  # 9/5, from Celsius to Fahrenheit
    12: (Measure(LENGTH, 0.0254),),
    24: (Measure(NUMBER, 1 / 24), Measure(TIME, 3600), Measure(UNIT_WEIGHT, 1e3)),
    30: (Measure(NUMBER, 1 / 60),),  # πn/30
    100: (Measure(LENGTH, 0.01), Measure(dimension(-1, 0, 2), 1e-3)),  # kilograms in a kN
    1000: (Measure(LENGTH, 1e-3), Measure(DENSITY)),
    30000: (Measure(NUMBER, 1 / 60000),),  # 30 000 P/πn, with P in kW
}


@lru_cache(maxsize=4096)
def literal(number: float) -> Value:
    """A number written in a formula."""
    size = abs(number)
    if size and not 1e-30 < size < 1e30:
        return BARE
    if math.isclose(size, math.pi, rel_tol=1e-3) or math.isclose(size, math.tau, rel_tol=1e-3):
        return Value((ONE,), "literal", number, PI)
    also = _ALSO.get(size, ())
    traits = ROUND if size in (5, 10, 60, 100) else 0
    if size in _COEFFICIENTS:
        folded = (_converting(12),) if size == 1.5 else ()  # 12/8, for wL²/8 in kip·in
        return Value((ONE, *folded, *also), "literal", number, traits)
    if size in _EITHER:
        return Value((ONE, _converting(size), *also), "literal", number, traits)
    if size in _CONVERSIONS or math.isclose(math.log10(size), round(math.log10(size))):
        return Value((_converting(size), *also), "literal", number)
    if also[:1] and also[0].dimension == ACCELERATION:
        return Value((*also, _converting(size)), "literal", number)
    readings = dict.fromkeys((ONE, *also, *map(_converting, _conversions_in(size))))
    return Value(tuple(readings), "literal", number, LOOSE)


def coefficient(number: float | None) -> Value:
    """A number that is known to be a pure factor."""
    return Value((ONE,), "literal", number)


def may_convert(number: float) -> bool:
    """Whether the number is commonly a conversion factor."""
    return any(r.dimension == NUMBER and r != ONE for r in literal(number).readings)


def _converting(factor: float) -> Measure:
    """Multiplying a number by a conversion factor makes its unit that much smaller."""
    return Measure(NUMBER, 1 / factor)


def _conversions_in(size: float) -> Iterator[float]:
    """The conversion factors that an unfamiliar number may be, or may have folded into it."""
    yield from (size, size * math.tau, size / math.tau)
    for factor in (*_THOUSANDS, *_FOLDED):
        for conversion in (factor, 1 / factor):
            rest = size / conversion
            if _is_simple(rest) or (factor in _THOUSANDS and 0.1 <= rest < 100):
                yield conversion


def _is_simple(number: float) -> bool:
    return any(math.isclose(max(number, 1 / number), n, rel_tol=2e-3) for n in _SIMPLE)
