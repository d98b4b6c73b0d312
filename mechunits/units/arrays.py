"""numpy's functions on quantities: pint's, and the linear algebra that pint lacks."""

from typing import Any

import numpy as np
from pint.facets.numpy.numpy_func import numpy_wrap

from mechunits.errors import UnitError
from mechunits.units.registry import Quantity

# On np.array([1 * m, 2 * m]), numpy calls each item's method of the function's name.
_ITEM_METHODS = {
    "sqrt", "cbrt", "hypot", "exp", "log", "log10", "sin", "cos", "tan",
    "arcsin", "arccos", "arctan", "arctan2",
}  # fmt: skip
# The power of the matrix's unit in each result.
_UNIT_POWERS: dict[Any, Any] = {
    np.linalg.inv: lambda size: -1,
    np.linalg.pinv: lambda size: -1,
    np.linalg.det: lambda size: size,
    np.linalg.eigvals: lambda size: 1,
    np.linalg.eigvalsh: lambda size: 1,
    np.diag: lambda size: 1,
    np.trace: lambda size: 1,
}


def item_method(quantity: Quantity, name: str) -> Any:
    """The numpy function of this name bound to a quantity, if numpy asks items for it."""
    if name not in _ITEM_METHODS:
        return None
    return lambda *others: getattr(np, name)(quantity, *others)


def call(function: Any, arguments: tuple[Any, ...], options: dict[str, Any]) -> Any:
    """A numpy function of quantities."""
    arguments = tuple(map(_gathered, arguments))
    first, rest = (arguments[0], arguments[1:]) if arguments else (None, ())
    if function in (np.linalg.eig, np.linalg.eigh):
        values, vectors = function(Quantity(first).magnitude, *rest, **options)
        return values * Quantity(first).units, vectors
    if function in _UNIT_POWERS:
        matrix = Quantity(first)
        unit = matrix.units ** _UNIT_POWERS[function](len(matrix))
        return function(matrix.magnitude, *rest, **options) * unit
    return numpy_wrap("function", function, arguments, options, ())  # type: ignore[no-untyped-call]


def _gathered(argument: Any) -> Any:
    """An array of separate quantities as one quantity, if they share a dimension."""
    if not isinstance(argument, np.ndarray) or argument.dtype != object:
        return argument
    try:
        return Quantity(argument)
    except UnitError:
        return argument
