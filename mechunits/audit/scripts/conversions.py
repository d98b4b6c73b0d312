"""Converting a quantity, and stripping its unit."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from mechunits.audit.findings import Fault
from mechunits.audit.inference import values
from mechunits.audit.inference.measures import NUMBER, ONE
from mechunits.audit.inference.values import UNKNOWN, Value
from mechunits.audit.inference.wording import described
from mechunits.audit.scripts.quantities import as_unit, converted
from mechunits.audit.scripts.things import Arguments, Thing

if TYPE_CHECKING:
    from mechunits.audit.scripts.walker import Walker


def quantity_method(
    walker: Walker, quantity: Value, name: str, arguments: Arguments, subject: str
) -> Value | None:
    """The result of a method that converts a quantity, or None for any other."""
    given = [*arguments.positional, *arguments.named.values()]
    if name in ("to", "ito", "m_as") and given:
        unit = as_unit(walker.checker, walker.module.library, given[0])
        if not quantity.carries_unit and not unit.readings:
            return None
        result = converted(walker.checker, quantity, unit, subject)
        return _magnitude(result) if name == "m_as" else result
    if name in ("to_base_units", "to_root_units", "ito_base_units"):
        scale = None if "root" in name else 1.0
        readings = tuple(reading._replace(scale=scale) for reading in quantity.readings)
        return Value(readings, "quantity", None, values.CONVERTED, "", quantity.sources)
    if name in ("to_compact", "to_reduced_units", "to_preferred", "prefix"):
        readings = tuple(reading._replace(scale=None) for reading in quantity.readings)
        is_settled = quantity.dimension == NUMBER or name == "prefix"
        return Value(readings, "quantity", None, values.CONVERTED if is_settled else 0)
    return None


def quantity_attribute(walker: Walker, quantity: Value, name: str, subject: str) -> Thing:
    """`.magnitude`, `.units` and the like."""
    if name in ("magnitude", "m"):
        return stripped(walker, quantity, f"{subject}.{name}")
    if name in ("units", "u"):
        return quantity._replace(form="unit", number=None)
    if name == "value" and walker.module.library == "forallpeople":  # always in SI
        return Value(tuple(r._replace(scale=1.0) for r in quantity.readings), "plain")
    return UNKNOWN


def stripped(walker: Walker, quantity: Value, how: str) -> Value:
    """The number of a quantity, in whatever unit it happens to be."""
    if quantity.traits & values.CONVERTED:
        return _magnitude(quantity)
    if quantity.readings == (ONE,) or (quantity.dimension == NUMBER and how.endswith("()")):
        return Value((ONE,), "plain")
    is_ours = walker.module.library == "mechunits"  # whose ratios cancel by themselves
    shows_unit = re.search(r"\.u(?:nits)?\b", walker.checker.site.source)
    if quantity.readings and not shows_unit and not (is_ours and quantity.dimension == NUMBER):
        message = f"{how} strips the unit from {described(quantity)} without saying which unit."
        fix = "Name the unit that the number should be in: .m_as(unit), or x / unit."
        walker.checker.report(Fault("stripped-unit", message, fix))
    return Value(form="plain")


def _magnitude(quantity: Value) -> Value:
    traits = quantity.traits & ~values.CONVERTED
    return Value(quantity.readings, "plain", None, traits, quantity.unit)
