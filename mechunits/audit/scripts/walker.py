"""The walk through one scope of a script. Nothing is executed: values are only reasoned about."""

from __future__ import annotations

import ast
from collections.abc import Sequence
from typing import TYPE_CHECKING

from mechunits.audit.inference.values import UNKNOWN, Value
from mechunits.audit.scripts.expressions import EXPRESSIONS, evaluate_parts
from mechunits.audit.scripts.scope import Scope
from mechunits.audit.scripts.shadowing import restore_shadowed_units
from mechunits.audit.scripts.statements import STATEMENTS
from mechunits.audit.scripts.things import Thing, as_value

if TYPE_CHECKING:
    from mechunits.audit.scripts.modules import Module


class Walker:
    """Follows statements in order, keeping what each name stands for."""

    def __init__(self, module: Module, scope: Scope) -> None:
        self.module, self.scope = module, scope
        self.checker, self.labelling = module.checker, module.labelling
        self.returned: list[tuple[ast.Return, Thing]] = []
        self.meant_as_units: dict[ast.Name, Value] = {}

    def nested(self) -> Walker:
        """A walker for a function, class or comprehension inside this scope."""
        return Walker(self.module, Scope(self.scope))

    def execute(self, body: Sequence[ast.stmt]) -> bool:
        """Follow statements. False if they always return, raise or leave a loop."""
        for statement in body:
            follow = STATEMENTS.get(type(statement))
            if follow is None:
                continue
            is_simple = not hasattr(statement, "body")
            last = statement.end_lineno if is_simple else None
            self.checker.move_to(self.module.source.site(statement.lineno, last))
            if self.scope.shadowed and is_simple:
                restore_shadowed_units(self, statement)
            if follow(self, statement) is False:
                return False
        return True

    def evaluate(self, node: ast.expr | None) -> Thing:
        """What an expression stands for."""
        if node is None:
            return UNKNOWN
        follow = EXPRESSIONS.get(type(node))
        return follow(self, node) if follow else evaluate_parts(self, node)

    def value(self, node: ast.expr) -> Value:
        """An expression as an operand."""
        return as_value(self.evaluate(node))
