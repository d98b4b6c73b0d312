"""Turn a statement that has just run into blocks."""

from __future__ import annotations

import ast
from collections.abc import Callable
from dataclasses import replace
from types import FrameType
from typing import Any

from mechunits.document.blocks import Block, Equation, Listing, Paragraph, Relation, Step, Verdict
from mechunits.document.recorder import Recorder
from mechunits.document.text import Text, join, prose
from mechunits.document.tracing import steps
from mechunits.document.tracing.annotations import annotation_value, unit_in
from mechunits.document.tracing.equations import definition_blocks
from mechunits.document.tracing.loops import LoopLog, is_mutable
from mechunits.document.tracing.results import Results
from mechunits.document.tracing.source import Source
from mechunits.document.tracing.statements import (
    appended_item,
    assigned_names,
    bound_names,
    is_empty,
    is_guard,
    is_record,
)
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.python.calls import is_literal
from mechunits.notation.python.expressions import Reader
from mechunits.notation.python.functions import library_name
from mechunits.notation.python.scope import MISSING, Printed, Scope
from mechunits.notation.tree import Node, Words
from mechunits.notation.values import value_node
from mechunits.units.foreign import is_quantity
from mechunits.units.kinds import describe
from mechunits.units.registry import Unit

Held = Callable[[ast.expr], Any]


