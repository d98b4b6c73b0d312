"""The hooks that instrumented statements call as they run."""

from __future__ import annotations

import ast
import sys
from types import FrameType
from typing import Any, TypeVar

from mechunits.document.blocks import Equation
from mechunits.document.recorder import Argument
from mechunits.document.tracing.loops import LoopLog, snapshot
from mechunits.document.tracing.printer import Printer
from mechunits.document.tracing.source import first_line, prose_blocks
from mechunits.document.tracing.statements import bound_names, is_hidden
from mechunits.notation import build
from mechunits.notation.python.calls import membership
from mechunits.notation.python.expressions import Reader
from mechunits.notation.python.scope import MISSING
from mechunits.notation.tree import Words
from mechunits.notation.values import LONGEST_LIST

T = TypeVar("T")


class Tracer:
    """Captures the values of the running statement, and has its printer print it when it ends."""

    def __init__(self, sites: list[Any], printer: Printer) -> None:
        self.sites = sites
        self.printer = printer
        self.scope = printer.scope
        self.recorder = printer.recorder
        self.frame: FrameType | None = None  # where the traced code runs
        self._arguments: tuple[ast.Call, list[Argument]] | None = None

    def begin(self, site: int) -> None:
        """A statement is about to run."""
        statement, printer, self.frame = self.sites[site], self.printer, _caller()
        self.scope.values, self.scope.passes, self._arguments = {}, {}, None
        self.recorder.quiet = printer.loop is not None and not printer.loop.first_time(statement)
        if statement.col_offset and not self.recorder.quiet:
            self.recorder.add(*prose_blocks(printer.source.comments_above(first_line(statement))))
        self.recorder.quiet |= is_hidden(statement)
        if isinstance(statement, ast.For | ast.While) and printer.loop is None:
            printer.loop = LoopLog(statement)
        printer.start(statement)

    def keep(self, site: int, value: T) -> T:
        """An expression has given its value."""
        self.scope.values[self.sites[site]] = value
        return value

    def item(self, site: int, value: T) -> T:
        """A comprehension has given one item."""
        node = self.sites[site]
        passes = self.scope.passes.setdefault(node, [])
        if len(passes) <= LONGEST_LIST:
            inner = [part for part in ast.walk(node) if part in self.scope.values]
            passes.append({part: self.scope.values.pop(part) for part in inner})
        return value

    def augmenting(self, site: int, value: T) -> T:
        """`a += b` has both its operands, and is about to change a."""
        target = self.sites[site].target
        self.scope.values[target] = snapshot(self._held(target, _caller()))
        return value

    def decided(self, site: int, value: Any) -> bool:
        """An `if` has its condition's value."""
        holds = bool(value)
        self.printer.branch(self.sites[site], holds)
        return holds

    def matching(self, site: int, value: T) -> T:
        """A `match` has its subject's value."""
        self.printer.case(self.sites[site])
        return value

    def caught(self, site: int) -> None:
        """An `except` block is starting."""
        loop = self.printer.loop
        self.recorder.quiet = loop is not None and not loop.first_time(site)
        self.printer.caught(sys.exc_info()[1])

    def returned(self, site: int, value: T) -> T:
        """A function is returning."""
        self.printer.result(self.sites[site], value)
        return value

    def end(self, site: int) -> None:
        """A simple statement has run."""
        statement, frame = self.sites[site], _caller()
        if not is_hidden(statement):
            self.printer.finish(statement, frame, lambda target: self._held(target, frame))

    def next_pass(self, site: int) -> None:
        """A loop's body is starting."""
        statement, log = self.sites[site], self.printer.loop
        assert log is not None
        if log.first_time((statement, "header")):
            log.headers.append(self._loop_header(statement))
        names = bound_names(statement.target) if isinstance(statement, ast.For) else []
        variables = _caller().f_locals if names else {}
        row = {self.printer.symbol(n): variables[n] for n in names if not n.startswith("_")}
        log.start_pass(statement, row)

    def leave_loop(self, site: int) -> None:
        """A loop has ended, in whatever way."""
        statement, log = self.sites[site], self.printer.loop
        if log is None or log.outermost != statement:
            return
        self.printer.loop, self.recorder.quiet = None, False
        if sys.exc_info()[1] is not None and not log.count:
            return
        if not log.count:
            self._loop_header(statement, ": no passes")
        self.recorder.add(*log.blocks())
        # A loop that printed nothing, such as one that only draws curves, needs no heading.
        while log.headers and self.recorder.blocks[-1] is log.headers.pop():
            self.recorder.blocks.pop()

    def arguments(self) -> list[Argument]:
        """The arguments of the call that is running now, as the author wrote them."""
        call = self._running_call()
        if call is None:
            return []
        if self._arguments is None or self._arguments[0] is not call or self.scope.passes:
            self._arguments = call, []  # reading may ask for arguments itself
            written = [*((None, a) for a in call.args), *((k.arg, k.value) for k in call.keywords)]
            self._arguments = call, [self._argument(call, *pair) for pair in written]
        return self._arguments[1]

    def _argument(self, call: ast.Call, keyword: str | None, node: ast.expr) -> Argument:
        reading = Reader(self.scope).read(node)
        named = isinstance(node, ast.Name | ast.Attribute | ast.Subscript)
        is_name = named and reading.formula != reading.numbers
        function = self.scope.value(call.func)
        return Argument(self.scope.value(node), *reading, is_name, keyword, function)

    def _running_call(self) -> ast.Call | None:
        """The call that has all its arguments and no value yet."""
        ran = self.scope.values
        for node in ast.walk(self.printer.statement):
            if isinstance(node, ast.Call) and node not in ran and node.func in ran:
                written = [*node.args, *(keyword.value for keyword in node.keywords)]
                if all(part in ran or isinstance(part, ast.Starred) for part in written):
                    return node
        return None

    def _loop_header(self, statement: ast.For | ast.While, ending: str = "") -> Equation:
        reader = Reader(self.scope)
        if isinstance(statement, ast.While):
            parts = [Words("Repeat while "), reader.read(statement.test).formula]
        elif isinstance(statement.target, ast.Name) and statement.target.id.startswith("_"):
            parts = [Words("Repeat")]
        else:
            parts = [Words("For each "), membership(reader, statement.target, statement.iter)]
        self.recorder.quiet = False
        header = Equation(build.row(*parts, Words(ending or ":")), self.printer.note(statement))
        self.recorder.add(header)
        return header

    def _held(self, target: ast.expr, frame: FrameType) -> Any:
        """What an assignment's target holds, found without running any part of it again."""
        if isinstance(target, ast.Name):
            return frame.f_locals.get(target.id, frame.f_globals.get(target.id, MISSING))
        if isinstance(target, ast.Attribute):
            return getattr(self.scope.value(target.value), target.attr, MISSING)
        if isinstance(target, ast.Subscript):
            return self.scope.value(target.value)[self.scope.value(target.slice)]
        return MISSING


def _caller() -> FrameType:
    """The frame of the statement that called the hook."""
    return sys._getframe(2)
