"""The one registry, `u`, and its `Quantity` and `Unit`: pint's, with engineers' arithmetic."""

import math
import operator
from collections.abc import Callable
from fractions import Fraction
from importlib import import_module
from typing import TYPE_CHECKING, Any, overload

import numpy as np
import pint
from pint.compat import fully_qualified_name, upcast_type_map
from pint.facets.numpy.numpy_func import numpy_wrap

from mechunits.errors import UnitError
from mechunits.units import products, sums
from mechunits.units.adoption import foreign_term
from mechunits.units.conversion import convert, si_conversion
from mechunits.units.exactness import exact, is_sympy
from mechunits.units.lean_registry import REGISTRY
from mechunits.units.measures import NO_UNITS, Units, as_differences, exact_power, measure
from mechunits.units.mismatch import DimensionError, mismatch
from mechunits.units.unit_names import latex_of, text_of

if TYPE_CHECKING:
    # pint's own annotations are generic in the magnitude and partly missing.
    PintQuantity = PintUnit = Any
else:
    PintQuantity, PintUnit = pint.UnitRegistry.Quantity, pint.UnitRegistry.Unit

_PLAIN = (float, int)
_new = object.__new__


def make(magnitude: Any, units: Units) -> "Quantity":
    """A quantity from parts that need no checking."""
    quantity = _new(Quantity)
    quantity._magnitude = magnitude
    quantity._units = units
    return quantity


def units_of(unit: Any) -> Units:
    """The units of a unit, a quantity or typed text."""
    if isinstance(unit, Unit | Quantity):
        return unit._units
    if isinstance(unit, Units):
        return unit
    if isinstance(unit, str):
        from mechunits.units.unit_reading import script_units

        return script_units(unit)
    term = term_of(unit)
    if term is None or (term[1] is None and unit != 1):
        raise UnitError(f"{unit!r} is not a unit", "Use a unit such as kN, or its name as text.")
    return term[1] or NO_UNITS


def term_of(value: Any) -> sums.Term | None:
    """An operand's magnitude and units, or None if it is no kind of number."""
    if isinstance(value, Quantity):
        return value._magnitude, value._units
    if isinstance(value, Unit):
        return 1, value._units
    if isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.dtype == object):
        return _stacked(value)
    if isinstance(value, float | int | complex | np.ndarray | np.number) or is_sympy(value):
        return value, None
    if isinstance(value, Fraction):
        return float(value), None
    return foreign_term(value)


def _stacked(items: Any) -> sums.Term | None:
    """A list of numbers or of quantities as one array, in the first unit among them."""
    terms = [term for item in items if (term := term_of(item)) is not None]
    if len(terms) < len(items):
        return None
    units = next((units for _, units in terms if units is not None), None)
    if units is None:
        return np.array([magnitude for magnitude, _ in terms]), None
    return np.array([sums.expressed_in(term, units) for term in terms]), units


def _presentation() -> Any:
    """Showing a quantity needs the display rules, which are built on this module."""
    return import_module("mechunits.units.presentation")


def _multiply(left: sums.Term | None, right: sums.Term | None, sign: int) -> Any:
    if left is None or right is None:
        return NotImplemented
    (a, a_units), (b, b_units) = left, right
    if b_units is None:
        units, rescale = products.scaled_units(a_units or NO_UNITS, b, sign)
    elif a_units is None and sign == 1:
        units, rescale = products.scaled_units(b_units, a, sign)
    else:
        units, rescale = products.product(a_units or NO_UNITS, b_units, sign)
        if rescale and sign == 1:
            products.query_pi_with_turns(a, b_units)
            products.query_pi_with_turns(b, a_units or NO_UNITS)
    operation = operator.mul if sign == 1 else operator.truediv
    plain = type(a) in _PLAIN and type(b) in _PLAIN
    magnitude = operation(a, b) if plain else sums.combine(operation, a, b)
    return make(rescale(magnitude) if rescale else magnitude, units)


