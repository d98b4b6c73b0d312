"""What each kind of Python statement does to the names in scope."""

from __future__ import annotations

import ast
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from mechunits.audit.inference.values import UNKNOWN, Value
from mechunits.audit.scripts import bindings, imports
from mechunits.audit.scripts.annotations import annotated_unit, asked_number
from mechunits.audit.scripts.expressions import operate
from mechunits.audit.scripts.things import Function, Items, Record, element_of

if TYPE_CHECKING:
    from mechunits.audit.scripts.walker import Walker


def _assign(walker: Walker, node: ast.Assign) -> None:
    thing = walker.evaluate(node.value)
    for target in node.targets:
        bindings.assign(walker, target, thing, node)


def _annotated(walker: Walker, node: ast.AnnAssign) -> None:
    label = annotated_unit(walker, node.annotation)
    if node.value:
        bindings.assign(walker, node.target, walker.evaluate(node.value), node, label)
    elif isinstance(node.target, ast.Name) and (label := label or asked_number(walker, node)):
        walker.scope.declared[node.target.id] = label


def _augmented(walker: Walker, node: ast.AugAssign) -> None:
    thing = operate(walker, node.op, walker.evaluate(node.target), walker.evaluate(node.value))
    if isinstance(node.op, ast.Add | ast.Sub) and isinstance(thing, Value):
        thing = thing._replace(number=None)  # a counter
    bindings.assign(walker, node.target, thing, node)


def _if(walker: Walker, node: ast.If) -> bool:
    """A long chain of elif nests, so it is flattened."""
    paths = []
    rest: list[ast.stmt] = [node]
    while len(rest) == 1 and isinstance(clause := rest[0], ast.If):
        walker.checker.move_to(walker.module.source.site(clause.lineno, clause.test.end_lineno))
        walker.evaluate(clause.test)
        paths.append(partial(walker.execute, clause.body))
        rest = clause.orelse
    return walker.scope.branch([*paths, partial(walker.execute, rest)])


def _loop(walker: Walker, node: ast.For | ast.While) -> None:
    """The first pass is followed. After the loop, its body may have run or not."""
    if isinstance(node, ast.While):
        walker.evaluate(node.test)
    else:
        element = element_of(walker.evaluate(node.iter))
        comment = walker.module.source.comments.get(node.lineno, "")
        if comment and isinstance(node.target, ast.Name) and isinstance(element, Value):
            element = bindings.named(walker, node.target.id, element, node.target, comment)
        bindings.bind_quietly(walker, node.target, element)
    walker.scope.branch([lambda: walker.execute(node.body) or True, lambda: True])
    walker.execute(node.orelse)


def _try(walker: Walker, node: ast.Try) -> bool:
    bodies = [node.body + node.orelse, *(handler.body for handler in node.handlers)]
    reaches_end = walker.scope.branch([partial(walker.execute, body) for body in bodies])
    return walker.execute(node.finalbody) and reaches_end


def _with(walker: Walker, node: ast.With) -> bool:
    for item in node.items:
        walker.evaluate(item.context_expr)
        if item.optional_vars:
            bindings.bind_quietly(walker, item.optional_vars, UNKNOWN)
    body = partial(walker.execute, node.body)
    # A test may hold a fault on purpose.
    if any("aises" in ast.unparse(item.context_expr) for item in node.items):
        return True
    return body()


def _match(walker: Walker, node: ast.Match) -> None:
    walker.evaluate(node.subject)
    for pattern in (part for case in node.cases for part in ast.walk(case.pattern)):
        if name := getattr(pattern, "name", None):
            walker.scope.bind(name, UNKNOWN)
    walker.scope.branch([*(partial(walker.execute, c.body) for c in node.cases), lambda: True])


def _function(walker: Walker, node: ast.FunctionDef) -> None:
    function = Function(node, walker)
    walker.module.functions.defer(function)
    bindings.bind(walker, node.name, function)


def _class(walker: Walker, node: ast.ClassDef) -> None:
    record = Record({}, "class")
    for base in map(walker.evaluate, node.bases):
        record.fields |= base.fields if isinstance(base, Record) else {}
    inner = walker.nested()
    methods = [s for s in node.body if isinstance(s, ast.FunctionDef | ast.AsyncFunctionDef)]
    for statement in node.body:
        if isinstance(statement, ast.AnnAssign) and not statement.value:  # a dataclass's field
            inner.checker.move_to(walker.module.source.site(statement.lineno))
            label = annotated_unit(inner, statement.annotation)
            bindings.assign(inner, statement.target, UNKNOWN, statement, label)
        elif statement not in methods:
            inner.execute([statement])
    record.fields |= inner.scope.names | {m.name: Function(m, walker) for m in methods}
    walker.module.functions.defer_methods(record, [Function(m, walker) for m in methods])
    bindings.bind(walker, node.name, record)


def _return(walker: Walker, node: ast.Return) -> bool:
    if node.value and not (isinstance(node.value, ast.Constant) and node.value.value is None):
        thing = walker.evaluate(node.value)
        comment = walker.labelling.comment_after(node)
        if comment and not isinstance(thing, Items):
            thing = bindings.named(walker, "The result", thing, node.value, comment)
        walker.returned.append((node, thing))
    return False


def _evaluate(walker: Walker, node: ast.Expr | ast.Assert) -> None:
    walker.evaluate(node.value if isinstance(node, ast.Expr) else node.test)


def _forget(walker: Walker, node: ast.Global | ast.Nonlocal) -> None:
    """A function that rebinds outer names leaves them unknown."""
    for name in node.names:
        walker.module.scope.names[name] = UNKNOWN


STATEMENTS: dict[type, Callable[[Walker, Any], bool | None]] = {
    ast.Assign: _assign,
    ast.AnnAssign: _annotated,
    ast.AugAssign: _augmented,
    ast.If: _if,
    ast.Match: _match,
    ast.ClassDef: _class,
    ast.Return: _return,
    ast.Import: imports.plain_import,
    ast.ImportFrom: imports.from_import,
    **dict.fromkeys((ast.For, ast.AsyncFor, ast.While), _loop),
    **dict.fromkeys((ast.Try, ast.TryStar), _try),
    **dict.fromkeys((ast.With, ast.AsyncWith), _with),
    **dict.fromkeys((ast.FunctionDef, ast.AsyncFunctionDef), _function),
    **dict.fromkeys((ast.Expr, ast.Assert), _evaluate),
    **dict.fromkeys((ast.Global, ast.Nonlocal), _forget),
    **dict.fromkeys((ast.Raise, ast.Break, ast.Continue), lambda walker, node: False),
}
