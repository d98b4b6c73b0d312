"""The error for dimensions that do not match, in engineers' words."""

from typing import Any

import pint

from mechunits.errors import UnitError
from mechunits.units.families import words_for
from mechunits.units.measures import Units, measure, named

EMPIRICAL_FIX = "In an empirical formula, divide by the unit first: 57000 * sqrt(f_c / psi) * psi."


class DimensionError(UnitError, pint.DimensionalityError):
    """Two dimensions differ. Code written for pint catches it as a DimensionalityError."""

    def __init__(self, cause: str, fix: str = "", place: Any = None) -> None:
        pint.DimensionalityError.__init__(self, "", "")
        self.args = (cause,)
        self.cause, self.fix, self.place = cause, fix, place

    def __reduce__(self) -> Any:
        return type(self), (self.cause, self.fix, self.place)


def mismatch(sentence: str, first: Units, second: Units) -> DimensionError:
    """An error whose `sentence` has a {} for what each of two units measures."""
    cause = sentence.format(words_for(first), words_for(second))
    error = DimensionError(cause, likely_fix(first, second))
    error.units1, error.units2 = first, second
    return error


def likely_fix(first: Units, second: Units) -> str:
    """Advice for the usual reasons that two dimensions differ, else nothing."""
    if any(power % 1 for units in (first, second) for _, power in measure(units).dimension):
        return EMPIRICAL_FIX
    return mass_for_force_fix(first, second)


def mass_for_force_fix(first: Units, second: Units) -> str:
    """Advice for when one side has a mass just where the other has a force, else nothing."""
    for light, heavy in ((first, second), (second, first)):
        if measure(light * named("m s^-2")).dimension != measure(heavy).dimension:
            continue
        if "pound" in light:
            return "lb is a mass: write lbf for pounds-force."
        if any(name in light for name in ("kilogram", "gram", "metric_ton")):
            return "A mass is not a force: multiply it by g = 9.81 m/s², or write kgf or tf."
    return ""