def _attach(term: sums.Term | None, unit: "Unit", sign: int) -> Any:
    """A number or quantity times unit^sign: how 20 * degC and 12e-6 / degC are written."""
    if term is None:
        return NotImplemented
    magnitude, units = term
    if not units and sign == 1:
        return make(magnitude, unit._units)
    if sign == -1 and units and measure(units).zero is not None is not measure(unit._units).zero:
        return make(convert(magnitude, units, unit._units), NO_UNITS)
    return _multiply((magnitude, units or NO_UNITS), (1, as_differences(unit._units)), sign)


def _add(operation: sums.Operator, left: sums.Term | None, right: sums.Term | None) -> Any:
    return make(*sums.add(operation, left, right)) if left and right else NotImplemented


def _comparison(operation: sums.Operator) -> Callable[[Any, Any], Any]:
    def method(self: Any, other: Any) -> Any:
        left, right = term_of(self), term_of(other)
        return sums.compare(operation, left, right) if left and right else NotImplemented

    return method


class Quantity(PintQuantity):  # type: ignore[misc]
    """A pint quantity whose ratios cancel, whose comparisons are fair and which prints well."""

    _REGISTRY = REGISTRY
    _magnitude: Any
    _units: Units

    def __new__(cls, value: Any, units: Any = None) -> "Quantity":
        if isinstance(value, str):
            from mechunits.units.reading import Q

            return Q(value, units)
        term = term_of(value)
        if term is None:
            raise UnitError(f"{value!r} is not a number")
        if units is None:
            return make(term[0], term[1] or NO_UNITS)
        target = units_of(units)
        return make(term[0] if term[1] is None else convert(term[0], term[1], target), target)

    if TYPE_CHECKING:

        def __init__(self, value: Any, units: Any = None) -> None: ...

    def __reduce__(self) -> tuple[Any, ...]:
        return make, (self._magnitude, self._units)

    def __getattr__(self, name: str) -> Any:
        # pint hands unknown names to the magnitude, and sympy would then drop the unit.
        if name.startswith("_") or (name.startswith("is_") and is_sympy(self._magnitude)):
            raise AttributeError(name)
        return super().__getattr__(name)

    def _sympy_(self) -> Any:
        if self._units:
            raise import_module("sympy").SympifyError(self)
        return exact(self._magnitude)

    @property
    def units(self) -> "Unit":
        """The unit that the magnitude is in."""
        return Unit(self._units)

    @property
    def dimensionless(self) -> bool:
        """Whether this is a plain number, a ratio or an angle."""
        return not measure(self._units).dimension

    def to(self, other: Any = None) -> "Quantity":
        """The same quantity in another unit."""
        units = NO_UNITS if other is None else units_of(other)
        return make(convert(self._magnitude, self._units, units), units)

    def m_as(self, units: Any) -> Any:
        """The magnitude in another unit."""
        return convert(self._magnitude, self._units, units_of(units))

    def _convert_magnitude_not_inplace(self, other: Units) -> Any:
        return convert(self._magnitude, self._units, other)

    _convert_magnitude = _convert_magnitude_not_inplace

    def __mul__(self, other: Any) -> "Quantity":
        if type(other) in _PLAIN and type(self._magnitude) in _PLAIN:
            if products.scales_plainly(self._units):
                return make(self._magnitude * other, self._units)
        elif type(other) is Unit:
            return _attach((self._magnitude, self._units), other, 1)
        return _multiply((self._magnitude, self._units), term_of(other), 1)

    def __truediv__(self, other: Any) -> "Quantity":
        if type(other) in _PLAIN and type(self._magnitude) in _PLAIN:
            if products.scales_plainly(self._units):
                return make(self._magnitude / other, self._units)
        elif type(other) is Unit:
            return _attach((self._magnitude, self._units), other, -1)
        return _multiply((self._magnitude, self._units), term_of(other), -1)

    def __rmul__(self, other: Any) -> "Quantity":
        if type(other) in _PLAIN:
            return self * other
        return _multiply(term_of(other), (self._magnitude, self._units), 1)

    def __rtruediv__(self, other: Any) -> "Quantity":
        return _multiply(term_of(other), (self._magnitude, self._units), -1)

    def __add__(self, other: Any) -> "Quantity":
        return _add(operator.add, (self._magnitude, self._units), term_of(other))

    def __radd__(self, other: Any) -> "Quantity":
        return _add(operator.add, term_of(other), (self._magnitude, self._units))

    def __sub__(self, other: Any) -> "Quantity":
        return _add(operator.sub, (self._magnitude, self._units), term_of(other))

    def __rsub__(self, other: Any) -> "Quantity":
        return _add(operator.sub, term_of(other), (self._magnitude, self._units))

    def __pow__(self, other: Any) -> "Quantity":
        exponent = other if type(other) in _PLAIN else plain_number(other, "an exponent")
        if np.ndim(exponent) or (is_sympy(exponent) and exponent.free_symbols):
            base = plain_number(self, "the base of a varying exponent")
            return make(sums.combine(operator.pow, base, exponent), NO_UNITS)
        power = exact_power(exponent)
        units, rescale = products.power_base(self._units, power)
        base = rescale(self._magnitude) if rescale else self._magnitude
        if isinstance(base, np.ndarray) and base.dtype.kind in "iu":
            base = base.astype(float)  # (6000 mm)**5 overflows an integer array
        return make(sums.combine(operator.pow, base, exponent), products.unit_power(units, power))

    def __rpow__(self, other: Any) -> Any:
        return sums.combine(operator.pow, other, plain_number(self, "an exponent"))

    def __floordiv__(self, other: Any) -> "Quantity":
        return make(whole(plain_number(self / other, "the quotient of //"), "floor"), NO_UNITS)

    def __mod__(self, other: Any) -> "Quantity":
        return self - (self // other) * other

    def __divmod__(self, other: Any) -> tuple["Quantity", "Quantity"]:
        return self // other, self % other

    # Quantities are immutable: `a += b` must not change another name for `a`.
    __iadd__, __isub__, __imul__, __itruediv__ = __add__, __sub__, __mul__, __truediv__
    __ipow__, __ifloordiv__, __imod__ = __pow__, __floordiv__, __mod__

    def __neg__(self) -> "Quantity":
        return make(-self._magnitude, self._units)

    def __abs__(self) -> "Quantity":
        return make(abs(self._magnitude), self._units)

    def __round__(self, ndigits: int | None = None) -> "Quantity":
        shown = _presentation().settled(self)
        rounder: Any = np.round if isinstance(shown._magnitude, np.ndarray) else round
        digits = () if ndigits is None else (ndigits,)
        return make(rounder(shown._magnitude, *digits), shown._units)

    def __ceil__(self) -> Any:
        return import_module("mechunits.units.functions").ceil(self)

    def __floor__(self) -> Any:
        return import_module("mechunits.units.functions").floor(self)

    def __float__(self) -> float:
        return float(plain_number(self, "the argument of float() or of a math function"))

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

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        if method != "__call__":
            return NotImplemented
        if ufunc.__name__ in _UFUNCS and not options:
            first = inputs[0] if isinstance(inputs[0], Quantity | Unit) else Quantity(inputs[0])
            return _UFUNCS[ufunc.__name__](first, *inputs[1:])
        return numpy_wrap("ufunc", ufunc, inputs, options, ())  # type: ignore[no-untyped-call]

    def __array_function__(self, function: Any, types: Any, args: Any, options: Any) -> Any:
        return numpy_wrap("function", function, args, options, ())  # type: ignore[no-untyped-call]

    def __format__(self, spec: str) -> str:
        return str(_presentation().formatted(self, spec))

    def __str__(self) -> str:
        return format(self)

    __repr__ = __str__

    def _repr_latex_(self) -> str:
        return f"${self:L}$"

    _repr_html_ = None

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))


