"""The magnitude and units of another pint registry's value, or of a forallpeople one."""

import math
from typing import Any

import pint
from pint.facets.plain import PlainQuantity, PlainUnit

from mechunits.errors import UnitError
from mechunits.units.families import family_of
from mechunits.units.lean_registry import REGISTRY
from mechunits.units.measures import Units, base_units, measure, named, units_from

# The order of forallpeople's Dimensions.
PHYSICAL_BASES = ("kilogram", "meter", "second", "ampere", "candela", "kelvin", "mole")
_NAMED_IN_PHYSICAL = ("lbf", "plf", "klf", "ksf", "kcf", "pci", "yd")


def is_physical(value: object) -> bool:
    """Whether a value is forallpeople's, found without importing it."""
    kind = type(value)
    return kind.__name__ == "Physical" and kind.__module__.startswith("forallpeople")


def foreign_term(value: Any) -> tuple[Any, Units] | None:
    """A foreign quantity or unit in our units, or None for anything else."""
    if isinstance(value, PlainUnit):
        value = value._REGISTRY.Quantity(1, value)
    if isinstance(value, PlainQuantity):
        return _from_pint(value)
    return _from_physical(value) if is_physical(value) else None


def _from_pint(quantity: Any) -> tuple[Any, Units]:
    if not all(_means_the_same(name, quantity._REGISTRY) for name in quantity._units):
        quantity = quantity.to_root_units()
        if not all(_means_the_same(name, quantity._REGISTRY) for name in quantity._units):
            raise UnitError(f"the unit {quantity.units} is not made of SI base units")
    powers = ((REGISTRY.get_name(name), power) for name, power in quantity._units.items())
    return quantity.magnitude, units_from(powers)


def _means_the_same(name: str, theirs: Any) -> bool:
    """A name is not enough: a user may redefine it, and pint 0.25's mil is an angle."""
    try:
        our_factor, our_root = REGISTRY._get_root_units(Units({name: 1}))
    except pint.UndefinedUnitError:
        return False
    factor, root = theirs._get_root_units(Units({name: 1}))
    return bool(root == our_root) and bool(abs(factor / our_factor - 1) < 1e-12)


def _from_physical(physical: Any) -> tuple[Any, Units]:
    """`value` is always in SI base units; `factor` tells which unit the author sees."""
    dimension = measure(units_from(zip(PHYSICAL_BASES, physical.dimensions, strict=True))).dimension
    family = family_of(dimension)
    usual = [*family.ladder(us=False), *family.ladder(us=True)] if family else []
    for units in (*usual, *map(named, _NAMED_IN_PHYSICAL)):
        found = measure(units)
        if found.dimension == dimension and math.isclose(found.size * physical.factor, 1):
            return physical.value / found.size, units
    return physical.value, base_units(dimension)
