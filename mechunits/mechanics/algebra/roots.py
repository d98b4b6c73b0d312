"""Where a polynomial with float coefficients changes sign, to the last digit."""

from collections.abc import Sequence
from itertools import pairwise

from mechunits.mechanics.algebra.polynomial import Polynomial

_MOST_STEPS = 100  # halving alone would use up a float's digits sooner


def crossings(polynomial: Polynomial, end: float) -> list[float]:
    """The changes of sign strictly between 0 and `end`, in order."""
    if polynomial.degree < 1:
        return []
    # Between its turning points a polynomial is monotonic, and so crosses at most once.
    stops = [0.0, *crossings(polynomial.derivative(), end), end]
    signed = [(x, value) for x in stops if (value := polynomial(x))]
    return [
        _refine(polynomial.coefficients, low, high, at_low, at_high)
        for (low, at_low), (high, at_high) in pairwise(signed)
        if (at_low < 0) != (at_high < 0)
    ]


def _refine(
    coefficients: Sequence[float], low: float, high: float, at_low: float, at_high: float
) -> float:
    """Newton's method, halving the bracket whenever a step would leave it."""
    x = low + (high - low) * at_low / (at_low - at_high)
    for _ in range(_MOST_STEPS):
        value = slope = 0.0
        for coefficient in reversed(coefficients):
            value, slope = value * x + coefficient, slope * x + value
        if abs(value) <= 1e-15 * abs(slope * x):
            break
        low, high = (x, high) if (value < 0) == (at_low < 0) else (low, x)
        newton = x - value / slope if slope else low
        x = newton if low < newton < high else (low + high) / 2
    return x