class Printer:
    """Prints the statements of one script, or of one call of a formula."""

    def __init__(self, source: Source, recorder: Recorder, symbols: dict[str, Node]) -> None:
        self.source = source
        self.recorder = recorder
        self.scope = Scope(source.text, symbols=symbols, ambiguous=source.ambiguous_attributes)
        self.results = Results(recorder, self.scope)
        self.scope.result_of = self.results.reading
        self.loop: LoopLog | None = None
        self.statement: ast.stmt = ast.Pass()

    def start(self, statement: ast.stmt) -> None:
        """Take up the next statement."""
        self.statement = statement
        self.results.start()

    def symbol(self, identifier: str) -> Node:
        """A variable's symbol here."""
        return self.scope.symbols.get(identifier) or name(identifier)

    def note(self, statement: ast.stmt) -> Text:
        """The statement's comment."""
        return prose(self.source.note(statement))

    def finish(self, statement: ast.stmt, frame: FrameType, held: Held) -> None:
        """Print a simple statement."""
        self.results.settle(map(self.symbol, assigned_names(statement)))
        match statement:
            case ast.Assign(targets, expression):
                for target in targets:
                    self._unpack(target, expression, held)
            case ast.AnnAssign(target, annotation, ast.expr() as expression):
                unit = unit_in(annotation_value(annotation, frame))
                self.assign(target, expression, held(target), unit)
            case ast.AugAssign(target, operator, operand):
                expression = ast.BinOp(target, operator, operand)
                self.scope.values[expression] = held(target)
                self.assign(target, expression, held(target))
            case ast.Expr(expression):
                self.show(expression, self.scope.value(expression))
            case ast.FunctionDef():
                self._define(statement, held(ast.Name(statement.name)))
            case ast.Assert(test):
                self.recorder.add(steps.condition(self.read(test), True, self.note(statement)))
            case ast.ClassDef() | ast.AsyncFunctionDef() if not is_record(statement):
                self.as_code()
            case ast.With(items) if any(item.optional_vars for item in items):
                self.recorder.add(Listing(self.source.line(statement.lineno).strip()))
        self._label_checks(statement)

    def branch(self, statement: ast.If, holds: bool) -> None:
        """Print the condition that chose a branch, unless it is only a guard that let us by."""
        new = self.loop is None or self.loop.first_time((statement, holds))
        names = [node.id for node in ast.walk(statement.test) if isinstance(node, ast.Name)]
        if not new or is_guard(statement) or "__name__" in names:
            return
        self.recorder.quiet = False
        self.results.settle(())
        note = join(", ", self.note(statement), self._pass_note())
        self.recorder.add(steps.condition(self.read(statement.test), holds, note))

    def case(self, statement: ast.Match) -> None:
        """Print the value that chooses among the cases."""
        case = build.row(Words("For "), build.equation(*self.read(statement.subject)), Words(":"))
        self.recorder.add(Equation(case, self.note(statement)))

    def caught(self, error: BaseException | None) -> None:
        """Say why the working leaves its first course."""
        cause = getattr(error, "cause", None) or f"{type(error).__name__}: {error}"
        self.recorder.add(Paragraph(f"A step could not be done ({cause}). Instead:", "remark"))

    def result(self, statement: ast.Return, value: Any) -> None:
        """Print what a function returns; only a formula's printer has any."""

    def assign(
        self, target: ast.expr, expression: ast.expr | None, value: Any, unit: Unit | None = None
    ) -> None:
        """Print `target = expression`, and remember how the value printed."""
        identifier = target.id if isinstance(target, ast.Name) else ""
        if identifier.startswith("_"):
            return
        symbol = self.symbol(identifier) if identifier else self._element_symbol(target)
        if self.loop and steps.has_maths(value):
            self.loop.record(symbol, value)
        if self.recorder.quiet:
            self.scope.printed[identifier] = Printed(MISSING, symbol, unit)
            return
        unit = steps.chosen_unit(expression, value, unit, self.scope)
        step = self.step(symbol, expression, value, unit, identifier)
        if identifier:
            exact = expression is not None and is_literal(expression, self.scope)
            self.remember(identifier, value, step.result if step else None, unit, exact)

    def step(
        self,
        symbol: Node | None,
        expression: ast.expr | None,
        value: Any,
        unit: Unit | None,
        identifier: str = "",
    ) -> Step | None:
        """Print a value with its working, or in the best other way that it has."""
        if isinstance(value, list | dict) and not value and is_empty(expression):
            return None  # only a place to collect things in
        described = self.results.is_shown(value) or (symbol and hasattr(type(value), "_summary_"))
        if described or not steps.has_maths(value):
            self._describe(symbol, value)
            return None
        step = self.located(steps.worked(symbol, expression, value, unit, self), identifier)
        if len(step.sides) == 1 and symbol and not step.note:  # an unknown, just declared
            if not is_quantity(value):
                return step
            step = replace(step, note=describe(value))
        merged = self.results.take_over(step, chose_unit=unit is not None)
        if merged is None:
            self.recorder.blocks.append(step)
        return merged or step

    def located(self, step: Step, identifier: str) -> Step:
        """The step with its statement's note."""
        return replace(step, note=join(", ", self.note(self.statement), self._pass_note()))

    def remember(
        self, identifier: str, value: Any, node: Node | None, unit: Unit | None, exact: bool
    ) -> None:
        """Later lines substitute this name just as it has printed here."""
        stable = node is not None and not is_mutable(value)
        printed = Printed(value if stable else MISSING, node or name(identifier), unit, exact)
        self.scope.printed[identifier] = printed

    def show(self, expression: ast.expr, value: Any) -> None:
        """Print an expression that stands alone."""
        if self.results.is_shown(value):
            self._caption()
        elif hasattr(type(value), "_sheet_"):
            self._caption()
            self.recorder.insist(*value._sheet_())
        elif isinstance(value, str):
            self.recorder.add(*steps.words(value))
        elif appended := appended_item(expression, self.scope):
            symbol = build.subscript(self.symbol(appended[0]), name("i"))
            self._record(symbol, appended[1])
        elif value is not None:
            self._record(None, expression)
        elif not self.results.emitted():
            self.as_code()

    def read(self, expression: ast.expr) -> Any:
        """Read an expression, printing first each condition that chose a branch inside it."""
        reader = Reader(self.scope, expression)
        reading = reader.read(expression)
        self.recorder.add(*(steps.condition(*condition) for condition in reader.conditions))
        return reading

    def as_code(self, value: Any = None) -> None:
        """Print the statement as it was typed, with its value if that says anything."""
        code, note = self.source.text(self.statement), self.note(self.statement)
        self.recorder.add(Listing(code + steps.value_in_code(value), note))

    def _record(self, symbol: Node | None, expression: ast.expr) -> None:
        value = self.scope.value(expression)
        if self.loop and isinstance(value, dict):
            return  # a row for a table of the author's own
        if self.loop and steps.has_maths(value):
            self.loop.record(symbol or Reader(self.scope).read(expression).formula, value)
        if not self.recorder.quiet:
            self.step(
                symbol, expression, value, steps.chosen_unit(expression, value, None, self.scope)
            )

    def _unpack(self, target: ast.expr, expression: ast.expr | None, held: Held) -> None:
        if isinstance(target, ast.Starred):
            self._unpack(target.value, None, held)
        elif not isinstance(target, ast.Tuple | ast.List):
            self.assign(target, expression, held(target))
        else:
            parts = self._parts(expression, target.elts)
            # All are read before any is remembered: in `a, b = b, a` both stand for old values.
            before = dict(self.scope.printed)
            after = dict(before)
            for part_target, part in zip(target.elts, parts, strict=True):
                self.scope.printed = dict(before)
                self._unpack(part_target, part, held)
                printed = self.scope.printed
                after |= {n: printed[n] for n in bound_names(part_target) if n in printed}
            self.scope.printed = after

    def _parts(self, whole: ast.expr | None, targets: list[ast.expr]) -> list[ast.expr | None]:
        """The expression behind each target of an unpacking; if it is one call, show that first."""
        if isinstance(whole, ast.Tuple | ast.List) and not any(
            isinstance(node, ast.Starred) for node in (*whole.elts, *targets)
        ):
            return list(whole.elts)
        declares = library_name(self.scope.value(getattr(whole, "func", targets[0]))) == "symbols"
        if whole and not (declares or self.results.emitted() or self.recorder.quiet):
            reading = self.read(whole)
            names = build.listed(self._element_symbol(target) for target in targets)
            self.recorder.add(Equation(build.equation(names, *reading)))
        return [None] * len(targets)

    def _element_symbol(self, target: ast.expr) -> Node:
        return Reader(replace(self.scope, result_of=lambda node: None)).read(target).formula

    def _describe(self, symbol: Node | None, value: Any) -> None:
        if self.results.is_shown(value):
            self._caption()
        elif hasattr(type(value), "_summary_"):
            self._caption()
            self.recorder.add(*value._summary_(symbol))
        elif callable(value) and isinstance(getattr(self.statement, "value", None), ast.Lambda):
            self._define(self.statement, value)
        elif not self.results.emitted():
            self.as_code(value)

    def _define(self, statement: ast.stmt, function: Any) -> None:
        relation = getattr(function, "relation", None)
        if isinstance(relation, Relation):
            self.recorder.add(relation)
        elif blocks := definition_blocks(statement, self.source, function, self.note(statement)):
            self.recorder.add(*blocks)
        else:
            self.as_code()

    def _caption(self) -> None:
        """Introduce the blocks that the statement gave with its comment, unless a check has it."""
        checked = any(isinstance(block, Verdict) for block in self.results.emitted())
        if (note := self.source.note(self.statement)) and not checked:
            sentence = Paragraph(prose(note[0].upper() + note[1:] if note[0].isascii() else note))
            if not self.recorder.quiet:
                self.recorder.blocks.insert(self.results.mark, sentence)

    def _label_checks(self, statement: ast.stmt) -> None:
        blocks: list[Block] = self.recorder.blocks
        for index in range(self.results.mark, len(blocks)):
            if isinstance(check := blocks[index], Verdict):
                label = check.label or self.note(statement)
                where = self._pass_note(always=True)
                blocks[index] = replace(
                    check, label=join(", ", label, where), line=statement.lineno
                )

    def _pass_note(self, always: bool = False) -> Text:
        """Which pass a line belongs to; with no variable, the first goes without saying."""
        if self.loop is None or not self.loop.count:
            return ""
        known = {s: v for s, v in self.loop.variables.items() if steps.has_maths(v)}
        if known:
            return join(", ", *(build.equation(s, value_node(v)) for s, v in known.items()))
        return f"pass {self.loop.count}" if always or self.loop.count > 1 else ""
