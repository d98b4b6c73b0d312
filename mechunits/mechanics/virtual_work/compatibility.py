"""The force method's equations: their coefficients by virtual work, and their solution."""

from collections.abc import Iterator, Sequence
from math import floor, log10
from typing import NamedTuple

from mechunits.document.blocks import Block, Equation, Paragraph, Relation, Step, Table
from mechunits.document.text import Text
from mechunits.mechanics.algebra.scalars import Scalar
from mechunits.mechanics.virtual_work.integrals import virtual_work
from mechunits.mechanics.virtual_work.measures import Measures, has_symbols, quantity_of
from mechunits.mechanics.virtual_work.principle import units_remark, virtual_forces
from mechunits.mechanics.virtual_work.systems import FORCE, Body, System
from mechunits.mechanics.virtual_work.tables import bars_table, is_truss
from mechunits.mechanics.virtual_work.terms import Sum, bar_term
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Fraction, Node
from mechunits.notation.values import digits_node, number_node, unit_node, value_node

MOST_WRITTEN_OUT = 3  # redundants whose every integral is printed; more get a table of values
MOST_TABULATED = 8

COMPATIBILITY = Relation(
    "Compatibility (force method)",
    (
        build.equation(
            build.add(
                build.summation(build.juxtapose(name("delta_i_j"), name("X_j")), name("j")),
                name("delta_i_0"),
            ),
            build.ZERO,
        ),
    ),
    "no gap opens at any release i; 0 marks the loads, and j the unit value of a redundant",
)


def redundant_symbol(number: int) -> Node:
    """X₁ for the first."""
    return name(f"X_{number + 1}")


class Compatibility(NamedTuple):
    """δ_ij for i ≤ j, and δ_i0, as sums ready to print; redundants are numbered from 1."""

    sums: dict[tuple[int, int], Sum]
    degree: int

    @staticmethod
    def of(
        body: Body, loaded: System, units: Sequence[System], measures: Measures
    ) -> "Compatibility":
        """The coefficients, from the released structure under its loads and under each X = 1."""
        systems, numbers = [loaded, *units], range(1, len(units) + 1)
        pairs = [(i, j) for i in numbers for j in numbers if i <= j] + [(i, 0) for i in numbers]
        sums, bars_only = {}, is_truss(systems)
        for i, j in pairs:
            first, second = (systems[n] for n in sorted((i, j)))
            work = virtual_work(body, first, second)
            sums[i, j] = Sum(body, first, second, work, measures, bars_only)
        return Compatibility(sums, len(units))

    def delta(self, i: int, j: int) -> Sum:
        """δ_ij, which is δ_ji."""
        return self.sums.get((i, j)) or self.sums[j, i]

    def rows(self) -> list[list[Scalar]]:
        """Each equation's δ_i0, δ_i1, δ_i2 and so on."""
        numbers = range(self.degree + 1)
        return [[self.delta(i, j).work.total for j in numbers] for i in numbers[1:]]

    def coefficient_blocks(self) -> Iterator[Block]:
        """How each δ comes about, kind by kind."""
        first = self.sums[1, 0]
        if self.degree > MOST_TABULATED:
            words = f"The {len(self.sums)} coefficients are too many to print."
            yield Paragraph(words, "remark")
            return
        if self.degree > MOST_WRITTEN_OUT:
            yield self._table()
            return
        if first.tabulated:
            products = [(bar_term(s.real, s.unit), s.work) for s in self.sums.values()]
            for start in range(0, len(products), 5):
                yield bars_table(first.body, [], first.measures, products[start : start + 5])
        else:
            yield from units_remark(first.measures)
        for number, (pair, own) in enumerate(self.sums.items()):
            yield from own.steps(
                self._symbol(*pair), cites=() if number else (virtual_forces(first.body),)
            )

    def equations(self) -> Iterator[Equation]:
        """Σ δ_ij X_j + δ_i0 = 0 with its numbers: one by one, or as a matrix if there are many."""
        if self.degree > MOST_TABULATED:
            return
        if self.degree > 2 and not self._has_symbols():
            yield self._matrix_equation()
            return
        for i in range(1, self.degree + 1):
            terms = [self._term(i, j) for j in (*range(1, self.degree + 1), 0)]
            math = build.equation(build.total(filter(None, terms)), build.ZERO)
            yield Equation(math, f"no gap at release {i}", (COMPATIBILITY,))

    def solution(self, sizes: Sequence[Scalar], notes: Sequence[Text]) -> Iterator[Step]:
        """A step for each redundant; one alone shows its quotient."""
        formula = numbers = None
        if self.degree == 1:
            formula = build.negate(build.divide(self._symbol(1, 0), self._symbol(1, 1)))
            gap, flexibility = (s.result(s.work.total) for s in (self.sums[1, 0], self.sums[1, 1]))
            numbers = None if self._has_symbols() else build.negate(Fraction(gap, flexibility))
        for number, (size, note) in enumerate(zip(sizes, notes, strict=True)):
            value = quantity_of(size, FORCE.over(self.sums[number + 1, 0].unit.powers))
            yield Step(
                redundant_symbol(number), formula, numbers, value_node(value), note, value=value
            )

    def _term(self, i: int, j: int) -> Node | None:
        own = self.delta(i, j)
        if (value := own.work.total) == 0:
            return None
        return (
            build.multiply(own.result(value), redundant_symbol(j - 1)) if j else own.result(value)
        )

    def _symbol(self, i: int, j: int) -> Node:
        return name(f"delta_{i}{j}")

    def _has_symbols(self) -> bool:
        return any(has_symbols(value) for row in self.rows() for value in row)

    def _matrix_equation(self) -> Equation:
        """In one unit of force and one of length, times a power of ten that spares the zeros."""
        measures, numbers = self.sums[1, 0].measures, range(1, self.degree + 1)
        rows = [[self.delta(i, j).work for j in (*numbers, 0)] for i in numbers]
        sizes = [[measures.number(work.total, work.powers) for work in row] for row in rows]
        exponent = 1 - floor(log10(max(row[n] for n, row in enumerate(sizes))))
        cells = [[number_node(size * 10.0**exponent) for size in row] for row in sizes]
        unknowns = build.matrix([redundant_symbol(n)] for n in range(self.degree))
        left = build.row(build.matrix(row[:-1] for row in cells), unknowns)
        math = build.row(left, build.PLUS, build.matrix(row[-1:] for row in cells))
        units = ("in ", unit_node(measures.force), " and ", unit_node(measures.length))
        note = (*units, ", times ", digits_node("1", exponent))
        return Equation(build.equation(math, build.ZERO), note, (COMPATIBILITY,))

    def _table(self) -> Block:
        """Each coefficient's kinds of work; with one kind only, the equations say it all."""
        values = {pair: own.work.by_kind() for pair, own in self.sums.items()}
        kinds = list(dict.fromkeys(kind for by_kind in values.values() for kind in by_kind))
        if len(kinds) == 1:
            return Paragraph(
                f"Each coefficient is the virtual work of two of these systems ({kinds[0]} "
                "only). Their values stand in the equations below."
            )
        rows = tuple(
            (
                self._symbol(*pair),
                *(own.result(values[pair].get(kind, 0)) for kind in kinds),
                own.result(own.work.total),
            )
            for pair, own in self.sums.items()
            if values[pair]
        )
        caption = "The coefficients not listed are zero, or follow by symmetry."
        return Table(("Coefficient", *map(str.capitalize, kinds), "Total"), rows, caption)
