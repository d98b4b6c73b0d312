"""Read the calls that work on symbols: substitutions, integrals and derivatives."""

from __future__ import annotations

import ast
from typing import TYPE_CHECKING

from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.python.functions import library_name
from mechunits.notation.python.scope import Reading
from mechunits.notation.tree import Fenced, Node, Scripts

if TYPE_CHECKING:
    from mechunits.notation.python.expressions import Reader


def read_algebra(reader: Reader, node: ast.Call) -> Reading | None:
    """The call in its usual notation, if it is one of these."""
    function = reader.scope.value(node.func)
    word = library_name(function)
    if word == "substitute" and len(node.args) == 1 and node.keywords:
        named = [(name(keyword.arg or ""), keyword.value) for keyword in node.keywords]
        return _substituted(reader, node.args[0], named)
    if not word or "sympy" not in str(getattr(function, "__module__", "")) or node.keywords:
        return None
    if isinstance(node.func, ast.Attribute) and hasattr(function, "__self__"):
        pairs = [(reader.read(old).formula, new) for old, new in _replacements(node.args)]
        return _substituted(reader, node.func.value, pairs) if word == "subs" and pairs else None
    match word, node.args:
        case "integrate", [body, ast.Tuple([_, _, _] as limits)]:
            return Reading.of(build.integral, *map(reader.read, (body, *limits)))
        case "integrate" | "diff", [_, ast.Name()]:
            write = build.derivative if word == "diff" else build.integral
            return Reading.of(write, *map(reader.read, node.args))
    return None


def _substituted(reader: Reader, body: ast.expr, pairs: list[tuple[Node, ast.expr]]) -> Reading:
    """An expression before a bar, with the values at the bar's foot."""
    where = build.listed((build.equation(s, reader.read(v).numbers) for s, v in pairs), build.THIN)
    return Reading.of(lambda a: Scripts(Fenced(a, "", "|"), where), reader.read(body))


def _replacements(arguments: list[ast.expr]) -> list[tuple[ast.expr, ast.expr]]:
    """What sympy's subs(x, 2) or subs({x: 2}) puts in place of what."""
    match arguments:
        case [ast.Dict(keys, values)] if all(keys):
            return [(key, value) for key, value in zip(keys, values, strict=True) if key]
        case [old, new]:
            return [(old, new)]
    return []
