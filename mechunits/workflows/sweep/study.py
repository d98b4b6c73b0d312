"""Run a calculation at each point of a sweep, and find where its checks just pass."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product
from math import prod
from pathlib import Path
from typing import Any, NamedTuple

from mechunits.document.blocks import Verdict
from mechunits.errors import MechunitsError
from mechunits.formats.wording import plain
from mechunits.units.foreign import as_quantity
from mechunits.workflows.sweep.ranges import MOST_RUNS, Axis, like, read_axis
from mechunits.worksheet.run import Calculation, run_file

_HALVINGS = 40


class Point(NamedTuple):
    """One run: its givens, its results and checks by name, or why it could not be done."""

    givens: dict[str, Any]
    results: dict[str, Any]
    checks: dict[str, Verdict]
    error: str = ""


class Limit(NamedTuple):
    """The last value at which a check passes, for the other given's value if there is one."""

    check: str
    givens: dict[str, Any]
    passes_below: bool


@dataclass(frozen=True)
class Study:
    """A script with the givens to vary."""

    script: Path
    varied: Sequence[str]
    points: int | None
    overrides: Mapping[str, str]
    settings: Mapping[str, str]

    @cached_property
    def base(self) -> Calculation:
        """The calculation as it stands."""
        return run_file(self.script, self.overrides, self.settings)

    @cached_property
    def axes(self) -> tuple[Axis, ...]:
        """The one or two givens with their values."""
        givens = {name: self.base[name] for name in self.base.givens}
        axes = tuple(read_axis(text, givens, self.points) for text in self.varied)
        if len({axis.name for axis in axes}) != len(axes) or len(axes) > 2:
            raise MechunitsError("a sweep varies one or two different givens", "Drop a --vary.")
        if prod(len(axis.values) for axis in axes) > MOST_RUNS:
            raise MechunitsError(f"the sweep has over {MOST_RUNS:,} points", "Take fewer steps.")
        return axes

    def grid(self) -> list[dict[str, Any]]:
        """Every combination of the values; the first given changes fastest."""
        names = [axis.name for axis in self.axes]
        combinations = product(*(axis.values for axis in reversed(self.axes)))
        return [dict(zip(names, reversed(values), strict=True)) for values in combinations]

    def at(self, givens: dict[str, Any]) -> Point:
        """One run. A failure is a result too: no profile may be strong enough there."""
        try:
            done = run_file(self.script, {**self.overrides, **givens}, self.settings)
        except MechunitsError as error:
            return Point(givens, {}, {}, error.cause)
        wanted = done.asked or [name for name in done.values if name not in done.givens]
        return Point(givens, {name: done[name] for name in wanted}, dict(_named(done.checks)))

    def curves(self, points: Sequence[Point]) -> list[Sequence[Point]]:
        """The points in runs along the first given."""
        length = len(self.axes[0].values)
        return [points[start : start + length] for start in range(0, len(points), length)]

    def limits(self, points: Sequence[Point]) -> Iterator[Limit]:
        """Where each check changes between passing and failing, along the first given."""
        if not self.axes[0].is_range:
            raise MechunitsError("a limit needs a range", 'Write --vary "L=2 m..8 m".')
        for curve in self.curves(points):
            for one, other in pairwise(curve):
                for label in (label for label in one.checks if label in other.checks):
                    if one.checks[label].ok != other.checks[label].ok:
                        ends = (one, other) if one.checks[label].ok else (other, one)
                        yield self._bisect(label, ends[0].givens, ends[1].givens)

    def _bisect(self, label: str, good: dict[str, Any], bad: dict[str, Any]) -> Limit:
        """Halve on pass or fail, which also finds a jump, as where another profile is chosen."""
        name = self.axes[0].name
        sample = good[name]
        passing, failing = (
            as_quantity(end[name]).m_as(as_quantity(sample).units) for end in (good, bad)
        )
        for _ in range(_HALVINGS):
            middle = (passing + failing) / 2
            point = self.at({**good, name: like(sample, middle)})
            if point.error:  # as a count that must be whole: the last passing value stands
                break
            if label in point.checks and point.checks[label].ok:
                passing = middle
            else:
                failing = middle
        return Limit(label, {**good, name: like(sample, passing)}, passing < failing)


def _named(checks: Sequence[Verdict]) -> Iterator[tuple[str, Verdict]]:
    seen: Counter[str] = Counter()
    for check in checks:
        label = plain(check.label) or f"check at line {check.line}"
        seen[label] += 1
        yield (label if seen[label] == 1 else f"{label} ({seen[label]})"), check
