"""Judge one chain on its own, by the values of the lines before it."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from mechunits.homework.arithmetic.amounts import Clash
from mechunits.homework.arithmetic.scope import LENGTH, Scope
from mechunits.homework.limits import Unreadable
from mechunits.homework.reading.syntax import (
    Name,
    Numeral,
    is_kind,
    literal,
    names_in,
    parts_of,
    unit_of,
    walk,
)
from mechunits.homework.steps import causes
from mechunits.homework.steps.chains import Chain
from mechunits.homework.steps.diagnosis import diagnose
from mechunits.homework.steps.links import (
    Side,
    broken_link,
    comparable,
    holds,
    pairs,
    side_of,
    unknowns,
)
from mechunits.homework.verdicts import Fault, Verdict


class Judgement(NamedTuple):
    """A verdict with its `fault` and the `line` that it falls on, or else a `remark`."""

    verdict: Verdict = "correct"
    fault: Fault | None = None
    line: int | None = None
    remark: str = ""
    checked: bool = True


def wrong(fault: Fault, line: int | None = None) -> Judgement:
    """The judgement for a fault."""
    return Judgement("wrong", fault, line)


def unchecked(reason: str) -> Judgement:
    """The judgement for what shows no fault and cannot be confirmed either."""
    return Judgement(remark=f"Taken as stated: {reason}.", checked=False)


def judge(chain: Chain, scope: Scope, unsigned: bool) -> tuple[Judgement, list[Side]]:
    """The judgement, and the sides that could be evaluated."""
    judgement, sides = _judge(chain, scope, unsigned)
    cause = judgement.fault.cause if judgement.fault else None
    if not cause:
        return judgement, sides
    # A value given as "2 kN down" may be used with either sign.
    for name in (name.key for term in chain.terms for name in names_in(term.expr)):
        known = scope.values.get(name)
        if known and known.unsigned and known.amount:
            retried = _judge(chain, scope.with_values({name: known.amount.scaled(-1)}), unsigned)
            if not retried[0].fault:
                return retried
    # A unit that was wrong on an earlier line is not marked down again.
    if cause in ("dimension", "missing-unit") and slip_in(chain, scope):
        retried = _judge(chain, scope.mended(), unsigned)
        if not retried[0].fault or retried[0].fault.cause != "dimension":
            return retried
    return judgement, sides


def is_satisfied(equation: Chain, scope: Scope) -> bool:
    """Whether an equation holds; quicker than asking why it does not."""
    try:
        return not broken_link([side_of(term, scope) for term in equation.terms], False, False)
    except (Clash, Unreadable):
        return False


def slip_in(chain: Chain, scope: Scope) -> int | None:
    """The line of the first earlier mistake that the chain's names carry."""
    names = [name.key for term in chain.terms for name in names_in(term.expr)]
    slips = [scope.values[name].slip for name in names if name in scope.values]
    slips += [piece.slip for name in names for piece in scope.functions.get(name, ())[:1]]
    return min(filter(None, slips), default=None)


def _judge(chain: Chain, scope: Scope, unsigned: bool) -> tuple[Judgement, list[Side]]:
    sides, clashes = [], []
    for term in chain.terms:
        try:
            sides.append(side_of(term, scope))
        except Clash as clash:
            clashes.append(wrong(causes.by_clash(clash), term.line))
    if clashes:
        return clashes[0], sides
    if link := broken_link(sides, chain.is_identity, unsigned):
        return wrong(diagnose(*link), link[1].term.line), sides
    _refuse_unknown_unit(sides)
    fault = (_lost_unit(sides) or _angle_as_length(chain, sides)) if chain.is_identity else None
    return (wrong(fault) if fault else _without_fault(chain, sides)), sides


def _without_fault(chain: Chain, sides: Sequence[Side]) -> Judgement:
    """A result is checked only if a side before it confirms both its number and its unit."""
    *earlier, last = sides
    if not earlier or (unknowns(sides) and not chain.is_identity):
        return Judgement()  # a definition, or an equation that waits for its unknowns
    witnesses = [side for side in earlier if comparable(side, last, True)]
    if not witnesses:
        return unchecked(_lacking(unknowns(sides)))
    stated = last.amount.dimension if unit_of(last.expr) and not last.amount.symbols else None
    if stated and all(side.amount.dimension != stated for side in witnesses):
        return unchecked("the numbers fit, but without their units the result's unit is unchecked")
    return Judgement()


def _lacking(symbols: Collection[str]) -> str:
    """Why a step with these unknowns cannot be tested."""
    names = sorted(name for name in symbols if name.isalnum())
    lacking = f"{', '.join(names)} {'has' if len(names) == 1 else 'have'} no value"
    return lacking if names else "this step is not worked out"


def _lost_unit(sides: Sequence[Side]) -> Fault | None:
    last = sides[-1]
    anchor = next((side.amount for side in sides if not side.loose and side.amount.dimension), None)
    if anchor and last.loose and literal(last.expr):
        return causes.by_dimension(last.amount, anchor, "The result")
    return None


def _angle_as_length(chain: Chain, sides: Sequence[Side]) -> Fault | None:
    """The one thing assumed from a name: θ is never a length."""
    names = [subject.name.key for subject in chain.subjects]
    is_angle = any(re.match("θ|(?i:rotation|slope|angle)", name) for name in names)
    is_angle |= any(name.startswith("φ") for name in names) and not literal(sides[0].expr)
    if is_angle and any(side.amount.dimension == LENGTH and not side.loose for side in sides):
        return Fault("dimension", "A rotation is an angle, but this is a length.")
    return None


def _refuse_unknown_unit(sides: Sequence[Side]) -> None:
    """In "= 173 MPx" the last word is no symbol of some algebra."""
    last = sides[-1]
    parts = [part for part in walk(last.expr) if not is_kind(part, "product", "negate")]
    is_measure = isinstance(parts[0], Numeral) and all(isinstance(p, Name) for p in parts[1:])
    earlier = frozenset[str]().union(*(side.amount.symbols for side in sides[:-1]))
    new = last.amount.symbols - earlier - last.scope.symbols
    if is_measure and new and any(not side.amount.symbols for side in sides[:-1]):
        word = "".join(name.written for name in names_in(last.expr) if name.key in new)
        raise Unreadable(f"{word or min(new)} is neither a unit nor a name with a value")


def judge_inequality(a: Side, relation: str, b: Side) -> Judgement:
    """Whether a < b and the like can be true."""
    if relation == "≠" or a.amount.symbols or b.amount.symbols or holds(a, b):
        return Judgement()
    found = list(pairs(a, b))
    if not found:
        left, right = causes.kind(a.amount), causes.kind(b.amount)
        return wrong(Fault("dimension", f"This compares {left} with {right}."))
    sense = 1 if relation in "<≤" else -1
    # A limit on a stress or a deflection is a limit on its size.
    if any(
        sense * (y.size - x.size) > 0 or sense * (abs(y.size) - abs(x.size)) > 0 for x, y in found
    ):
        return Judgement()
    left, right = (causes.shown(amount) for amount in found[0])
    return wrong(Fault("value", f"{left} is not {'less' if sense > 0 else 'more'} than {right}."))


def items_of(side: Side) -> list[Side]:
    """The sides of a list such as 100, 40, −20 MPa; any other side alone."""
    expr = parts_of(side.expr)[0] if is_kind(side.expr, "group") else side.expr
    if not is_kind(expr, "list"):
        return [side]
    return [side_of(side.term._replace(expr=item), side.scope) for item in parts_of(expr)]
