"""`check`: compare a value with its limit, and put the verdict on the sheet."""

import math
import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np

from mechunits.document.blocks import Verdict
from mechunits.document.recorder import Recorder, active_recorder, shown, symbol_of
from mechunits.document.term import Term
from mechunits.document.text import prose
from mechunits.errors import MechunitsWarning, ModelError, UnitError
from mechunits.notation import build
from mechunits.notation.tree import Level, Node, Number, Words, level_of
from mechunits.notation.values import value_node
from mechunits.units.display import current_style, display_quantity
from mechunits.units.foreign import as_quantity
from mechunits.units.kinds import describe
from mechunits.units.measures import measure
from mechunits.units.mismatch import likely_fix
from mechunits.units.si import to_si
from mechunits.units.symbols import is_symbolic, substitute

_ROUND_OFF = 1e-12  # 3 ft is at least 36 in, whatever the last bit of a conversion says


@dataclass(frozen=True)
class Check:
    """The outcome of a check. Its utilisation is above 1 exactly when it fails."""

    ok: bool
    utilisation: float
    _verdict: Verdict

    def __bool__(self) -> bool:
        return self.ok

    def __repr__(self) -> str:
        return f"Check(ok={self.ok}, utilisation={self.utilisation:.4g})"

    def _math_(self) -> Node:
        return Words("passes" if self.ok else "fails")

    def _sheet_(self) -> tuple[Verdict]:
        return (self._verdict,)


def check(value: Any, *, at_most: Any = None, at_least: Any = None, label: str = "") -> Check:
    """Check a value against an upper limit, a lower limit or both.

    Signs count, so check `abs(sigma)` where only the size matters. For an array, the worst element
    governs. NaN and infinity never pass.
    """
    limits = {sign: limit for sign, limit in (("≥", at_least), ("≤", at_most)) if limit is not None}
    if not limits:
        raise ModelError("check has no limit", "Give at_most=, at_least= or both.")
    ratios = [_utilisation(value, sign, limit) for sign, limit in limits.items()]
    utilisation = math.nan if any(map(math.isnan, ratios)) else max(ratios)
    ok = utilisation <= 1 + _ROUND_OFF
    utilisation = min(utilisation, 1.0) if ok else utilisation
    recorder = active_recorder()
    # The ratio of two temperatures in kelvin says nothing to a reader who sees them in °C.
    printed = None if any(map(_is_on_a_scale, (value, *limits.values()))) else utilisation
    verdict = Verdict(prose(label), _comparison(recorder, value, limits), ok, printed)
    outcome = Check(ok, utilisation, verdict)
    if recorder:
        recorder.add(verdict)
        recorder.shown[id(outcome)] = outcome
        _query_sign(value, at_most, at_least)
    return outcome


def _utilisation(value: Any, sign: str, limit: Any) -> float:
    values, bounds = np.broadcast_arrays(*_comparable(value, limit))
    if values.size == 0:
        raise ModelError("check has no values to compare", "Pass at least one.")
    if not (np.isfinite(values).all() and np.isfinite(bounds).all()):
        return math.nan
    # Each is restated as demand ≤ capacity, with both positive where the signs allow it.
    demand, capacity = (values, bounds) if sign == "≤" else (bounds, values)
    pairs = zip(demand.ravel().tolist(), capacity.ravel().tolist(), strict=True)
    return max(_ratio(*pair) for pair in pairs)


def _ratio(demand: float, capacity: float) -> float:
    if capacity > 0:
        return max(demand / capacity, 0.0)
    if demand < 0:
        return abs(capacity / demand)
    return 1.0 if demand == capacity else math.inf


