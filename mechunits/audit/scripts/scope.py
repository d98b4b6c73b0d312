"""The names of one module, class or function, through branches and loops."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce

from mechunits.audit.inference.values import Value
from mechunits.audit.labels.label import Label
from mechunits.audit.scripts.things import Thing, one_of


class Scope:
    """Names and what they stand for."""

    def __init__(self, parent: Scope | None = None) -> None:
        self.parent = parent
        self.names: dict[str, Thing] = {}
        self.declared: dict[str, Label] = {}  # by an annotation with no value
        self.shadowed: dict[str, Value] = dict(parent.shadowed) if parent else {}
        self._before: dict[str, Thing | None] | None = None  # what a branch has overwritten

    @property
    def is_branching(self) -> bool:
        """Whether what happens here may or may not happen."""
        return self._before is not None

    def find(self, name: str) -> Thing | None:
        """What a name stands for here or in an enclosing scope."""
        thing = self.names.get(name)
        return self.parent.find(name) if thing is None and self.parent else thing

    def bind(self, name: str, thing: Thing) -> None:
        """Give a name a new meaning."""
        if self._before is not None:
            self._before.setdefault(name, self.names.get(name))
        self.names[name] = thing

    def branch(self, paths: Sequence[Callable[[], bool]]) -> bool:
        """Take each path from the same start, then keep what holds after any of them.

        A path returns whether it reaches its end, and so does this.
        """
        ends = [changes for path in paths if (changes := self._changes_along(path)) is not None]
        for name in {name: None for changes in ends for name in changes}:
            outcomes = (changes.get(name, self.names.get(name)) for changes in ends)
            self.bind(name, reduce(one_of, [thing for thing in outcomes if thing is not None]))
        return bool(ends)

    def _changes_along(self, path: Callable[[], bool]) -> dict[str, Thing] | None:
        outer = self._before
        before: dict[str, Thing | None] = {}
        self._before = before
        reaches_end = path()
        changes = {name: self.names.pop(name) for name in before}
        self.names.update({name: thing for name, thing in before.items() if thing is not None})
        self._before = outer
        return changes if reaches_end else None
