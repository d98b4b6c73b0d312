"""Find where working uses a name of the key for something else, as W for a load and no modulus."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mechunits.homework.arithmetic.amounts import Amount, agree, alike
from mechunits.homework.reading.syntax import names_in
from mechunits.homework.steps.links import Side, changed

_CLEARLY_OTHER = 0.05  # a share of the result


class Homonym(NamedTuple):
    """A name, and the line that gives it a meaning other than the key's."""

    name: str
    line: int


def homonyms_in(sides: Sequence[Side]) -> Iterator[Homonym]:
    """The names that give a right result with the student's value, and would not with the key's."""
    for side in sides:
        if not side.scope.is_mended and side.amount.dimension == sides[-1].amount.dimension:
            yield from _homonym_in(side)


def _homonym_in(side: Side) -> Iterator[Homonym]:
    values = side.scope.values
    marked = [n.key for n in names_in(side.expr) if n.key in values and values[n.key].slip]
    if len(marked) != 1:  # two mistakes may cancel
        return
    name, known = marked[0], values[marked[0]]
    if known.slip and known.mended:
        other = changed(side, scope=side.scope.with_values({name: known.mended}))
        if not other or not _is_much_the_same(side.amount, other.amount):
            yield Homonym(name, known.slip)


def _is_much_the_same(a: Amount, b: Amount) -> bool:
    """Signs aside: a wrong sign that cancels out is still a wrong sign."""
    allowed = _CLEARLY_OTHER * abs(a.size)
    return alike(a, b) and any(agree(a, b.scaled(sign), allowed) for sign in (1, -1))
