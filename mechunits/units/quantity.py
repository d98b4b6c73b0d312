"""Our pint quantity. The rules of its arithmetic are in products.py and sums.py."""

import math
import operator
import sys
from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, Any

import numpy as np
import pint
from pint.facets.numpy.numpy_func import numpy_wrap
from pint.facets.plain import PlainUnit

from mechunits.errors import UnitError
from mechunits.units import products, sums
from mechunits.units.conversion import convert, si_conversion
from mechunits.units.exactness import exact, is_sympy, whole
from mechunits.units.lean_registry import REGISTRY
from mechunits.units.measures import NO_UNITS, Operator, Term, Units, measure
from mechunits.units.operands import plain_number, term_of, units_of
from mechunits.units.products import scales_plainly

if TYPE_CHECKING:
    from mechunits.units.unit import Unit

    PintQuantity = Any  # pint's own annotations are generic in the magnitude, and partly missing
else:
    PintQuantity = pint.UnitRegistry.Quantity

PLAIN = (float, int)


def make(magnitude: Any, units: Units) -> "Quantity":
    """A quantity from parts that need no checking."""
    quantity = object.__new__(Quantity)
    quantity._magnitude = magnitude
    quantity._units = units
    return quantity


def _later(module: str) -> Any:
    """A module that is built on this one, such as the display rules."""
    return import_module(f"mechunits.units.{module}")


def _operator(
    rule: Callable[[Term, Term], Any], reflected: bool = False
) -> Callable[..., "Quantity"]:
    def method(self: "Quantity", other: Any) -> Any:
        own = self._magnitude, self._units
        term = (other._magnitude, other._units) if type(other) is Quantity else term_of(other)
        if term is None:
            return NotImplemented
        return make(*(rule(term, own) if reflected else rule(own, term)))

    return method


def _comparison(operation: Operator) -> Callable[..., Any]:
    def method(self: "Quantity", other: Any) -> Any:
        term = term_of(other)
        own = self._magnitude, self._units
        return sums.compare(operation, own, term) if term else NotImplemented

    return method


