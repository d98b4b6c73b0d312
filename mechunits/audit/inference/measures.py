"""Dimensions as tuples of exponents, and units as a dimension with a scale."""

import math
from functools import lru_cache
from typing import NamedTuple

Dimension = tuple[float, ...]
BASES = ("[length]", "[mass]", "[time]", "[temperature]", "[current]", "[substance]")

# Wide enough for g taken as 10, and far narrower than any slip of units.
_TOLERANCE = 0.025
_MOST_READINGS = 48
_HIGHEST_POWER = 24


def dimension(
    length: int = 0, mass: int = 0, time: int = 0, temperature: int = 0, current: int = 0
) -> Dimension:
    """The dimension with these exponents."""
    return (length, mass, time, temperature, current, 0)


NUMBER = dimension()
LENGTH = dimension(1)
AREA = dimension(2)
VOLUME = dimension(3)
SECOND_MOMENT = dimension(4)
MASS = dimension(0, 1)
TIME = dimension(0, 0, 1)
RATE = dimension(0, 0, -1)
TEMPERATURE = dimension(0, 0, 0, 1)
VELOCITY = dimension(1, 0, -1)
ACCELERATION = dimension(1, 0, -2)
FORCE = dimension(1, 1, -2)
MOMENT = dimension(2, 1, -2)
LINE_LOAD = dimension(0, 1, -2)
PRESSURE = dimension(-1, 1, -2)
UNIT_WEIGHT = dimension(-2, 1, -2)
DENSITY = dimension(-3, 1)
POWER = dimension(2, 1, -3)
CURRENT = dimension(current=1)
VOLTAGE = dimension(2, 1, -3, current=-1)
RESISTANCE = dimension(2, 1, -3, current=-2)


class Measure(NamedTuple):
    """A unit. A number in it, times `scale`, is the SI value; None is a scale not known."""

    dimension: Dimension
    scale: float | None = 1.0


ONE = Measure(NUMBER)
DEGREE = Measure(NUMBER, math.pi / 180)

# The units that a plain number may be in, likeliest first. Empty when nothing is known.
Readings = tuple[Measure, ...]


def close(first: float | None, second: float | None) -> bool:
    """Whether two scales could be the same."""
    return first is None or second is None or math.isclose(first, second, rel_tol=_TOLERANCE)


def combined(first: Dimension, second: Dimension, power: float = 1) -> Dimension:
    """The dimension of first × second ** power."""
    return tuple(round(a + b * power, 6) for a, b in zip(first, second, strict=True))


@lru_cache(maxsize=8192)
def product(first: Readings, second: Readings, power: float = 1) -> Readings:
    """Every way to read first × second ** power; nothing if there are too many to mean much."""
    readings = dict.fromkeys(
        Measure(combined(a.dimension, b.dimension, power), _scaled(a.scale, b.scale, power))
        for a in first
        for b in second
    )
    is_sensible = all(abs(n) <= _HIGHEST_POWER for r in readings for n in r.dimension)
    return tuple(readings) if is_sensible and len(readings) <= _MOST_READINGS else ()


@lru_cache(maxsize=8192)
def shared(first: Readings, second: Readings) -> Readings:
    """The readings of the first that the second has too."""
    return tuple(
        a
        for a in first
        if any(a.dimension == b.dimension and close(a.scale, b.scale) for b in second)
    )


def unscaled(readings: Readings) -> Readings:
    """The same dimensions, in a unit that is not known."""
    return tuple(dict.fromkeys(Measure(reading.dimension, None) for reading in readings))


def _scaled(first: float | None, second: float | None, power: float) -> float | None:
    if first is None or second is None:
        return None
    if abs(math.log10(first) + power * math.log10(second)) > 100 or abs(power) > 12:
        return None
    return float(f"{first * second**power:.10g}")
