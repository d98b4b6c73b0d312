"""Adding, subtracting and comparing magnitudes that carry units."""

import operator
from typing import Any

import numpy as np

from mechunits.errors import UnitError
from mechunits.units.conversion import convert
from mechunits.units.exactness import exact, is_multiple_of_pi, is_sympy
from mechunits.units.measures import NO_UNITS, Operator, Term, Units, as_differences, measure, named
from mechunits.units.mismatch import mismatch
from mechunits.units.unit_names import text_of

_CONVERSION_ROUND_OFF = 1e-13
# Taken from a °C temperature, this many kelvin may well be a second temperature.
_PLAUSIBLE_TEMPERATURE = 150


def combine(operation: Operator, left: Any, right: Any) -> Any:
    """Apply an operator to two magnitudes, keeping algebra free of floats."""
    if is_sympy(left) or is_sympy(right):
        left, right = (x if isinstance(x, np.ndarray) else exact(x) for x in (left, right))
    return operation(left, right)


def subtract(left: Term, right: Term) -> tuple[Any, Units]:
    """The difference of two terms."""
    return add(left, right, operator.sub)


def add(left: Term, right: Term, operation: Operator = operator.add) -> tuple[Any, Units]:
    """The sum of two terms."""
    units = left[1]
    if units is not None and units is right[1] and measure(units).zero is None:
        return combine(operation, left[0], right[0]), units
    sentence = "adds {1} to {0}" if operation is operator.add else "subtracts {1} from {0}"
    (a, a_units), (b, b_units) = _matched(left, right, sentence)
    if measure(a_units).zero is not None or measure(b_units).zero is not None:
        return _add_temperatures(operation, a, a_units, b, b_units)
    common = _unit_of_sum(a_units, b_units)

    def in_one_unit(a: Any, b: Any) -> Any:
        return operation(convert(a, a_units, common), convert(b, b_units, common))

    return combine(in_one_unit, a, b), common


def _unit_of_sum(first: Units, second: Units) -> Units:
    if not measure(first).dimension and not (first and second):
        either = first or second
        return either if measure(either).angle_power == 1 else NO_UNITS
    # 300 K plus a difference is still a temperature.
    return (
        second if any(name.startswith("delta_") for name in first) and len(second) == 1 else first
    )


def _matched(left: Term, right: Term, sentence: str) -> tuple[tuple[Any, Units], tuple[Any, Units]]:
    """Both terms with units of one dimension."""
    (a, a_units), (b, b_units) = left, right
    a_units = _units_of_bare(a, b_units or NO_UNITS) if a_units is None else a_units
    b_units = _units_of_bare(b, a_units) if b_units is None else b_units
    if measure(a_units).dimension != measure(b_units).dimension:
        raise mismatch(sentence, a_units, b_units)
    return (a, a_units), (b, b_units)


def _units_of_bare(number: Any, beside: Units) -> Units:
    """Zero, infinity and NaN suit any unit; any other bare number is a plain ratio."""
    found = measure(beside)
    if found.zero is None and _suits_any_unit(number):
        return beside
    if found.angle_power == 1 and found.pi_power and not found.dimension:
        if is_multiple_of_pi(number) or is_sympy(number):
            return NO_UNITS
        raise UnitError(
            f"a bare number beside an angle in {text_of(beside)} could be degrees or radians",
            "Give the number its unit, as in 90 * deg, or convert the angle with .to(rad).",
        )
    return NO_UNITS


def _suits_any_unit(number: Any) -> bool:
    if is_sympy(number):
        return bool(number == 0)
    values = np.asarray(number)
    if values.dtype == object:
        return all(map(_suits_any_unit, values.flat)) if values.ndim else False
    return bool(np.all((values == 0) | ~np.isfinite(values)))


def _add_temperatures(
    operation: Operator, a: Any, a_units: Units, b: Any, b_units: Units
) -> tuple[Any, Units]:
    if measure(b_units).zero is None:
        if operation is operator.sub:
            _refuse_second_temperature(b, b_units)
        return combine(operation, a, convert(b, b_units, as_differences(a_units))), a_units
    if operation is operator.sub:
        return combine(operation, a, convert(b, b_units, a_units)), as_differences(a_units)
    if measure(a_units).zero is None:
        return _add_temperatures(operation, b, b_units, a, a_units)
    raise UnitError(
        "adds two temperatures",
        "Write a rise in K, delta_degC or delta_degF, and a mean as T_1 + (T_2 - T_1) / 2.",
    )


def _refuse_second_temperature(magnitude: Any, units: Units) -> None:
    if units not in (named("K"), named("degR")) or is_sympy(magnitude):
        return
    if np.any(convert(magnitude, units, named("K")) >= _PLAUSIBLE_TEMPERATURE):
        raise UnitError(
            f"the value subtracted, in {text_of(units)}, could be a temperature or a drop",
            "For a temperature convert it with .to(degC); for a drop, with .to(delta_degC).",
        )


def compare(operation: Operator, left: Term, right: Term) -> Any:
    """Compare two terms, so that the round-off of a conversion never decides: 3 ft ≥ 36 in."""
    (a, a_units), (b, b_units) = _matched(left, right, "compares {} with {}")
    if is_sympy(a) or is_sympy(b):
        return _compare_symbolic(operation, exact(a), convert(exact(b), b_units, a_units))
    if a_units == b_units:
        return operation(a, b)
    b = convert(b, b_units, a_units)
    margin = _CONVERSION_ROUND_OFF * (abs(a) + float(measure(a_units).zero or 0))
    if isinstance(a, np.ndarray) or isinstance(b, np.ndarray):
        with np.errstate(invalid="ignore"):
            return operation(a, np.where(abs(a - b) < margin, a, b))
    return operation(a, a if abs(a - b) < margin else b)


def _compare_symbolic(operation: Operator, a: Any, b: Any) -> bool:
    difference = (a - b).factor()
    if operation is operator.eq:
        return bool(difference == 0 or difference.simplify() == 0)
    verdict = operation(difference, 0)
    if verdict.is_Relational:
        names = " and ".join(sorted(str(name) for name in difference.free_symbols))
        raise UnitError(
            f"cannot tell which side is larger: it depends on {names}",
            "Symbols are only known to be positive. Write the larger as a sum, as in L = a + b, "
            "or put numbers in with substitute().",
        )
    return bool(verdict)


def expressed_in(term: Term, units: Units) -> Any:
    """A term's magnitude in the units of the values that it is listed with."""
    _, (magnitude, own) = _matched((0, units), term, "puts {} together with {}")
    return convert(magnitude, own, units)