class Unit(PintUnit):  # type: ignore[misc]
    """A pint unit that makes our quantities: ``4 * kN / m``."""

    _REGISTRY = REGISTRY
    _units: Units
    __array_ufunc__ = None  # so that `array * kN` comes to __rmul__

    def __init__(self, units: Any) -> None:
        self._units = units if type(units) is Units else units_of(units)

    def __reduce__(self) -> tuple[Any, ...]:
        return Unit, (self._units,)

    @overload
    def __mul__(self, other: "Unit") -> "Unit": ...
    @overload
    def __mul__(self, other: Quantity | float) -> Quantity: ...
    def __mul__(self, other: Any) -> Any:
        if isinstance(other, PintUnit):
            return Unit(products.unit_product(self._units, units_of(other), 1))
        return self.__rmul__(other)

    def __rmul__(self, other: Any) -> Quantity:
        if type(other) in _PLAIN:
            return make(other, self._units)
        return _attach(term_of(other), self, 1)

    @overload
    def __truediv__(self, other: "Unit") -> "Unit": ...
    @overload
    def __truediv__(self, other: Quantity | float) -> Quantity: ...
    def __truediv__(self, other: Any) -> Any:
        if isinstance(other, PintUnit):
            return Unit(products.unit_product(self._units, units_of(other), -1))
        return _multiply((1, as_differences(self._units)), term_of(other), -1)

    def __rtruediv__(self, other: Any) -> Quantity:
        return _attach(term_of(other), self, -1)

    def __pow__(self, other: float) -> "Unit":
        return Unit(products.unit_power(self._units, exact_power(other)))

    def __eq__(self, other: object) -> Any:
        if isinstance(other, PintUnit):
            return self._units == units_of(other)
        return self._units == other if isinstance(other, str) else make(1, self._units) == other

    def __hash__(self) -> int:
        return hash(self._units)

    def __format__(self, spec: str) -> str:
        if spec in ("L", "~L"):
            return latex_of(self._units)
        return text_of(self._units) if spec in ("", "~P") else str(super().__format__(spec))

    def __str__(self) -> str:
        return format(self)

    __repr__ = __str__


