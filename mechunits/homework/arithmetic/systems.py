"""Working that leaves its units out: when it may, and the units that it can then be in."""

from collections.abc import Iterator
from typing import NamedTuple

from mechunits.homework.arithmetic.amounts import Amount
from mechunits.homework.arithmetic.scope import COORDINATE, LENGTH, Scope
from mechunits.homework.reading.syntax import (
    Applied,
    Expr,
    Measure,
    Numeral,
    Operation,
    is_kind,
    literal,
    names_in,
    parts_of,
    walk,
)
from mechunits.homework.reading.typed_units import constituents, meanings
from mechunits.units.kinds import Force, Pressure, kind_of
from mechunits.units.measures import Dimension

_FORCE, _PRESSURE = kind_of(Force).dimension, kind_of(Pressure).dimension
# The constants of formulas: the 8 in qL²/8 is no length.
_CONSTANTS = frozenset([*range(13), 0.5, 0.25, 16, 24, 32, 48, 64, 384])


class System(NamedTuple):
    """A unit of force and one of length, in SI units; 0 keeps each value's unit as written."""

    force: float
    length: float

    def size_of(self, dimension: Dimension | None) -> float:
        """How many SI units the system's unit of this dimension is."""
        powers = dict(dimension or ())
        mass, length = float(powers.get("[mass]", 0)), float(powers.get("[length]", 0))
        return float(self.force**mass * self.length ** (length - mass))

    def number(self, amount: Amount) -> Amount:
        """The amount as the plain number that stands for it."""
        if self == AS_WRITTEN:
            size, zero = (amount.unit.size, amount.unit.zero) if amount.unit else (1.0, 0.0)
        else:
            size, zero = self.size_of(amount.dimension), 0.0
        number = (amount.size - zero) / size
        return Amount(number, amount.slack / size, (), amount.symbols, None, amount.bare)


AS_WRITTEN, SI = System(0, 0), System(1.0, 1.0)


def systems(scope: Scope) -> list[System]:
    """The consistent units that this working could be using, likeliest first."""
    parts = [part for unit in reversed(scope.units) for part in constituents(unit.unit)]
    if any(dimension == _PRESSURE for dimension, _ in parts):
        is_us = any("si" in unit.text for unit in scope.units)
        parts += [(u.dimension, u.size) for text in (("lbf", "kip", "in") if is_us else ("mm",))
                  for u in meanings(text)]  # fmt: skip
    forces, lengths = (
        dict.fromkeys([*(size for dimension, size in parts if dimension == wanted), 1.0])
        for wanted in (_FORCE, LENGTH)
    )
    return [System(force, length) for force in [*forces][:4] for length in [*lengths][:4]]


def omits_units(expr: Expr, scope: Scope, depth: int = 0) -> bool:
    """Whether a bare number here could stand for a quantity, as the 4 does in R_A·4."""
    for part in _outside_units(expr):
        if is_kind(part, "sum") and len({_has_dimension(p, scope) for p in parts_of(part)}) > 1:
            return True
        if is_kind(part, "product") and _has_bare_quantity(list(_factors(part)), scope):
            return True
    if depth > 2:
        return False
    return any(omits_units(formula, scope, depth + 1) for formula in _formulas(expr, scope))


def _formulas(expr: Expr, scope: Scope) -> Iterator[Expr]:
    for name in names_in(expr):
        known = scope.values.get(name.key)
        if known and known.formula and not known.amount:
            yield known.formula
        yield from (piece.formula for piece in scope.functions.get(name.key, ()))


def _outside_units(expr: Expr) -> Iterator[Expr]:
    yield expr
    if isinstance(expr, Operation):
        for part in expr.parts[:1] if expr.kind == "power" else expr.parts:
            yield from _outside_units(part)


def _factors(expr: Expr, divides: bool = False) -> Iterator[tuple[Expr, bool]]:
    if is_kind(expr, "product", "group", "negate", "invert"):
        for part in parts_of(expr):
            yield from _factors(part, divides != is_kind(expr, "invert"))
    else:
        yield expr, divides


def _has_bare_quantity(factors: list[tuple[Expr, bool]], scope: Scope) -> bool:
    has_dimension = [_has_dimension(factor, scope) for factor, _ in factors]
    count = sum(has_dimension)
    if any(name.key == COORDINATE for factor, _ in factors for name in names_in(factor)):
        count -= 1
    for index, (factor, divides) in enumerate(factors):
        if has_dimension[index] or not any(isinstance(part, Numeral) for part in walk(factor)):
            continue
        if not isinstance(factor, Numeral):  # such as 4² or (6 − 2)
            if not names_in(factor) and not is_kind(factor, "sqrt", "sin", "cos", "tan"):
                return True
        elif (
            factor.value not in _CONSTANTS
            or (count < 2 and _is_known(factor, scope))
            or not divides
            and (count < 2 or any(has_dimension[:index]))
        ):
            return True
    return False


def _has_dimension(expr: Expr, scope: Scope) -> bool:
    if any(
        isinstance(e, Applied) or isinstance(e, Measure) and e.unit.dimension for e in walk(expr)
    ):
        return True
    if literal(expr):
        return False
    amounts = (known.amount if (known := scope.values.get(n.key)) else None for n in names_in(expr))
    return any(amount is None or amount.dimension != () for amount in amounts)


def _is_known(number: Numeral, scope: Scope) -> bool:
    """Whether an earlier quantity was written with this number."""
    written = (AS_WRITTEN.number(a).size for a in scope.amounts().values() if a.dimension)
    return any(abs(abs(size) - number.value) < 1e-9 for size in written)
