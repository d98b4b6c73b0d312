"""What each kind of Python expression stands for."""

from __future__ import annotations

import ast
import re
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from mechunits.audit.inference import functions, values
from mechunits.audit.inference.literals import literal
from mechunits.audit.inference.values import UNKNOWN, Value
from mechunits.audit.labels.unit_text import written_unit
from mechunits.audit.scripts import bindings, members, quantities
from mechunits.audit.scripts.annotations import alias_text
from mechunits.audit.scripts.calls import evaluate_call
from mechunits.audit.scripts.things import (
    LONGEST_LIST,
    Function,
    Items,
    Record,
    Text,
    Thing,
    as_value,
    element_of,
    one_of,
)

if TYPE_CHECKING:
    from mechunits.audit.scripts.walker import Walker

_ORDERINGS = (ast.Lt, ast.LtE, ast.Gt, ast.GtE)
_PRINTED_UNIT = re.compile(r" ?\[?([^\s,;:()\[\]]+)\]?\.?(?:$|[,;)\n]|\s+[-(<>=|≤≥]|\s+$)")


def evaluate_parts(walker: Walker, node: ast.expr) -> Thing:
    """An expression that means nothing to us may still hold some that do."""
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.expr):
            walker.evaluate(child)
    return UNKNOWN


def operate(walker: Walker, operator: ast.operator, left: Thing, right: Thing) -> Thing:
    """The result of a binary operator."""
    are_numbers = isinstance(left, Value) and isinstance(right, Value)
    if not are_numbers and not (isinstance(left, Items) and as_value(right).carries_unit):
        return _joined(operator, left, right)
    first, second, checker = as_value(left), as_value(right), walker.checker
    match operator:
        case ast.Mult() if second.form == "unit" and not first.carries_unit:
            return quantities.attach(checker, first, second)
        case ast.Mult() | ast.MatMult():
            return checker.multiply(first, second)
        case ast.Div():
            return checker.multiply(first, second, -1)
        case ast.Add() | ast.Sub():
            return checker.add(first, second, 1 if isinstance(operator, ast.Add) else -1)
        case ast.Pow():
            return checker.power(first, second)
        case ast.FloorDiv():
            return functions.apply(checker, "floor", [checker.multiply(first, second, -1)])
        case ast.Mod() if first.readings:
            return functions.apply(checker, "mod", [first, second])
    return UNKNOWN


def _joined(operator: ast.operator, left: Thing, right: Thing) -> Thing:
    """Lists are joined by + and repeated by *."""
    if isinstance(left, Items) and isinstance(right, Items) and isinstance(operator, ast.Add):
        return Items((element_of(Items(left.things + right.things)),))
    is_repeated = isinstance(left, Items) and isinstance(operator, ast.Mult)
    return Items((element_of(left),)) if is_repeated else UNKNOWN


def _binary(walker: Walker, node: ast.BinOp) -> Thing:
    """A long sum nests to the left, so that side is walked without recursion."""
    chain = [node]
    while isinstance(chain[-1].left, ast.BinOp):
        chain.append(chain[-1].left)
    result = walker.evaluate(chain[-1].left)
    for link in reversed(chain):
        result = operate(walker, link.op, result, walker.evaluate(link.right))
    return result


def _constant(walker: Walker, node: ast.Constant) -> Thing:
    if isinstance(node.value, str):
        return Text(node.value)
    if isinstance(node.value, int | float) and not isinstance(node.value, bool):
        return literal(float(node.value)) if abs(node.value) < 1e30 else values.BARE
    return UNKNOWN


def _name(walker: Walker, node: ast.Name) -> Thing:
    thing = walker.meant_as_units.get(node) or walker.scope.find(node.id)
    if thing is None:
        thing = members.unbound_name(walker, node.id)
    if isinstance(thing, Value) and thing.form != "unit":
        walker.checker.operands.append((node.id, thing))
    return thing


def _unary(walker: Walker, node: ast.UnaryOp) -> Thing:
    value = walker.value(node.operand)
    if isinstance(node.op, ast.USub):
        return value._replace(number=-value.number) if value.number else value
    return value if isinstance(node.op, ast.UAdd) else UNKNOWN


