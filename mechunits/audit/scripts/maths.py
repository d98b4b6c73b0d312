"""Calls of the functions in math, numpy and mechunits, and of the numeric builtins."""

from __future__ import annotations

from typing import TYPE_CHECKING

from mechunits.audit.findings import Fault
from mechunits.audit.inference import functions, values
from mechunits.audit.inference.measures import DEGREE, shared
from mechunits.audit.inference.values import UNKNOWN, Value
from mechunits.audit.labels.words import word_set
from mechunits.audit.scripts.conversions import stripped
from mechunits.audit.scripts.things import Arguments, Items, as_value

if TYPE_CHECKING:
    from mechunits.audit.scripts.walker import Walker

REDUCTIONS = word_set("min max amin amax nanmin nanmax sum fsum nansum mean average median")
_NEED_A_FLOAT = word_set("float int sqrt pow ceil floor trunc hypot fabs fsum isclose")
_CONVERTED_TWICE = Fault(
    "degrees-as-radians",
    "radians() is given an angle that converts itself, so it is converted twice.",
    "Pass the angle as it is.",
)


def call_maths(walker: Walker, root: str, name: str, arguments: Arguments) -> Value:
    """The result of the function `name` of the library `root`."""
    things = arguments.positional
    if things and name in REDUCTIONS and (root != "builtins" or not things[1:] or name == "sum"):
        things = list(things[0].things) if isinstance(things[0], Items) else things[:1]
    if name not in functions.BEHAVIOURS or not things or "key" in arguments.named:
        return UNKNOWN
    operands = [as_value(thing) for thing in things]
    if name in ("ceil", "floor") and root == "mechunits" and operands[1:]:
        name = "mround"
    if root in ("math", "builtins") and (root, name) != ("builtins", "pow"):
        operands = [_as_float(walker, name, x) if x.carries_unit else x for x in operands]
    result = functions.apply(walker.checker, name, operands)
    return result._replace(form="plain") if root == "math" and name.startswith("a") else result


def _as_float(walker: Walker, name: str, quantity: Value) -> Value:
    """A quantity as a function of the standard library receives it."""
    library = walker.module.library
    if name == "radians" and quantity.unit and shared(quantity.readings, (DEGREE,)):
        walker.checker.report(_CONVERTED_TWICE)
    if name not in _NEED_A_FLOAT or (library == "mechunits" and name in ("ceil", "floor")):
        return quantity
    # Only forallpeople gives the float of a converted quantity; pint refuses.
    kept = values.CONVERTED if library == "forallpeople" else 0
    return stripped(walker, quantity._replace(traits=quantity.traits & kept), f"{name}()")
