"""Mathematical functions that understand units, arrays and symbols."""

import math
from importlib import import_module
from typing import Any

import numpy as np

from mechunits.errors import UnitError
from mechunits.units.display import display_quantity
from mechunits.units.exactness import exact, is_sympy
from mechunits.units.foreign import as_quantity, is_quantity
from mechunits.units.measures import measure, named
from mechunits.units.presentation import settled
from mechunits.units.registry import Quantity, Unit, make, plain_number, whole

pi = math.pi


def _apply(name: str, *numbers: Any) -> Any:
    """Call the function of this name from sympy, numpy or math, as its arguments need."""
    if any(map(is_sympy, numbers)):
        sympy = import_module("sympy")
        arguments = [*map(exact, numbers), *([10] if name == "log10" else [])]
        return getattr(sympy, name.removesuffix("10"))(*arguments)
    if any(isinstance(number, np.ndarray | complex) for number in numbers):
        return getattr(np, "arc" + name[1:] if name.startswith("a") else name)(*numbers)
    try:
        return getattr(math, name)(*numbers)
    except (ValueError, OverflowError):
        raise UnitError(f"{name}({numbers[0]:g}) has no real, finite value") from None


def _of_number(name: str, value: Any) -> Any:
    result = _apply(name, plain_number(value, f"the argument of {name}"))
    return Quantity(result) if is_sympy(result) else result


def sqrt(value: Any) -> Any:
    """The square root, of the unit too."""
    if not is_quantity(value) and not isinstance(value, Unit):
        return _of_number("sqrt", value)
    quantity = as_quantity(value)
    if isinstance(quantity.magnitude, float | int) and quantity.magnitude < 0:
        raise UnitError(f"sqrt({quantity}) has no real value")
    return quantity**0.5


def _of_angle(name: str, angle: Any) -> Any:
    """cos 90° is 0, not 6×10⁻¹⁷."""
    result = _of_number(name, angle)
    if isinstance(result, float) and abs(plain_number(angle, "an angle")) > 1:
        if abs(result) > 1e15:
            raise UnitError(f"tan({angle}) is infinite")
        return 0.0 if abs(result) < 1e-15 else result
    return result


def sin(angle: Any) -> Any:
    """The sine of an angle; a plain number is in radians."""
    return _of_angle("sin", angle)


def cos(angle: Any) -> Any:
    """The cosine of an angle; a plain number is in radians."""
    return _of_angle("cos", angle)


def tan(angle: Any) -> Any:
    """The tangent of an angle; a plain number is in radians."""
    return _of_angle("tan", angle)


def _angle(name: str, ratio: Any) -> Quantity:
    return make(_apply(name, plain_number(ratio, f"the argument of {name}")), named("rad"))


def asin(ratio: Any) -> Quantity:
    """The angle whose sine is `ratio`."""
    return _angle("asin", ratio)


def acos(ratio: Any) -> Quantity:
    """The angle whose cosine is `ratio`."""
    return _angle("acos", ratio)


def atan(ratio: Any) -> Quantity:
    """The angle whose tangent is `ratio`."""
    return _angle("atan", ratio)


def atan2(y: Any, x: Any) -> Quantity:
    """The angle from the x axis to the point (x, y), in any quadrant."""
    rise, run = as_quantity([y, x]) if np.ndim(y) == np.ndim(x) == 0 else map(as_quantity, (y, x))
    return make(_apply("atan2", rise.magnitude, run.m_as(rise._units)), named("rad"))


def sinh(value: Any) -> Any:
    """The hyperbolic sine of a plain number."""
    return _of_number("sinh", value)


def cosh(value: Any) -> Any:
    """The hyperbolic cosine of a plain number."""
    return _of_number("cosh", value)


def tanh(value: Any) -> Any:
    """The hyperbolic tangent of a plain number."""
    return _of_number("tanh", value)


def exp(value: Any) -> Any:
    """e to the power of a plain number."""
    return _of_number("exp", value)


def log(value: Any, base: Any = None) -> Any:
    """The logarithm of a plain number: natural, unless a base is given."""
    natural = _of_number("log", value)
    return natural if base is None else natural / _of_number("log", base)


def log10(value: Any) -> Any:
    """The common logarithm of a plain number."""
    return _of_number("log10", value)


def ceil(value: Any, step: Any = None) -> Any:
    """Round up to a whole number, or to a multiple of `step`: ``ceil(d, 5 * mm)``."""
    return _rounded("ceil", value, step)


def floor(value: Any, step: Any = None) -> Any:
    """Round down to a whole number, or to a multiple of `step`: ``floor(s, 25 * mm)``."""
    return _rounded("floor", value, step)


def _rounded(direction: str, value: Any, step: Any) -> Any:
    quantity = as_quantity(value)
    if step is not None:
        count = plain_number(quantity / as_quantity(step), f"value / step in {direction}")
        return whole(count, direction) * step
    own, shown = settled(quantity), display_quantity(quantity)
    if not shown._units:
        return whole(shown.magnitude, direction)
    if measure(own._units).size != measure(shown._units).size:
        raise UnitError(
            f"{direction}({own}) could round to whole {own.units} or to whole {shown.units}",
            f"Give the step, as in {direction}(x, 1 * {shown.units:~C}).",
        )
    return make(whole(own.magnitude, direction), own._units)
