"""Rewrite statements so that they report to a tracer, while each expression still runs once.

    M = q * L       becomes     T.begin(0); M = T.keep(1, T.keep(2, q) * T.keep(3, L)); T.end(0)

The numbers index `sites`, which holds the nodes of the untouched tree.
"""

import ast
import copy
from typing import Any, TypeVar

TRACER = "_mechunits_tracer_"
N = TypeVar("N", bound=ast.AST)

# These run later or in a scope of their own, so what happens inside is not this statement's.
_OPAQUE = (ast.Lambda, ast.JoinedStr, ast.SetComp, ast.DictComp)
_DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)


class Instrumenter:
    """Makes instrumented copies of statements."""

    def __init__(self) -> None:
        self.sites: list[Any] = []

    def statements(self, body: list[ast.stmt]) -> list[ast.stmt]:
        """The copies of a block's statements."""
        return [new for statement in body for new in self._statement(statement)]

    def _statement(self, node: ast.stmt) -> list[ast.stmt]:
        if isinstance(node, ast.Global | ast.Nonlocal | ast.Pass | ast.Break | ast.Continue):
            return [node]
        begin = self._signal("begin", node)
        if isinstance(node, ast.For | ast.While):
            return [begin, self._loop(node)]
        if isinstance(node, ast.If):
            return [begin, self._branch(node)]
        if isinstance(node, ast.Return):
            value = self._expression(node.value or ast.copy_location(ast.Constant(None), node))
            return [begin, _changed(node, value=self._hook("returned", node, value))]
        if isinstance(node, ast.With | ast.Try | ast.TryStar | ast.Match):
            return [begin, self._signal("end", node), self._container(node)]
        return [begin, self._simple(node), self._signal("end", node)]

    def _simple(self, node: ast.stmt) -> ast.stmt:
        if isinstance(node, _DEFINITIONS):
            return node
        if isinstance(node, ast.AnnAssign):  # the tracer reads the annotation itself
            if node.value is None:
                return ast.copy_location(ast.Pass(), node)
            plain = ast.copy_location(ast.Assign([node.target], node.value), node)
            return self._with_children(plain)
        new = self._with_children(node)
        if isinstance(new, ast.AugAssign):
            new.value = self._hook("augmenting", node, new.value)
        return new

    def _branch(self, node: ast.If) -> ast.If:
        test = self._hook("decided", node, self._expression(node.test))
        body, orelse = self.statements(node.body), self.statements(node.orelse)
        return _changed(node, test=test, body=body, orelse=orelse)

    def _loop(self, node: ast.For | ast.While) -> ast.stmt:
        body = [self._signal("next_pass", node), *self.statements(node.body)]
        new = _changed(node, body=body, orelse=self.statements(node.orelse))
        if isinstance(new, ast.For):
            new.iter = self._expression(new.iter)
        else:
            new.test = self._expression(new.test)
        guarded = ast.Try([new], [], [], [self._signal("leave_loop", node)])
        return ast.copy_location(guarded, node)

    def _container(self, node: N) -> N:
        """A block whose statements are traced, and which reports the case or handler taken."""
        new = copy.copy(node)
        for field in ("body", "orelse", "finalbody"):
            if hasattr(node, field):
                setattr(new, field, self.statements(getattr(node, field)))
        for field in ("handlers", "cases"):
            if hasattr(node, field):
                setattr(new, field, [self._container(part) for part in getattr(node, field)])
        if isinstance(new, ast.Match) and isinstance(node, ast.Match):
            new.subject = self._hook("matching", node, self._expression(node.subject))
        if isinstance(new, ast.ExceptHandler):
            new.body.insert(0, self._signal("caught", new.body[0]))
        return new

    def _expression(self, node: ast.expr) -> ast.expr:
        new = node if isinstance(node, _OPAQUE) else self._with_children(node)
        if isinstance(node, ast.ListComp | ast.GeneratorExp):
            new.elt = self._hook("item", node.elt, new.elt)  # type: ignore[attr-defined]
        stored = not isinstance(getattr(node, "ctx", ast.Load()), ast.Load)
        if stored or isinstance(node, ast.Starred):
            return new
        return self._hook("keep", node, new)

    def _with_children(self, node: N) -> N:
        new = copy.copy(node)
        for field, child in ast.iter_fields(node):
            parts = [self._part(c) for c in child] if isinstance(child, list) else self._part(child)
            setattr(new, field, parts)
        return new

    def _part(self, child: Any) -> Any:
        if isinstance(child, ast.expr):
            return self._expression(child)
        nested = isinstance(child, ast.keyword | ast.comprehension)
        return self._with_children(child) if nested else child

    def _signal(self, method: str, node: ast.stmt) -> ast.stmt:
        return ast.copy_location(ast.Expr(self._hook(method, node)), node)

    def _hook(self, method: str, node: ast.expr | ast.stmt, *arguments: ast.expr) -> ast.expr:
        self.sites.append(node)
        at: Any = {field: getattr(node, field) for field in node._attributes}
        function = ast.Attribute(ast.Name(TRACER, ast.Load(), **at), method, ast.Load(), **at)
        return ast.Call(function, [ast.Constant(len(self.sites) - 1, **at), *arguments], [], **at)


def _changed(node: N, **fields: Any) -> N:
    new = copy.copy(node)
    for field, value in fields.items():
        setattr(new, field, value)
    return new
