"""A function's body as equations in symbols, read from the same tree that runs."""

import ast
import builtins
import inspect
from collections.abc import Iterator, Mapping
from types import ModuleType
from typing import Any

import pint

from mechunits.document.blocks import Block, Equation
from mechunits.document.text import Text, prose
from mechunits.document.tracing.source import Source
from mechunits.document.tracing.statements import assigned_names, is_guard, is_hidden
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.python.calls import membership
from mechunits.notation.python.expressions import Reader
from mechunits.notation.python.scope import MISSING, Captured, Scope
from mechunits.notation.tree import Code, Level, Node, Words, level_of


class Equations:
    """Reads a definition. `complete` turns false at a statement that is no equation."""

    def __init__(self, definition: ast.AST, source: Source, function: Any, result: Node) -> None:
        known = _outer_values(definition, getattr(inspect.unwrap(function), "__globals__", {}))
        self._reader = Reader(Scope(source.text, known, ambiguous=source.ambiguous_attributes))
        stores = (n for n in ast.walk(definition) if isinstance(n, ast.Name))
        self._assigned = {n.id for n in stores if isinstance(n.ctx, ast.Store)}
        self._result = result
        self.complete = True

    def of(self, body: list[ast.stmt], when: tuple[Node, ...] = ()) -> Iterator[Node]:
        """The equations of a block, each followed by the conditions under which it holds."""
        for statement in body:
            if isinstance(statement, ast.If | ast.For | ast.While):
                yield from self._nested(statement, when)
                if _always_returns(statement):
                    when = (*when, Words("otherwise"))[-1:]
            elif (math := self._equation(statement)) is not None:
                yield build.row(math, build.QUAD, build.listed(when, build.THIN)) if when else math

    def _nested(
        self, block: ast.If | ast.For | ast.While, when: tuple[Node, ...]
    ) -> Iterator[Node]:
        if isinstance(block, ast.For):
            header = build.row(Words("for "), membership(self._reader, block.target, block.iter))
        elif isinstance(block, ast.If) and is_guard(block):
            return
        else:
            word = "if " if isinstance(block, ast.If) else "while "
            header = build.row(Words(word), self._formula(block.test))
        self.complete &= isinstance(block, ast.If)
        yield from self.of(block.body, (*when, header))
        yield from self.of(block.orelse, (*when, Words("otherwise")))

    def _equation(self, statement: ast.stmt) -> Node | None:
        match statement:
            case _ if is_hidden(statement):
                self.complete = False
            case ast.Assign([target], value) | ast.AnnAssign(target, _, ast.expr() as value):
                return build.equation(self._formula(target), self._formula(value))
            case ast.AugAssign(target, operator, value):
                changed = self._formula(ast.BinOp(target, operator, value))
                return build.relate(self._formula(target), "←", changed)
            case ast.Return(ast.expr() as value) if not self._names_only(value):
                return build.equation(self._result, self._formula(value))
            case ast.Return() | ast.Expr(ast.Constant()) | ast.Pass() | ast.Raise() | ast.Assert():
                pass
            case _:
                self.complete = False
        return None

    def _names_only(self, value: ast.expr) -> bool:
        """Whether a formula returns results that the lines above have given already."""
        parts = value.elts if isinstance(value, ast.Tuple) else [value]
        is_call = level_of(self._result) == Level.APPLIED
        return not is_call and all(getattr(part, "id", "") in self._assigned for part in parts)

    def _formula(self, node: ast.expr) -> Node:
        reading = self._reader.read(node).formula
        self.complete &= not isinstance(reading, Code)
        return reading


def definition_blocks(
    statement: ast.stmt, source: Source, function: Any, note: Text
) -> list[Block]:
    """A plain function or a named lambda as f(a, b) = ...; nothing if it is more than equations."""
    if isinstance(statement, ast.FunctionDef):
        called, arguments, body = statement.name, statement.args, statement.body
        note = note or prose((ast.get_docstring(statement) or "").partition("\n")[0])
    else:
        rule = next(node for node in ast.walk(statement) if isinstance(node, ast.Lambda))
        called = next(iter(assigned_names(statement)), "f")
        arguments, body = rule.args, [ast.Return(rule.body)]
    parameters = (*arguments.posonlyargs, *arguments.args, *arguments.kwonlyargs)
    head = build.call(name(called), *(name(parameter.arg) for parameter in parameters))
    equations = Equations(statement, source, function, head)
    lines = list(equations.of(body))
    if not equations.complete:
        return []
    return [Equation(line, note if i == 0 else "") for i, line in enumerate(lines)]


def _always_returns(block: ast.If | ast.For | ast.While) -> bool:
    return isinstance(block, ast.If) and isinstance(block.body[-1], ast.Return)


def _outer_values(definition: ast.AST, namespace: Mapping[str, Any]) -> Captured:
    """The units, modules and functions that a definition takes from around it."""
    nodes = list(ast.walk(definition))
    local = {n.id for n in nodes if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)}
    local |= {n.arg for n in nodes if isinstance(n, ast.arg)}
    values: Captured = {}
    for node in reversed(nodes):  # owners before their attributes
        if isinstance(node, ast.Name) and node.id not in local:
            values[node] = namespace.get(node.id, getattr(builtins, node.id, MISSING))
        elif isinstance(node, ast.Attribute):
            owner = values.get(node.value)
            if isinstance(owner, ModuleType | pint.facets.plain.GenericPlainRegistry):
                values[node] = getattr(owner, node.attr, MISSING)
    return values
