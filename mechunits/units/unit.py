"""Our pint unit, which makes our quantities: ``4 * kN / m``."""

from importlib import import_module
from typing import TYPE_CHECKING, Any, overload

import pint
from pint.facets.plain import PlainUnit

from mechunits.errors import UnitError
from mechunits.units import products
from mechunits.units.lean_registry import REGISTRY
from mechunits.units.measures import Units, as_differences, exact_power
from mechunits.units.operands import term_of, units_of
from mechunits.units.quantity import PLAIN, Quantity, make
from mechunits.units.unit_names import latex_of, text_of

if TYPE_CHECKING:
    PintUnit = Any  # pint's own annotations are partly missing
else:
    PintUnit = pint.UnitRegistry.Unit


class Unit(PintUnit):  # type: ignore[misc]
    """A pint unit. Inside a compound unit, °C and °F are steps of temperature."""

    _REGISTRY = REGISTRY
    _units: Units
    __array_ufunc__ = None  # so that `array * kN` comes to __rmul__

    def __init__(self, units: Any) -> None:
        self._units = units if type(units) is Units else units_of(units)

    def __reduce__(self) -> tuple[Any, ...]:
        return import_module("mechunits.units.registry").unpickled, (None, self._units)

    @overload
    def __mul__(self, other: Quantity | float) -> Quantity: ...
    @overload
    def __mul__(self, other: "Unit") -> "Unit": ...
    def __mul__(self, other: Any) -> Any:
        if isinstance(other, PlainUnit):
            return Unit(products.unit_product(self._units, units_of(other), 1))
        return self.__rmul__(other)

    def __rmul__(self, other: Any) -> Quantity:
        if type(other) in PLAIN and products.scales_plainly(self._units):
            return make(other, self._units)
        term = term_of(other)
        return make(*products.times_unit(term, (1, self._units))) if term else NotImplemented

    @overload
    def __truediv__(self, other: Quantity | float) -> Quantity: ...
    @overload
    def __truediv__(self, other: "Unit") -> "Unit": ...
    def __truediv__(self, other: Any) -> Any:
        if isinstance(other, PlainUnit):
            return Unit(products.unit_product(self._units, units_of(other), -1))
        return make(1, as_differences(self._units)).__truediv__(other)

    def __rtruediv__(self, other: Any) -> Quantity:
        term = term_of(other)
        return make(*products.over_unit(term, (1, self._units))) if term else NotImplemented

    def __pow__(self, other: float) -> "Unit":
        return Unit(products.unit_power(self._units, exact_power(other)))

    def __neg__(self) -> Quantity:
        return make(-1, self._units)

    def __eq__(self, other: object) -> Any:
        if not isinstance(other, PlainUnit | str):
            return make(1, self._units) == other
        try:
            return self._units == units_of(other)
        except UnitError:
            return False

    def __hash__(self) -> int:
        return hash(self._units)

    def _sympy_(self) -> Any:
        raise import_module("sympy").SympifyError(self)

    def __format__(self, spec: str) -> str:
        if spec in ("L", "~L"):
            return latex_of(self._units)
        return text_of(self._units) if spec in ("", "~P") else str(super().__format__(spec))

    def __str__(self) -> str:
        return format(self)

    __repr__ = __str__
