"""What is reached through something else: attributes, items, and names from imports."""

from __future__ import annotations

import ast
import math
from typing import TYPE_CHECKING

from mechunits.audit.inference import functions
from mechunits.audit.inference.literals import coefficient, literal
from mechunits.audit.inference.measures import ACCELERATION, Measure
from mechunits.audit.inference.values import UNKNOWN, Value
from mechunits.audit.labels.captions import unit_in_caption
from mechunits.audit.labels.words import word_set
from mechunits.audit.scripts import conversions, library, quantities
from mechunits.audit.scripts.things import (
    Arguments,
    Function,
    Imported,
    Items,
    Ours,
    Record,
    Text,
    Thing,
    element_of,
)
from mechunits.units.vocabulary import vocabulary

if TYPE_CHECKING:
    from mechunits.audit.scripts.walker import Walker

MATHS = ("math", "cmath", "numpy", "scipy", "statistics", "mechunits", "builtins")
_CONSTANTS = {
    "pi": literal(math.pi),
    "tau": literal(math.tau),
    "e": coefficient(math.e),
    "inf": literal(0.0),  # like zero, it suits any unit
    "g": Value((Measure(ACCELERATION),), "literal", 9.80665),
}
_SPECIAL = word_set("Q Quantity u units check symbol formula")
_BUILTINS = word_set(
    "abs min max sum round pow float int len range zip enumerate list tuple sorted reversed "
    "input dict"
)


def imported(walker: Walker, path: str) -> Thing:
    """What a dotted name from another library stands for."""
    owner, _, name = path.rpartition(".")
    root = path.partition(".")[0]
    is_constant = name == "pi" or (name in _CONSTANTS and owner not in quantities.REGISTRIES)
    if is_constant and root in (*MATHS, "pint"):
        return _CONSTANTS[name]
    if owner in quantities.REGISTRIES:
        unit = quantities.unit_named(walker.checker, root, name)
        is_module = owner == "mechunits.units" and unit and not unit.readings and name != "ton"
        return Imported(path) if unit is None or is_module else unit
    if root == "mechunits" and owner and name not in _SPECIAL and name not in functions.BEHAVIOURS:
        return library.look_up_ours(path) or Imported(path)
    return Imported(path)


def unbound_name(walker: Walker, name: str) -> Thing:
    """A name that the file never bound: a builtin, or one from a star import."""
    for module in reversed(walker.module.stars):
        if module in quantities.REGISTRIES:
            offers = name in vocabulary() or name in ("lbft", "kipft", "lb_ft", "kip_ft", "N_m")
        elif module == "mechunits":
            offers = library.look_up_ours(f"{module}.{name}") is not None
        else:
            offers = module in MATHS and (name in functions.BEHAVIOURS or name == "pi")
        if offers and name not in _BUILTINS:
            thing = imported(walker, f"{module}.{name}")
            walker.module.scope.names[name] = thing
            return thing
    return Imported(f"builtins.{name}") if name in _BUILTINS else _by_suffix(walker, name)


def attribute(walker: Walker, owner: Thing, node: ast.Attribute) -> Thing:
    """An attribute of something."""
    name = node.attr
    if isinstance(owner, Imported):
        return imported(walker, f"{owner.path}.{name}")
    if isinstance(owner, Ours):
        return _noted(walker, node, library.attribute_of_ours(owner, name))
    if isinstance(owner, Record) and name in owner.fields:
        return _noted(walker, node, _field(walker, owner, name))
    if isinstance(owner, Value) and name in ("T", "real", "values") and owner.readings:
        return owner
    if isinstance(owner, Value) and owner.carries_unit:
        return conversions.quantity_attribute(walker, owner, name, subject_of(node.value))
    return _noted(walker, node, _by_suffix(walker, name))


def item(walker: Walker, owner: Thing, index: ast.expr) -> Thing:
    """An element, a slice or an entry of something."""
    key = walker.evaluate(index)
    if isinstance(key, Text):
        return entry(walker, owner, key.text)
    if isinstance(owner, Items) and isinstance(index, ast.Slice):
        return Items((element_of(owner),))
    at = key.number if isinstance(key, Value) and key.form == "literal" else None
    if isinstance(owner, Items) and at is not None and -len(owner.things) <= at < len(owner.things):
        return element_of(Items((owner.things[int(at)],)))
    if isinstance(owner, Record) and owner.kind == "dict":
        return element_of(owner.entries)
    if isinstance(owner, Ours):
        return library.element_of_ours(owner)
    return element_of(owner)


def entry(walker: Walker, owner: Thing, key: str) -> Thing:
    """An entry by its key, which may itself give the unit: row["Span (m)"]."""
    if isinstance(owner, Record) and key in owner.fields:
        return owner.fields[key]
    if isinstance(owner, Ours):
        return library.element_of_ours(owner)
    if isinstance(owner, Imported) and owner.path in quantities.REGISTRIES:
        return imported(walker, f"{owner.path}.{key}")
    label = unit_in_caption(key, key, "key") if key.endswith((")", "]")) else None
    return label.written.value if label and not walker.module.library else _by_suffix(walker, key)


def subject_of(node: ast.expr) -> str:
    """A short way to speak of an expression."""
    return ast.unparse(node) if isinstance(node, ast.Name | ast.Attribute) else "(…)"


def _field(walker: Walker, owner: Record, name: str) -> Thing:
    field = owner.fields[name]
    if not isinstance(field, Function) or owner.kind != "object":
        return field
    if any(decorator.endswith("property") for decorator in field.decorators):
        return walker.module.functions.call(walker, field.bound_to(owner), Arguments([], {}))
    return field.bound_to(owner)


def _noted(walker: Walker, node: ast.Attribute, thing: Thing) -> Thing:
    if isinstance(thing, Value) and thing.readings and thing.form != "unit":
        walker.checker.operands.append((node.attr, thing))
    return thing


def _by_suffix(walker: Walker, name: str) -> Value:
    label = None if walker.module.library else walker.labelling.of_name(name)
    return label.written.value if label and label.trust == "firm" else UNKNOWN
