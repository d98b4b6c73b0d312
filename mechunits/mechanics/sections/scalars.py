"""Arithmetic on SI values that may be floats, arrays or algebra."""

import math
from collections.abc import Iterable
from functools import reduce
from importlib import import_module
from typing import Any

import numpy as np

from mechunits.units.symbols import is_symbolic

Scalar = Any
ROUNDING = 1e-11  # a sum this much smaller than its terms is rounding error


def pi_like(value: Scalar) -> Scalar:
    """π, kept exact beside algebra."""
    return import_module("sympy").pi if is_symbolic(value) else math.pi


def tidy(value: Scalar) -> Scalar:
    """Algebra in factors, where signs and zeros show."""
    return import_module("sympy").factor(value) if is_symbolic(value) else value


def total(terms: Iterable[Scalar]) -> Scalar:
    """The sum, which is exactly zero if the terms cancel."""
    values = list(terms)
    result = sum(values)
    if isinstance(result, float) and abs(result) <= ROUNDING * sum(map(abs, values)):
        return 0.0
    return tidy(result)


def greatest(*values: Scalar) -> Scalar:
    """The largest; algebra whose order is unknown stays a maximum."""
    if any(map(is_symbolic, values)):
        return import_module("sympy").Max(*map(tidy, values))
    return reduce(np.maximum, values) if any(map(np.ndim, values)) else max(values)
