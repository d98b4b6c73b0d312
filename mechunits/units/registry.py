"""The one registry, `u`, joined to its `Quantity` and `Unit`."""

from typing import Any

from pint.compat import fully_qualified_name, upcast_type_map

from mechunits.units.lean_registry import REGISTRY
from mechunits.units.measures import Units
from mechunits.units.operands import term_of, units_of
from mechunits.units.quantity import Quantity, make
from mechunits.units.unit import Unit

__all__ = ["Quantity", "Unit", "make", "term_of", "u", "units_of"]

u: Any = REGISTRY
u.Quantity, u.Unit = Quantity, Unit
# Quantities of other registries then leave mixed arithmetic to ours.
for _kind in (Quantity, Unit):
    upcast_type_map[fully_qualified_name(_kind)] = _kind  # type: ignore[index]


def unpickled(magnitude: Any, units: Units) -> Quantity | Unit:
    """Rebuild a quantity, or a unit if there is no magnitude, in a process new to its units."""
    for name in units:
        REGISTRY.get_name(name)
    return Unit(units) if magnitude is None else make(magnitude, units)