def plain_number(value: Any, role: str) -> Any:
    """The number that a dimensionless value stands for, with angles in radians."""
    term = term_of(value)
    if term is None:
        raise UnitError(f"{role} must be a number, not {value!r}")
    magnitude, units = term
    if not units:
        return magnitude
    if measure(units).dimension:
        error: DimensionError = mismatch(role + " must be {1}, not {0}", units, NO_UNITS)
        error.fix = f"Divide it by its unit first, as in x / ({Unit(units):~C})."
        raise error
    return si_conversion(units)(magnitude)


def whole(number: Any, direction: str) -> Any:
    """The "ceil" or "floor" of a number, unmoved by round-off: 2.1 / 0.3 is 7, not 8."""
    if is_sympy(number):
        return getattr(import_module("sympy"), direction.replace("ceil", "ceiling"))(number)
    nearest = np.rint(number)
    snapped = np.where(abs(number - nearest) <= 1e-12 * abs(nearest), nearest, number)
    return getattr(np if snapped.ndim else math, direction)(snapped)


_UFUNCS: dict[str, Callable[..., Any]] = {
    "multiply": operator.mul, "divide": operator.truediv, "add": operator.add,
    "subtract": operator.sub, "power": operator.pow, "sqrt": lambda x: x**0.5,
    "cbrt": lambda x: np.sign(x._magnitude) * abs(x) ** (1 / 3), "less": operator.lt,
    "less_equal": operator.le, "greater": operator.gt, "greater_equal": operator.ge,
    "ceil": math.ceil, "floor": math.floor,
}  # fmt: skip

u: Any = REGISTRY
u.Quantity, u.Unit = Quantity, Unit
# Quantities of other registries then leave mixed arithmetic to ours.
upcast_type_map[fully_qualified_name(Quantity)] = Quantity
