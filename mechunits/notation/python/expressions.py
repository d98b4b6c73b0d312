"""Read an expression's tree into maths, in symbols and in numbers at once."""

from __future__ import annotations

import ast
import math
from collections.abc import Callable
from contextlib import suppress
from types import ModuleType
from typing import Any

from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.python import calls, literals
from mechunits.notation.python.functions import floored, transposed
from mechunits.notation.python.scope import MISSING, Reading, Scope
from mechunits.notation.tree import Code, Fenced, Letters, Level, Node, Operator, Row, Units, Words
from mechunits.notation.values import key_node, value_node
from mechunits.units.display import current_style
from mechunits.units.foreign import as_quantity, is_quantity
from mechunits.units.si import to_si

_ARITHMETIC: dict[type[ast.operator], Callable[[Node, Node], Node]] = {
    ast.Add: build.add,
    ast.Sub: build.subtract,
    ast.Mult: build.multiply,
    ast.MatMult: build.multiply,
    ast.Div: build.divide_last,
    ast.Pow: build.power,
    ast.FloorDiv: lambda a, b: floored(build.divide(a, b)),
    ast.Mod: lambda a, b: build.call("mod", a, b),
}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠",
                ast.Is: "=", ast.IsNot: "≠", ast.In: "∈", ast.NotIn: "∉"}  # fmt: skip
_MOST_EXTRA_DIGITS = 8