def _comparable(value: Any, limit: Any) -> tuple[Any, Any]:
    """Both as SI numbers. Symbols are allowed where they cancel."""
    quantity, bound = as_quantity(value), as_quantity(limit)
    if quantity.dimensionality != bound.dimensionality and not _is_bare_zero(limit):
        raise UnitError(
            f"check compares {describe(value)} with {describe(limit)}",
            likely_fix(quantity._units, bound._units)
            or "Give the value and its limit the same dimension.",
        )
    if not (is_symbolic(value) or is_symbolic(limit)):
        _ = quantity <= limit  # refuses what dimensions alone let by, as an angle with a number
        return np.asarray(to_si(quantity), float), np.asarray(to_si(bound), float)
    ratio = substitute(quantity / bound)
    if is_symbolic(ratio) or not getattr(bound.magnitude, "is_positive", True):
        raise ModelError(
            "check cannot be decided while it holds symbols",
            "Put numbers in first, with substitute(value, F=10 * kN).",
        )
    return to_si(ratio), 1.0


def _is_on_a_scale(value: Any) -> bool:
    return measure(as_quantity(value)._units).zero is not None


def _is_bare_zero(limit: Any) -> bool:
    return isinstance(limit, int | float) and limit == 0


def _query_sign(value: Any, at_most: Any, at_least: Any) -> None:
    """A negative value passes any positive limit, which is seldom what the author meant."""
    if at_most is None or at_least is not None or is_symbolic(value) or is_symbolic(at_most):
        return
    values, bounds = _comparable(value, at_most)
    if np.any((bounds > 0) & (values < -bounds)):
        text = "This check passes only because the value is negative: its size exceeds the limit."
        warnings.warn(f"{text} If size is what matters, check abs() of it.", MechunitsWarning, 3)


def _comparison(recorder: Recorder | None, value: Any, limits: dict[str, Any]) -> Node:
    """σ = 137.0 MPa ≤ σ_allow = 160 MPa; a failed check prints the relation that does hold."""
    tested = _term(recorder, value, None)
    parts: list[Node] = []
    for sign, limit in limits.items():
        bound = _term(recorder, limit, "at_most" if sign == "≤" else "at_least")
        left, right = _told_apart(value, limit, _result(tested, limit), _result(bound, limit))
        if _utilisation(value, sign, limit) > 1 + _ROUND_OFF:
            sign = ">" if sign == "≤" else "<"
        sides = _worked(tested, left, first=not parts), _worked(bound, right, first=True)
        parts.append(build.relate(sides[0], sign, sides[1]))
    return build.listed(parts, build.QUAD)


def _term(recorder: Recorder | None, value: Any, keyword: str | None) -> Term:
    for argument in recorder.arguments() if recorder else ():
        ours = argument.function is check and argument.keyword in (keyword, keyword or "value")
        if ours and argument.value is value:
            return Term(value, argument.formula, argument.numbers)
    return Term(value, symbol_of(value) or shown(value), shown(value))


def _result(term: Term, limit: Any) -> Node:
    """A name or a literal as it has printed; anything worked out here, in the limit's unit."""
    if not _is_worked(term):
        return term.numbers
    comparable = not is_symbolic(limit) and not _is_bare_zero(limit)
    unit = display_quantity(as_quantity(limit)).units if comparable else None
    return value_node(term.value, unit)


def _told_apart(value: Any, limit: Any, left: Node, right: Node) -> tuple[Node, Node]:
    """More digits where rounding would print 160.0 > 160."""
    if is_symbolic(value) or is_symbolic(limit) or np.ndim(to_si(value)) or np.ndim(to_si(limit)):
        return left, right
    gap = abs(to_si(value) - to_si(limit)) / (abs(to_si(limit)) or 1.0)
    if not _ROUND_OFF < gap < 10.0 ** (1 - current_style().digits) or not to_si(limit):
        return left, right
    unit, digits = display_quantity(as_quantity(limit)).units, 2 - math.floor(math.log10(gap))
    return value_node(as_quantity(value), unit, digits), value_node(
        as_quantity(limit), unit, digits
    )


def _worked(term: Term, result: Node, first: bool) -> Node:
    numbers = term.numbers if first and _is_worked(term) else None
    formula = term.formula if term.formula != term.numbers or numbers else None
    return build.equation(formula, numbers, result)


def _is_worked(term: Term) -> bool:
    """Whether the numbers still hold arithmetic, and are not just one value."""
    size = build.unsigned(term.numbers) or term.numbers
    is_value = isinstance(size, Number) or level_of(size) == Level.MEASURE
    return not is_value and term.numbers != shown(term.value)
