"""Enter what a chain has established in the scope, for the lines that follow."""

from collections.abc import Sequence

import numpy as np

from mechunits.homework.arithmetic.amounts import Amount
from mechunits.homework.arithmetic.evaluation import evaluate, point_name
from mechunits.homework.arithmetic.scope import Definition, Piece, Scope, Span
from mechunits.homework.marking.claims import Claim
from mechunits.homework.reading.syntax import Applied, Measure, literal, walk
from mechunits.homework.steps.links import Side, changed, unknowns


def note_units(sides: Sequence[Side], scope: Scope) -> None:
    """Remember the units in use, the latest last: bare numbers are likely to be in them."""
    for part in (part for side in sides for part in walk(side.expr)):
        if isinstance(part, Measure):
            scope.units.pop(part.unit, None)
            scope.units[part.unit] = None


def enter(claim: Claim, scope: Scope, slip: int | None, right: Amount | None) -> None:
    """Give the claim's subject its value. `right` is the key's value, if it has one."""
    name, result = claim.subject.name.key, claim.sides[-1]
    if claim.at:
        name = point_name(Applied(claim.subject.name, claim.at))
    elif claim.parameter:
        span = claim.span or Span()
        others = [
            p for p in scope.functions.get(name, ()) if claim.span and not _same(p.span, span)
        ]
        scope.functions[name] = (*others, Piece(result.expr, claim.parameter, span, slip))
        scope.values.pop(name, None)
        return
    numeric = [side for side in claim.sides if not unknowns([side])]
    unsigned = bool(claim.direction) or claim.subject.is_size
    if not numeric or (numeric[-1].loose and not numeric[-1].amount.bare):
        scope.values[name] = Definition(None, result.expr, slip, right, unsigned)
    else:
        mended = right or _mended(numeric)
        scope.values[name] = Definition(_carried(numeric), result.expr, slip, mended, unsigned)


def _same(a: Span, b: Span) -> bool:
    return (
        not np.isfinite(a.start).any()
        and not np.isfinite(a.end).any()
        or all(map(np.allclose, a, b))
    )


def _carried(sides: Sequence[Side]) -> Amount:
    """The result as written, widened to the unrounded value: a student may go on with either."""
    result = sides[-1]
    if not literal(result.expr):
        return result.amount
    written = evaluate(result.expr, result.scope)
    if len(sides) == 1:
        return written
    worked = [side.amount for side in sides[:-1] if side.amount.dimension == written.dimension]
    gap = abs(worked[-1].size - written.size) if worked else result.amount.slack
    return written._replace(slack=np.maximum(written.slack, np.minimum(gap, result.amount.slack)))


def _mended(sides: Sequence[Side]) -> Amount | None:
    """What the first side with units gives from right, unrounded values."""
    first = next((side for side in sides if not side.loose), None)
    if first is None or literal(first.expr):
        return None
    found = changed(first, scope=first.scope.mended())
    return found.amount if found else None