class Reader(ast.NodeVisitor):
    """Reads one statement's expressions, and notes each condition that chose a branch."""

    def __init__(self, scope: Scope, whole: ast.expr | None = None) -> None:
        self.scope = scope
        self.whole = whole
        self.conditions: list[tuple[Reading, bool]] = []
        self.extra_digits = 0

    def read(self, node: ast.expr) -> Reading:
        """The expression as maths."""
        if factors := literals.units_of(node, self.scope):
            return Reading.same(Units(factors))
        reading: Reading = self.visit(node)
        return reading

    def by_value(self, symbol: Node, node: ast.expr, unit: Any = None) -> Reading:
        """A part that is one symbol in the formula and one value in the substitution."""
        value = self.scope.value(node)
        shown = symbol if value is MISSING else self._shown(value, unit)
        is_opaque = isinstance(shown, Code) and shown.text.startswith("<")  # a file, a function
        return Reading(symbol, symbol if is_opaque else shown)

    def generic_visit(self, node: Any) -> Reading:
        return self.by_value(Code(" ".join(self.scope.text(node).split())), node)

    def visit_Constant(self, node: ast.Constant) -> Reading:
        numeric = type(node.value) in (int, float)
        typed = literals.typed_number(self.scope.text(node), node.value) if numeric else None
        return Reading.same(typed or value_node(node.value))

    def visit_Name(self, node: ast.Name) -> Reading:
        value, printed = self.scope.value(node), self.scope.printed.get(node.id)
        if printed is None and node.id == "pi" and _is_pi(value):
            return Reading.same(Letters("π"))
        reading = self.by_value(self.scope.symbols.get(node.id) or name(node.id), node)
        if printed and printed.value is value:
            as_before = printed.exact or not self.extra_digits
            numbers = printed.node if as_before else self._shown(value, printed.unit)
            reading = Reading(reading.formula, numbers)
        # A name that stays off the sheet would mean nothing to the reader; its value does.
        return Reading.same(reading.numbers) if node.id.startswith("_") else reading

    def visit_Attribute(self, node: ast.Attribute) -> Reading:
        owner = self.scope.value(node.value)
        if isinstance(owner, ModuleType):
            is_pi = node.attr == "pi" and _is_pi(self.scope.value(node))
            return Reading.same(Letters("π")) if is_pi else self.by_value(name(node.attr), node)
        if node.attr in ("magnitude", "m") and is_quantity(owner):
            return calls.in_unit(self, node, node.value, as_quantity(owner).units)
        if node.attr == "T" and getattr(owner, "ndim", 0) == 2:
            return Reading.of(transposed, self.read(node.value))
        return self.scope.result_of(node) or self.by_value(self.member_symbol(node), node)

    def member_symbol(self, node: ast.Attribute) -> Node:
        """`shape.W_x` as W_x, with its owner as an index where that tells two apart."""
        symbol = name(node.attr)
        if node.attr in self.scope.ambiguous or not isinstance(node.value, ast.Name):
            return build.subscript(symbol, self.read(node.value).formula)
        return symbol

    def visit_Subscript(self, node: ast.Subscript) -> Reading:
        indices = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
        if any(isinstance(index, ast.Slice) for index in indices):
            return self.generic_visit(node)
        lowered = build.listed(self._key(index).formula for index in indices)
        symbol = build.subscript(self.read(node.value).formula, lowered)
        return self.scope.result_of(node) or self.by_value(symbol, node)

    def visit_UnaryOp(self, node: ast.UnaryOp) -> Reading:
        if isinstance(node.op, ast.Invert):
            return self.generic_visit(node)
        operand = self.read(node.operand)
        if isinstance(node.op, ast.Not):
            return Reading.of(lambda a: build.call("not", a), operand)
        return Reading.of(build.negate, operand) if isinstance(node.op, ast.USub) else operand

    def visit_BinOp(self, node: ast.BinOp) -> Reading:
        write = _ARITHMETIC.get(type(node.op))
        if write is None or isinstance(self.scope.value(node), str | list | tuple):
            return self.generic_visit(node)
        if split := literals.split_units(node, self.scope):
            return self._measured(*split)
        outer = self.extra_digits
        if isinstance(node.op, ast.Add | ast.Sub):
            lost = _digits_lost(self.scope.value(node.left), self.scope.value(node))
            self.extra_digits = min(outer + lost, _MOST_EXTRA_DIGITS)
        reading = Reading.of(write, _sign_kept(self.read(node.left)), self.read(node.right))
        self.extra_digits = outer
        return reading

    def _measured(self, core: ast.expr, factors: literals.Factors) -> Reading:
        reading = self.read(core)
        if not factors:
            return reading
        if not literals.ends_in_number(core):
            if all(power < 0 for _, power in factors):
                below = Reading.same(Units(literals.raised(factors, -1)))
                return Reading.of(build.divide, reading, below)
            if not literals.is_unitless(self.scope.value(core)):
                return Reading.of(build.multiply, reading, Reading.same(Units(factors)))
        return Reading.of(lambda side: literals.with_units(side, factors), reading)

    def visit_Compare(self, node: ast.Compare) -> Reading:
        reading = self._closed(node.left)
        for operator, right in zip(node.ops, node.comparators, strict=True):
            sign = Reading.same(Operator(_COMPARISONS[type(operator)]))
            reading = Reading.of(build.row, reading, sign, self._closed(right))
        return reading

    def _closed(self, node: ast.expr) -> Reading:
        return Reading.of(lambda side: build.bracket(side, Level.SUM), self.read(node))

    def visit_BoolOp(self, node: ast.BoolOp) -> Reading:
        word = Reading.same(Words(" and " if isinstance(node.op, ast.And) else " or "))
        parts: list[Reading] = []
        for part in node.values:
            parts += word, self._closed(part) if isinstance(part, ast.BoolOp) else self.read(part)
        return Reading.of(build.row, *parts[1:])

    def visit_IfExp(self, node: ast.IfExp) -> Reading:
        test = self.read(node.test)
        if self.scope.value(node.test) is MISSING:
            branches = self.read(node.body), test, self.read(node.orelse)
            return Reading.of(lambda a, when, b: build.cases([(a, when), (b, None)]), *branches)
        holds = self.scope.value(node.body) is not MISSING
        self.conditions.append((test, holds))
        return self.read(node.body if holds else node.orelse)

    def visit_List(self, node: ast.List | ast.Tuple) -> Reading:
        rows = [row.elts for row in node.elts if isinstance(row, ast.List)]
        if rows and len(rows) == len(node.elts) and len({len(row) for row in rows}) == 1:
            cells = [[self.read(cell) for cell in row] for row in rows]
            return Reading(*(build.matrix([c[i] for c in row] for row in cells) for i in (0, 1)))
        fences = "[]" if isinstance(node, ast.List) else "()"
        return Reading.of(lambda *v: Fenced(build.listed(v), *fences), *map(self.read, node.elts))

    visit_Tuple = visit_List

    def visit_Dict(self, node: ast.Dict) -> Reading:
        keys = [key for key in node.keys if key]
        if len(keys) < len(node.values):
            return self.generic_visit(node)
        entries = (
            Reading.of(lambda k, v: Row((k, build.EQUALS, v)), self._key(key), self.read(value))
            for key, value in zip(keys, node.values, strict=True)
        )
        return Reading.of(lambda *v: Fenced(build.listed(v, build.THIN), "{", "}"), *entries)

    def _key(self, key: ast.expr) -> Reading:
        is_text = isinstance(key, ast.Constant) and isinstance(key.value, str)
        return Reading.same(key_node(ast.literal_eval(key))) if is_text else self.read(key)

    def visit_JoinedStr(self, node: ast.JoinedStr) -> Reading:
        return Reading.same(self.generic_visit(node).numbers)

    def visit_Call(self, node: ast.Call) -> Reading:
        return calls.read_call(self, node)

    def visit_ListComp(self, node: ast.ListComp | ast.GeneratorExp) -> Reading:
        return calls.read_comprehension(self, node)

    visit_GeneratorExp = visit_ListComp

    def _shown(self, value: Any, unit: Any = None) -> Node:
        return value_node(value, unit, current_style().digits + self.extra_digits)


def _sign_kept(operand: Reading) -> Reading:
    """A negative value keeps its sign to itself: b · c is (−3) · 7, unlike −b · c."""
    if build.unsigned(operand.numbers) and not build.unsigned(operand.formula):
        return Reading(operand.formula, Row((operand.numbers,), Level.SUM))
    return operand


def _is_pi(value: Any) -> bool:
    with suppress(TypeError, ValueError):
        return value is MISSING or float(value) == math.pi
    return False


def _digits_lost(term: Any, result: Any) -> int:
    """How many leading digits cancel in a sum, which its terms then need extra to be checkable."""
    with suppress(Exception):  # arrays, symbols and zero: nothing to restore
        shrink = abs(float(to_si(term)) / float(to_si(result)))
        return int(math.log10(shrink)) if 10 <= shrink < 1e9 else 0
    return 0
