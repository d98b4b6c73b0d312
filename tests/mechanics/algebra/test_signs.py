"""Signs that are proved, and signs that must not be."""

import pytest
from sympy import Float, Rational, sqrt, symbols

from mechunits.mechanics.algebra.signs import Signs

a, b = symbols("a b", positive=True)

KNOWN = {
    a**2 - a * b + b**2: 1,
    -((a - b) ** 2) / (a + 1): -1,
    sqrt(a**2 + b**2) - a: 1,
    sqrt(a) * sqrt(b) - (a + b) / 2: -1,
    sqrt(a + sqrt(b)) - sqrt(a): 1,
    sqrt(6) * a - (sqrt(2) + 1) * a: 1,
    (sqrt(a) + 1) * (sqrt(a) - 1) - a + 1: 0,
    a - b: None,
    (a - b) ** 2 - a * b * Rational(1, 10**12): None,
    sqrt(a + b) - a: None,
}


@pytest.mark.parametrize("formula", KNOWN, ids=str)
def test_the_sign(formula):
    signs = Signs([formula])
    assert signs.are_decidable()
    assert signs.sign(signs.element(formula)) == KNOWN[formula]


@pytest.mark.parametrize("formula", [sqrt(a - b), Float(0.3) * a], ids=str)
def test_what_may_be_imaginary_or_is_inexact_is_left_open(formula):
    assert not Signs([formula]).are_decidable()
