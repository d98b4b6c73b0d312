"""Calls: of the script's own functions, of maths functions, and of the units libraries."""

from __future__ import annotations

import ast
from typing import TYPE_CHECKING

from mechunits.audit.declarations import note_unit
from mechunits.audit.inference import functions
from mechunits.audit.inference.literals import literal
from mechunits.audit.inference.values import BARE, UNKNOWN, Value
from mechunits.audit.labels.captions import unit_in_caption
from mechunits.audit.labels.words import word_set
from mechunits.audit.scripts import bindings, conversions, library, members, quantities
from mechunits.audit.scripts.annotations import alias_text
from mechunits.audit.scripts.maths import REDUCTIONS, call_maths
from mechunits.audit.scripts.things import (
    Arguments,
    Function,
    Imported,
    Items,
    Ours,
    Record,
    Text,
    Thing,
    as_value,
    element_of,
)

if TYPE_CHECKING:
    from mechunits.audit.scripts.walker import Walker

_ARRAY_METHODS = REDUCTIONS | word_set("round copy flatten ravel reshape cumsum std")


def evaluate_call(walker: Walker, node: ast.Call) -> Thing:
    """The result of a call."""
    if text := alias_text(node):
        return Text(text)
    if isinstance(node.func, ast.Attribute):
        owner = walker.evaluate(node.func.value)
        arguments = _arguments(walker, node)
        result = _method(walker, owner, node.func, arguments)
        if result is not None:
            return result
        callee = members.attribute(walker, owner, node.func)
    else:
        callee, arguments = walker.evaluate(node.func), _arguments(walker, node)
    if isinstance(callee, Function) or (isinstance(callee, Record) and callee.kind == "class"):
        return walker.module.functions.call(walker, callee, arguments)
    if isinstance(callee, Ours):
        return library.call_ours(walker, callee, arguments)
    return _imported(walker, callee.path, arguments) if isinstance(callee, Imported) else UNKNOWN


def _arguments(walker: Walker, node: ast.Call) -> Arguments:
    positional = [walker.evaluate(argument) for argument in node.args]
    starred = [isinstance(argument, ast.Starred) for argument in node.args]
    if any(starred):
        positional[starred.index(True) :] = [UNKNOWN] * 16
    named = {
        k.arg: bindings.named_part(walker, k.arg, walker.evaluate(k.value), k, node.keywords)
        for k in node.keywords
        if k.arg
    }
    return Arguments(positional, named)


def _method(
    walker: Walker, owner: Thing, node: ast.Attribute, arguments: Arguments
) -> Thing | None:
    """The result of a method of a quantity, an array, a list or a dictionary."""
    name, first = node.attr, next(iter(arguments.positional), UNKNOWN)
    if name in ("append", "extend", "insert") and isinstance(owner, Items):
        bindings.extend(walker, node.value, first if name == "append" else UNKNOWN)
    elif name == "get" and isinstance(first, Text):
        return members.entry(walker, owner, first.text)
    elif isinstance(owner, Record) and owner.kind == "dict":
        element = element_of(owner.entries)
        if name in ("update", "setdefault"):
            owner.fields.clear()
        return {"values": Items((element,)), "items": Items((Items((UNKNOWN, element)),))}.get(name)
    elif isinstance(owner, Value) and name in _ARRAY_METHODS and owner.readings:
        return functions.apply(walker.checker, "copy", [owner])
    elif isinstance(owner, Value) and (owner.carries_unit or walker.module.library):
        subject = members.subject_of(node.value).replace("(…)", "The value converted")
        result = conversions.quantity_method(walker, owner, name, arguments, subject)
        if result and name.startswith("ito"):
            bindings.bind_quietly(walker, node.value, result)
        return result
    return None


def _imported(walker: Walker, path: str, arguments: Arguments) -> Thing:
    root, name = path.partition(".")[0], path.rpartition(".")[2]
    if root in quantities.LIBRARIES:
        result = quantities.registry_call(walker, path, arguments) or _ours(walker, name, arguments)
        if result is not None:
            return result
    if path in ("dataclasses.replace", "copy.copy", "copy.deepcopy") and arguments.positional:
        is_changed = isinstance(arguments.positional[0], Record) and arguments.named
        return UNKNOWN if is_changed else arguments.positional[0]
    if root not in members.MATHS or ".random." in path:
        return UNKNOWN
    collection = _collection(walker, name, arguments)
    return call_maths(walker, root, name, arguments) if collection is None else collection


def _ours(walker: Walker, name: str, arguments: Arguments) -> Thing | None:
    """The functions of mechunits whose dimensions depend on their arguments."""
    given = [*arguments.positional, *arguments.named.values()]
    if name == "symbol":
        unit = quantities.as_unit(walker.checker, "mechunits", given[1]) if given[1:] else UNKNOWN
        return unit._replace(form="quantity", unit="") if unit.readings else UNKNOWN
    if name == "check" and given:
        limits = (arguments.named.get(key) for key in ("at_most", "at_least"))
        for limit in filter(None, limits):
            walker.checker.match(as_value(given[0]), as_value(limit), "compared")
        return library.result_of_ours("mechunits.check")
    return None


def _collection(walker: Walker, name: str, arguments: Arguments) -> Thing | None:
    """The functions that make or rearrange collections, and `input`."""
    things = arguments.positional
    first = things[0] if things else UNKNOWN
    match name:
        case "range":
            return Items((BARE,))
        case "zip":
            return Items((Items(tuple(map(element_of, things))),))
        case "enumerate":
            return Items((Items((BARE, element_of(first))),))
        case "list" | "tuple" | "sorted" | "reversed":
            return Items((element_of(first),) if things else ())
        case "dict":
            return UNKNOWN if things else Record(dict(arguments.named))
        case "zeros" | "zeros_like" | "empty":
            return literal(0.0)
        case "where" if len(things) == 3:
            return walker.checker.match(as_value(things[1]), as_value(things[2]), "mixed")
        case "interp" if len(things) >= 3:
            walker.checker.match(as_value(first), as_value(things[1]), "compared in interp()")
            return element_of(as_value(things[2]))
        case "input" if isinstance(first, Text):
            return _prompted(walker, first.text)
    return None


def _prompted(walker: Walker, prompt: str) -> Value:
    label = unit_in_caption(prompt.strip(": ?=>\n"), "", "prompt")
    if label is None:
        return BARE
    note_unit(walker.checker, label.written)
    return label.written.value
