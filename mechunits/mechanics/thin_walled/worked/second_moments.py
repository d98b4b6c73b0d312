"""The centroid and the second moments, from a table of booms and walls."""

from collections.abc import Iterator, Sequence
from typing import Any

from mechunits.document.blocks import Block, Heading, Step, Table
from mechunits.document.term import Term
from mechunits.document.working import Working
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.thin_walled.analysis import Analysis
from mechunits.mechanics.thin_walled.worked.writing import (
    SQUARED,
    Column,
    Writer,
    product,
    table_of,
)
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Node
from mechunits.units.kinds import Area, FirstMoment, Length, SecondMoment

_SYMBOLS = ("I_x", "I_y", "I_xy")
_X, _Y = name("x_bar"), name("y_bar")
_LEVERS = (build.power(_Y, SQUARED), build.power(_X, SQUARED), build.multiply(_X, _Y, build.THIN))


def second_moments(analysis: Analysis) -> Working:
    """Both tables, each followed by its sums."""
    parts = _Parts(analysis)
    results = list(parts.second_moment_steps())
    blocks: tuple[Block, ...] = (
        Heading("Centroid and second moments", 3),
        parts.first_moment_table(),
        *parts.centroid_steps(),
        parts.second_moment_table(),
        *results,
    )
    return Working(blocks, results[0].value)


class _Parts(Writer):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__(analysis)
        self.inertia = analysis.inertia
        self.parts = self.inertia.parts
        self.area = name("A_i" if self.inertia.walls_count else "B")
        self.first_moments = {
            "x": [part.area * part.x for part in self.parts],
            "y": [part.area * part.y for part in self.parts],
        }

    def first_moment_table(self) -> Table:
        columns = [
            self._names(),
            self._summed_column(self.area, [part.area for part in self.parts], Area),
            self.column(name("x"), [*(part.x for part in self.parts), None], Length),
            self.column(name("y"), [*(part.y for part in self.parts), None], Length),
            *(
                self._summed_column(product(self.area, axis), moments, FirstMoment)
                for axis, moments in self.first_moments.items()
            ),
        ]
        caption = ("A wall has the area ", product("l", "t"), ", at its own centroid.")
        return table_of(columns, caption if self.inertia.walls_count else "", has_total=True)

    def centroid_steps(self) -> Iterator[Step]:
        words = "area that carries direct stress"
        yield (
            step := self.summed("A_sigma", build.summation(self.area), self.inertia.A, Area, words)
        )
        area = Term.after(step)
        for (axis, moments), value in zip(
            self.first_moments.items(), self.inertia.centroid, strict=True
        ):
            moment = self.term(
                build.summation(product(self.area, axis)), total(moments), FirstMoment
            )
            yield self.step(f"{axis}_C", moment / area, value, Length, "centroid" * (axis == "x"))

    def second_moment_table(self) -> Table:
        offsets = [self.inertia.offset((part.x, part.y)) for part in self.parts]
        columns = [
            self._names(),
            self.column(_X, [*(x for x, _ in offsets), None], Length),
            self.column(_Y, [*(y for _, y in offsets), None], Length),
        ]
        for which, symbol in enumerate(_SYMBOLS):
            own = [part.own[which] for part in self.parts]
            moved = [total([s[which], -o]) for s, o in zip(self.inertia.shares, own, strict=True)]
            for title, values in (
                (name(f"{symbol}_0"), own),
                (product(self.area, _LEVERS[which]), moved),
            ):
                if any(values):
                    columns.append(self._summed_column(title, values, SecondMoment))
        caption = (_X, " and ", _Y, " are measured from the centroid.")
        own_axes = (" The index 0 marks a wall's second moment about its own centroid.",)
        return table_of(columns, caption + own_axes * self.inertia.walls_count, has_total=True)

    def second_moment_steps(self) -> Iterator[Step]:
        for which, symbol in enumerate(_SYMBOLS):
            value, own = getattr(self.inertia, symbol), [part.own[which] for part in self.parts]
            formula = build.summation(product(self.area, _LEVERS[which]))
            if any(own):
                local = self.term(build.summation(name(f"{symbol}_0")), total(own), SecondMoment)
                moved = self.term(formula, total([value, -total(own)]), SecondMoment)
                yield self.step(symbol, local + moved, value, SecondMoment)
            else:
                yield self.summed(symbol, formula, value, SecondMoment)

    def _names(self) -> Column:
        booms, names = len(self.geometry.booms), [part.name for part in self.parts]
        if booms and self.inertia.walls_count:
            return "Part", *(f"boom {n}" for n in names[:booms]), *names[booms:], "Sum"
        return "Boom" if booms else "Wall", *names, "Sum"

    def _summed_column(self, title: Node, values: Sequence[Scalar], kind: Any) -> Column:
        return self.column(title, [*values, total(values)], kind)
