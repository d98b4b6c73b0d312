"""Eigenvalues and eigenvectors of the stress tensor."""

from typing import Any

import numpy as np

from mechunits.errors import ModelError
from mechunits.mechanics.stress.state import Stress
from mechunits.units.registry import Quantity
from mechunits.units.symbols import exact

_ROUNDING = 1e-13  # of the largest principal stress


def principal_values(stress: Stress) -> tuple[Quantity, ...]:
    """The three principal stresses, largest first."""
    matrix = stress.tensor.magnitude
    if stress._is_symbolic:
        return tuple(Quantity(root, stress._unit) for root in _symbolic_roots(matrix))
    if not np.isfinite(matrix).all():
        raise ModelError("the stresses hold NaN or infinity", "Check the step that gave them.")
    roots = np.linalg.eigvalsh(matrix)
    roots[np.abs(roots) < _ROUNDING * np.abs(roots).max(axis=-1, keepdims=True)] = 0.0
    columns = (roots[..., index] for index in (2, 1, 0))
    return tuple(Quantity(c if c.ndim else float(c), stress._unit) for c in columns)


def direction_cosines(stress: Stress) -> Any:
    """A row for each principal stress, largest first; they make a right-handed set."""
    rows = np.linalg.eigh(stress.tensor.magnitude).eigenvectors.swapaxes(-1, -2)[..., ::-1, :]
    largest = np.take_along_axis(rows, np.abs(rows).round(12).argmax(-1)[..., None], -1)
    rows = rows * np.sign(largest)
    rows[..., 2, :] = np.cross(rows[..., 0, :], rows[..., 1, :])
    return np.where(np.abs(rows) < _ROUNDING, 0.0, rows)


def _symbolic_roots(matrix: Any) -> list[Any]:
    import sympy

    tensor = sympy.Matrix(3, 3, lambda i, j: exact(matrix[i, j]))
    for k in range(3):
        i, j = (index for index in range(3) if index != k)
        if tensor[i, k] == 0 and tensor[j, k] == 0:
            return _about_one_axis(tensor[i, i], tensor[j, j], tensor[i, j], tensor[k, k])
    scale = next(abs(entry) for entry in tensor if entry != 0)
    numbers = (tensor / scale).applyfunc(sympy.cancel)
    if numbers.free_symbols:
        raise ModelError(
            "the principal stresses of this state are roots of a cubic, too long in symbols",
            "Give numbers, or multiples of one symbol; von_mises works on any symbols.",
        )
    return [
        exact(float(root)) * scale for root in np.linalg.eigvalsh(np.array(numbers, float))[::-1]
    ]


def _about_one_axis(a: Any, b: Any, shear: Any, normal: Any) -> list[Any]:
    """The ends of one Mohr's circle, and the stress along its axis, put in order."""
    from sympy import Max, Min, expand, factor, sqrt

    if shear == 0:
        top, bottom = Max(a, b, normal), Min(a, b, normal)
        return [top, a + b + normal - top - bottom, bottom]
    centre, radius = (a + b) / 2, sqrt(factor(((a - b) / 2) ** 2 + shear**2))
    high, low = centre + radius, centre - radius
    outside = expand((a - normal) * (b - normal) - shear**2)  # (high − normal)(low − normal)
    if outside.is_nonpositive:
        return [high, normal, low]
    top = high if (centre - normal).is_nonnegative else Max(high, normal)
    bottom = low if (centre - normal).is_nonpositive else Min(low, normal)
    return [top, high + low + normal - top - bottom, bottom]