def _comparison(walker: Walker, node: ast.Compare) -> Thing:
    things = [walker.evaluate(part) for part in (node.left, *node.comparators)]
    for operator, left, right in zip(node.ops, things, things[1:], strict=False):
        if not isinstance(left, Value) or not isinstance(right, Value):
            continue
        is_numeric = isinstance(operator, ast.Eq | ast.NotEq) and (left.readings or right.readings)
        if is_numeric or isinstance(operator, _ORDERINGS):
            walker.checker.match(left, right, "compared")
    return UNKNOWN


def _choice(walker: Walker, node: ast.IfExp) -> Thing:
    walker.evaluate(node.test)
    return one_of(walker.evaluate(node.body), walker.evaluate(node.orelse))


def _sequence(walker: Walker, node: ast.List | ast.Tuple | ast.Set) -> Thing:
    items = Items(tuple(walker.evaluate(element) for element in node.elts))
    if any(isinstance(element, ast.Starred) for element in node.elts) or items.is_deep:
        return UNKNOWN
    return items if len(items.things) <= LONGEST_LIST else Items((element_of(items),))


def _dictionary(walker: Walker, node: ast.Dict) -> Thing:
    fields = {}
    for key, part in zip(node.keys, node.values, strict=True):
        thing = walker.evaluate(part)
        if isinstance(key, ast.Constant) and isinstance(key.value, str):
            fields[key.value] = bindings.named_part(walker, key.value, thing, part, node.values)
        else:
            fields[f"[{len(fields)}]"] = thing if key else UNKNOWN
    return Record(fields)


def _comprehension(walker: Walker, node: ast.ListComp | ast.SetComp | ast.GeneratorExp) -> Thing:
    inner = walker.nested()
    for loop in node.generators:
        bindings.bind_quietly(inner, loop.target, element_of(inner.evaluate(loop.iter)))
        for condition in loop.ifs:
            inner.evaluate(condition)
    return Items((inner.evaluate(node.elt),))


def _dictionary_comprehension(walker: Walker, node: ast.DictComp) -> Thing:
    values_only = ast.ListComp(node.value, node.generators)
    return Record({"[]": element_of(_comprehension(walker, values_only))})


def _walrus(walker: Walker, node: ast.NamedExpr) -> Thing:
    thing = walker.evaluate(node.value)
    bindings.bind_quietly(walker, node.target, thing)
    return thing


def _subscript(walker: Walker, node: ast.Subscript) -> Thing:
    text = alias_text(node)
    return Text(text) if text else members.item(walker, walker.evaluate(node.value), node.slice)


def _formatted(walker: Walker, node: ast.JoinedStr) -> Thing:
    """In f"{M:.1f} kNm", the text after a float declares its unit."""
    for part, following in zip(node.values, [*node.values[1:], None], strict=False):
        if not isinstance(part, ast.FormattedValue):
            continue
        value = walker.value(part.value)
        text = following.value if isinstance(following, ast.Constant) else ""
        found = _PRINTED_UNIT.match(text) if isinstance(text, str) else None
        written = written_unit(found[1]) if found and value.form == "plain" else None
        if written and value.dimensioned and written.value.dimensioned:
            walker.checker.require(value, written.value, f"The printed {ast.unparse(part.value)}")
    return UNKNOWN


EXPRESSIONS: dict[type, Callable[[Walker, Any], Thing]] = {
    ast.Attribute: lambda walker, node: members.attribute(
        walker, walker.evaluate(node.value), node
    ),
    ast.BinOp: _binary,
    ast.Call: evaluate_call,
    ast.Compare: _comparison,
    ast.Constant: _constant,
    ast.Dict: _dictionary,
    ast.DictComp: _dictionary_comprehension,
    ast.GeneratorExp: _comprehension,
    ast.IfExp: _choice,
    ast.JoinedStr: _formatted,
    ast.Lambda: lambda walker, node: Function(node, walker),
    ast.List: _sequence,
    ast.ListComp: _comprehension,
    ast.Name: _name,
    ast.NamedExpr: _walrus,
    ast.Set: _sequence,
    ast.SetComp: _comprehension,
    ast.Subscript: _subscript,
    ast.Tuple: _sequence,
    ast.UnaryOp: _unary,
}