class Quantity(PintQuantity):  # type: ignore[misc]
    """A pint quantity whose ratios cancel, whose comparisons are fair and which prints well."""

    _REGISTRY = REGISTRY
    _magnitude: Any
    _units: Units

    def __new__(cls, value: Any, units: Any = None) -> "Quantity":
        if isinstance(value, str):
            typed: Quantity = _later("reading").Q(value, units)
            return typed
        term = term_of(value)
        if term is None:
            raise UnitError(f"{value!r} is not a number")
        if units is None:
            return make(term[0], term[1] or NO_UNITS)
        target = units_of(units)
        return make(term[0] if term[1] is None else convert(term[0], term[1], target), target)

    def __reduce__(self) -> tuple[Any, ...]:
        return _later("registry").unpickled, (self._magnitude, self._units)

    def __getattr__(self, name: str) -> Any:
        # pint hands unknown names to the magnitude, and sympy would then drop the unit.
        if name.startswith("_") or (name.startswith("is_") and is_sympy(self._magnitude)):
            raise AttributeError(name)
        if name == "to_numpy" and "matplotlib.units" in sys.modules:
            _later("plotting").register()  # it asks for this just before it looks for a converter
        return _later("arrays").item_method(self, name) or super().__getattr__(name)

    @property
    def units(self) -> "Unit":
        """The unit that the magnitude is in."""
        return REGISTRY.Unit(self._units)  # type: ignore[return-value]

    @property
    def dimensionless(self) -> bool:
        """Whether this is a plain number, a ratio or an angle."""
        return not measure(self._units).dimension

    def to(self, other: Any = None) -> "Quantity":
        """The same quantity in another unit."""
        units = NO_UNITS if other is None else units_of(other)
        return make(convert(self._magnitude, self._units, units), units)

    def _convert_magnitude_not_inplace(self, other: Units) -> Any:
        return convert(self._magnitude, self._units, other)

    _convert_magnitude = _convert_magnitude_not_inplace

    def __mul__(self, other: Any) -> "Quantity":
        if type(other) in PLAIN and type(self._magnitude) in PLAIN and scales_plainly(self._units):
            return make(self._magnitude * other, self._units)
        return self._times_unit(other) if isinstance(other, PlainUnit) else self._times(other)

    def __truediv__(self, other: Any) -> "Quantity":
        if type(other) in PLAIN and type(self._magnitude) in PLAIN and scales_plainly(self._units):
            return make(self._magnitude / other, self._units)
        return self._over_unit(other) if isinstance(other, PlainUnit) else self._over(other)

    def __rmul__(self, other: Any) -> "Quantity":
        return self * other if type(other) in PLAIN else self._times_reflected(other)

    _times, _times_unit = _operator(products.multiply), _operator(products.times_unit)
    _over, _over_unit = _operator(products.divide), _operator(products.over_unit)
    _times_reflected = _operator(products.multiply, reflected=True)
    __rtruediv__ = _operator(products.divide, reflected=True)
    __add__, __radd__ = _operator(sums.add), _operator(sums.add, reflected=True)
    __sub__, __rsub__ = _operator(sums.subtract), _operator(sums.subtract, reflected=True)

    def __pow__(self, other: Any) -> "Quantity":
        exponent = other if type(other) in PLAIN else plain_number(other, "an exponent")
        if isinstance(exponent, np.ndarray) or (is_sympy(exponent) and exponent.free_symbols):
            base = plain_number(self, "the base of a varying exponent")
            return make(sums.combine(operator.pow, base, exponent), NO_UNITS)
        return make(*products.power(self._magnitude, self._units, exponent))

    def __rpow__(self, other: Any) -> Any:
        return sums.combine(operator.pow, other, plain_number(self, "an exponent"))

    def __floordiv__(self, other: Any) -> "Quantity":
        return make(whole(plain_number(self / other, "the quotient of //"), "floor"), NO_UNITS)

    def __mod__(self, other: Any) -> "Quantity":
        whole_parts: Quantity = (self // other) * other
        return self - whole_parts

    def __divmod__(self, other: Any) -> tuple["Quantity", "Quantity"]:
        return self // other, self % other

    # Quantities are immutable: `a += b` must not change another name for `a`.
    __iadd__, __isub__, __imul__, __itruediv__ = __add__, __sub__, __mul__, __truediv__
    __ipow__, __ifloordiv__, __imod__ = __pow__, __floordiv__, __mod__

    def __neg__(self) -> "Quantity":
        return make(-self._magnitude, self._units)

    def __abs__(self) -> "Quantity":
        return make(abs(self._magnitude), self._units)

    def __round__(self, ndigits: int | None = None) -> Any:
        return _later("rounding").nearest(self, ndigits)

    def __ceil__(self) -> Any:
        return _later("rounding").ceil(self)

    def __floor__(self) -> Any:
        return _later("rounding").floor(self)

    def __float__(self) -> float:
        return float(plain_number(self, "the argument of float() or of a math function"))

    def __int__(self) -> int:
        number = plain_number(self, "the argument of int()")
        return int(whole(number, "floor" if number >= 0 else "ceil"))

    __lt__, __le__ = _comparison(operator.lt), _comparison(operator.le)
    __gt__, __ge__ = _comparison(operator.gt), _comparison(operator.ge)
    _equals = _comparison(operator.eq)

    def __eq__(self, other: object) -> Any:
        try:
            return self._equals(other)
        except UnitError:
            return False

    def __ne__(self, other: object) -> Any:
        same = self == other
        return ~same if isinstance(same, np.ndarray) else not same

    def __hash__(self) -> int:
        value = si_conversion(self._units)(self._magnitude)
        value = float(f"{value:.12g}") if isinstance(value, float) else value
        dimension = measure(self._units).dimension
        return hash((value, dimension) if dimension else value)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        """np.array([1 * m, 2 * m]) holds the quantities; pint would read 30° as the integer 0."""
        if not self._units:
            return np.array(self._magnitude, dtype)
        if np.ndim(self._magnitude):
            return super().__array__(dtype)
        if dtype not in (None, object):
            return np.array(float(self), dtype)
        holder = np.empty(1, object)
        holder[0] = self
        return holder.reshape(())

    def __matmul__(self, other: Any) -> Any:
        return np.matmul(self, other)

    def __rmatmul__(self, other: Any) -> Any:
        return np.matmul(other, self)

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        if method != "__call__":
            return NotImplemented
        name = "" if options else ufunc.__name__
        if name in _UNARY_UFUNCS:
            return _UNARY_UFUNCS[name](self)
        if name in _BINARY_UFUNCS:
            side = int(inputs[0] is not self)
            return getattr(self, f"__{_BINARY_UFUNCS[name][side]}__")(inputs[1 - side])
        return numpy_wrap("ufunc", ufunc, inputs, options, ())  # type: ignore[no-untyped-call]

    def __array_function__(self, function: Any, types: Any, args: Any, options: Any) -> Any:
        return _later("arrays").call(function, args, options)

    def _sympy_(self) -> Any:
        if self._units:
            raise import_module("sympy").SympifyError(self)
        return exact(self._magnitude)

    def __format__(self, spec: str) -> str:
        return str(_later("presentation").formatted(self, spec))

    def __str__(self) -> str:
        return format(self)

    def _repr_latex_(self) -> str:
        return f"${self:L}$"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))

    __repr__ = __str__
    _repr_html_ = None


# numpy's operators follow our rules; its other functions follow pint's.
_BINARY_UFUNCS = {
    "add": ("add", "radd"), "subtract": ("sub", "rsub"), "multiply": ("mul", "rmul"),
    "divide": ("truediv", "rtruediv"), "power": ("pow", "rpow"), "equal": ("eq", "eq"),
    "not_equal": ("ne", "ne"), "less": ("lt", "gt"), "greater": ("gt", "lt"),
    "less_equal": ("le", "ge"), "greater_equal": ("ge", "le"),
}  # fmt: skip
_UNARY_UFUNCS: dict[str, Callable[[Any], Any]] = {
    "ceil": math.ceil,
    "floor": math.floor,
    "sqrt": lambda x: x**0.5,
    "cbrt": lambda x: np.sign(x.magnitude) * abs(x) ** (1 / 3),
}
