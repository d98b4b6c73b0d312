"""The sign that a formula keeps for all positive values of its symbols, by proof."""

from collections.abc import Iterable
from math import prod
from typing import Any

import sympy

Element = Any  # a ratio of polynomials, in sympy's quick form

_MOST_PRODUCTS = 30
_MOST_TERMS = 1500


class Signs:
    """Formulas with square roots, as ratios of polynomials in their symbols and those roots."""

    def __init__(self, formulas: Iterable[sympy.Expr]) -> None:
        formulas = list(formulas)
        surds = {p for formula in formulas for p in formula.atoms(sympy.Pow) if _is_root(p)}
        # An outer root comes before those inside it.
        radicands = sorted({p.base for p in surds}, key=lambda base: (-len(str(base)), str(base)))
        roots = {base: sympy.Dummy(positive=True) for base in radicands}
        self._swaps = {p: roots[p.base] ** (2 * p.exp) for p in surds}
        rational = [formula.xreplace(self._swaps) for formula in (*formulas, *radicands)]
        self._field = sympy.sfield([*rational, *roots.values(), sympy.Dummy(positive=True)])[0]
        self._squares = [(self._field.ring(r), self.element(base)) for base, r in roots.items()]

    def are_decidable(self) -> bool:
        """Whether all is exact and real, and built of positive things, as `sign` takes it to be."""
        return (
            self._field.domain.is_Exact
            and all(part.is_positive for part in self._field.symbols)
            and all(self.sign(square) in (0, 1) for _, square in self._squares)
        )

    def element(self, formula: sympy.Expr) -> Element:
        """One of the formulas, in the form that `sign` takes."""
        return self._field.from_expr(formula.xreplace(self._swaps))

    def sign(self, value: Element) -> int | None:
        """1 if never negative, −1 if never positive, 0 if both; None if neither is proved."""
        top = self._with_roots(value.numer)
        bottom = top and self._with_roots(value.denom)
        return top * bottom if top and bottom else (0 if top == 0 else None)

    def _with_roots(self, polynomial: Any) -> int | None:
        for root, square in self._squares:
            if (degree := polynomial.degree(root)) > 0:
                terms = [
                    square ** (n // 2) * self._field(polynomial.coeff_wrt(root, n))
                    for n in range(degree + 1)
                ]
                return self._of_surd(sum(terms[::2]), sum(terms[1::2]), square)
        is_plain = _is_one_signed(polynomial)
        return _of_coefficients(polynomial) if is_plain else _by_factors(polynomial)

    def _of_surd(self, a: Element, b: Element, square: Element) -> int | None:
        """The sign of a + b√square: that of both terms, or of the greater."""
        of_a, of_b = self.sign(a), self.sign(b)
        if of_b == 0 or of_a == of_b:
            return of_a
        excess = -1 if of_a == 0 else self.sign(a * a - b * b * square)
        if excess == 0:
            return 0 if of_a and of_b else None
        return excess and (of_a if excess > 0 else of_b)


def _is_root(power: sympy.Pow) -> bool:
    return bool(power.exp.is_Rational and power.exp.q == 2)


def _is_one_signed(polynomial: Any) -> bool:
    return len({c > 0 for c in polynomial.values()}) < 2


def _of_coefficients(polynomial: Any) -> int:
    return 0 if not polynomial else 1 if polynomial.LC > 0 else -1


def _by_factors(polynomial: Any) -> int | None:
    if len(polynomial) > _MOST_TERMS:
        return None
    constant, factors = polynomial.factor_list()
    signs = [_by_polya(factor) for factor, power in factors if power % 2]
    return prod(signs, start=1 if constant > 0 else -1) or None


def _by_polya(polynomial: Any) -> int:
    """Pólya's test: times (Σ symbols)ⁿ, a positive polynomial loses its negative terms."""
    multiplier = sum(symbol for symbol in polynomial.ring.gens if polynomial.degree(symbol))
    if len({sum(powers) for powers in polynomial}) > 1:
        multiplier += 1  # stands for the symbol that would make all terms alike in degree
    for _ in range(_MOST_PRODUCTS):
        if _is_one_signed(polynomial):
            return _of_coefficients(polynomial)
        if len(polynomial) > _MOST_TERMS:
            break
        polynomial *= multiplier
    return 0
