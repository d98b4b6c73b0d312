"""Trace a wrong value into later working that copies its number and not its name."""

from collections.abc import Iterator, Sequence

from mechunits.homework.arithmetic.scope import Scope
from mechunits.homework.arithmetic.systems import AS_WRITTEN
from mechunits.homework.reading.numerals import exact_numeral
from mechunits.homework.reading.syntax import Numeral, literal, replaced, walk
from mechunits.homework.steps.links import Side, changed


def with_right_numbers(sides: Sequence[Side]) -> Iterator[Side]:
    """Each side that holds the number of an earlier wrong value, with the right one put in."""
    for side in (side for side in sides if not literal(side.expr)):
        expr, corrections = side.expr, _corrections(side.scope)
        for number in {part for part in walk(expr) if isinstance(part, Numeral)}:
            if right := corrections.get(f"{number.value:.9g}"):
                expr = replaced(expr, number, exact_numeral(right))
        if expr != side.expr and (found := changed(side, expr)):
            yield found


def _corrections(scope: Scope) -> dict[str, float]:
    """The number that each wrong value was written with, and the one that it should have had."""
    found = {}
    for known in scope.values.values():
        stated, right = known.amount, known.mended
        if known.slip and stated and right and not (stated.symbols or right.symbols):
            written = AS_WRITTEN.number(stated).size
            if written and stated.dimension == right.dimension:
                found[f"{abs(written):.9g}"] = abs(written) * right.size / stated.size
    return found
