"""Whatever can stand beside a quantity in a formula, reduced to a magnitude and units."""

from fractions import Fraction
from typing import Any

import numpy as np
from pint.facets.plain import PlainQuantity, PlainUnit

from mechunits.errors import UnitError
from mechunits.units.adoption import foreign_term
from mechunits.units.conversion import si_conversion
from mechunits.units.exactness import is_sympy
from mechunits.units.lean_registry import REGISTRY
from mechunits.units.measures import NO_UNITS, Term, Units, measure
from mechunits.units.mismatch import mismatch
from mechunits.units.sums import expressed_in


def term_of(value: Any) -> Term | None:
    """An operand's magnitude and units, or None if it is no kind of number."""
    if isinstance(value, PlainQuantity) and value._REGISTRY is REGISTRY:
        return value._magnitude, value._units
    if isinstance(value, PlainUnit) and value._REGISTRY is REGISTRY:
        return 1, value._units
    if isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.dtype == object):
        return _stacked(value)
    if isinstance(value, np.ndarray | np.number):
        return _floats_for_integers(value), None
    if isinstance(value, float | int | complex) or is_sympy(value):
        return value, None
    if isinstance(value, Fraction):
        return float(value), None
    return foreign_term(value)


def _floats_for_integers(array: Any) -> Any:
    """(6000 mm)**5 would overflow numpy's integers, and 0.5 could not be stored among them."""
    return array.astype(float) if array.dtype.kind in "iu" else array


def _stacked(items: Any) -> Term | None:
    """A list of numbers or of quantities as one array, in the first unit among them."""
    if getattr(items, "ndim", 1) == 0:
        return term_of(items.item())
    terms = [term for item in items if (term := term_of(item)) is not None]
    if len(terms) < len(items):
        return None
    units = next((units for _, units in terms if units is not None), None)
    magnitudes = [term[0] if units is None else expressed_in(term, units) for term in terms]
    if len({np.shape(magnitude) for magnitude in magnitudes}) > 1:
        raise UnitError("the rows of this array differ in length")
    return _floats_for_integers(np.array(magnitudes)), units


def units_of(unit: Any) -> Units:
    """The units of a unit, a quantity or a unit's name as text."""
    if isinstance(unit, Units):
        return unit
    if isinstance(unit, str):
        return REGISTRY.parse_units_as_container(unit)
    term = term_of(unit)
    if term is None or (term[1] is None and not np.array_equal(unit, 1)):
        raise UnitError(f"{unit!r} is not a unit", "Use a unit such as kN, or its name as text.")
    return term[1] or NO_UNITS


def plain_number(value: Any, role: str) -> Any:
    """The number that a dimensionless value stands for, with angles in radians."""
    term = term_of(value)
    if term is None:
        raise UnitError(f"{role} must be a number, not {value!r}")
    magnitude, units = term
    if not units:
        return magnitude
    if measure(units).dimension:
        error = mismatch(role + " must be {1}, not {0}", units, NO_UNITS)
        error.fix = "Divide it by a unit first, as in L / mm, or use the functions of mechunits."
        raise error
    return si_conversion(units)(magnitude)
