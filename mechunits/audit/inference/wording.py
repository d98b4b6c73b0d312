"""Dimensions, units and factors in an engineer's words."""

import math
import re
from functools import lru_cache

from mechunits.audit.inference.known_units import si_units
from mechunits.audit.inference.measures import DEGREE, MOMENT, NUMBER, Dimension, Measure
from mechunits.audit.inference.values import Value
from mechunits.units.families import family_of, words_for
from mechunits.units.measures import Units, measure
from mechunits.units.unit_names import superscript, text_of


def described(value: Value) -> str:
    """What a value is: "a moment in kN·m"."""
    if value.form == "literal" or not value.readings:
        return "a bare number" if value.number is None else f"the bare number {value.number:g}"
    reading = value.readings[0]
    kind = kind_words(reading.dimension)
    if reading.dimension == NUMBER and (value.unit == "rad" or _is_degree(reading)):
        kind = "an angle"
    elif reading.dimension == MOMENT and re.search("J|Wh|Btu", value.unit):
        kind = "an energy"
    has_unit = value.unit not in ("", "-") or (not value.carries_unit and reading.scale)
    if not has_unit or kind.startswith("a quantity in") or unit_words(value) == "-":
        return kind
    return f"{kind} in {unit_words(value)}"


@lru_cache(maxsize=256)
def kind_words(dimension: Dimension) -> str:
    """What a dimension measures: "a force per length"."""
    return words_for(si_units(dimension))


def unit_words(value: Value) -> str:
    """A value's unit as its author wrote it, or else as an engineer would."""
    if not value.readings:
        return "unknown"
    unit = value.unit
    is_bracketed = unit.startswith("[") and unit.endswith("]")
    return (unit[1:-1] if is_bracketed else unit) or _unit_of(value.readings[0])


def factor_words(factor: float) -> str:
    """A factor, turned over if need be to exceed 1: "10⁶", "12", "2π"."""
    factor = max(factor, 1 / factor)
    if math.isclose(factor, math.tau):
        return "2π"
    return _multiplier_words(factor)


def _multiplier_words(factor: float) -> str:
    power = round(math.log10(factor))
    if abs(power) > 3 and math.isclose(factor, 10.0**power):
        return f"10{superscript(power)}"
    return f"{factor:.5g}"


def _is_degree(reading: Measure) -> bool:
    return math.isclose(reading.scale or 1, DEGREE.scale or 1, rel_tol=1e-3)


@lru_cache(maxsize=1024)
def _unit_of(reading: Measure) -> str:
    usual = _usual_units(reading.dimension)
    if reading.scale is None:
        return f"{text_of(usual[0])} or the like" if reading.dimension != NUMBER else "-"
    if reading.dimension == NUMBER and _is_degree(reading):
        return "deg"
    for units in usual:
        if math.isclose(measure(units).size, reading.scale, rel_tol=1e-3):
            return text_of(units) or "-"
    nearest = min(usual, key=lambda units: _awkwardness(measure(units).size / (reading.scale or 1)))
    multiplier = _multiplier_words(reading.scale / measure(nearest).size)
    return f"units of {multiplier} {text_of(nearest)}".strip()


def _awkwardness(ratio: float) -> float:
    """Zero for a power of ten or of twelve, so that the most usual such unit is chosen."""
    powers = (math.log10(ratio), math.log(ratio, 12))
    return 0 if any(abs(power - round(power)) < 1e-3 for power in powers) else 1


def _usual_units(dimension: Dimension) -> list[Units]:
    base = si_units(dimension)
    family = family_of(measure(base).dimension)
    return [*family.ladder(us=False), *family.ladder(us=True), base] if family else [base]
