"""Quantities as an engineer would show them: 45 MPa, 10 kN·m, 0.9 m."""

from typing import Any

import numpy as np

from mechunits.units.conversion import conversion, si_conversion
from mechunits.units.definitions import DEFINITIONS
from mechunits.units.exactness import is_sympy
from mechunits.units.foreign import as_quantity
from mechunits.units.measures import Units, units_from
from mechunits.units.numbers import number_text
from mechunits.units.registry import Quantity, make, units_of
from mechunits.units.style import Style, current_style, use_style
from mechunits.units.unit_choice import choose_units
from mechunits.units.unit_names import symbols_of, text_of

__all__ = [
    "Style", "current_style", "display_quantity", "portable_unit", "quantity_text",
    "unit_factors", "unit_text", "use_style", "written_text",
]  # fmt: skip


def display_quantity(value: Any) -> Quantity:
    """A quantity in the unit an engineer would choose; one unit for a whole array."""
    quantity = as_quantity(value)
    magnitude, own = quantity._magnitude, quantity._units
    size = si_conversion(own)(_largest(magnitude))
    units = choose_units(own, size, current_style())
    return quantity if units == own else make(conversion(own, units)(magnitude), units)


def _largest(magnitude: Any) -> float:
    """The size that the unit must suit; zero where there is none, as in algebra."""
    if is_sympy(magnitude):
        return abs(complex(magnitude)) if getattr(magnitude, "is_number", False) else 0.0
    if isinstance(magnitude, np.ndarray) and magnitude.dtype == object:
        return max(map(_largest, magnitude.flat), default=0.0)
    sizes = np.abs(np.asarray(magnitude, dtype=complex))
    return float(sizes[np.isfinite(sizes)].max(initial=0.0))


def unit_factors(unit: Any) -> tuple[tuple[str, float], ...]:
    """Each factor's symbol and exponent, in writing order: (("kN", 1), ("m", -2))."""
    return symbols_of(units_of(unit))


def unit_text(unit: Any) -> str:
    """A unit as plain text: "kN·m"."""
    return text_of(units_of(unit))


def quantity_text(value: Any) -> str:
    """A quantity as plain text in its display unit: "137.0 MPa"."""
    return written_text(display_quantity(value))


def written_text(quantity: Quantity) -> str:
    """A quantity as plain text in the unit that it has."""
    return with_unit(_magnitude_text(quantity._magnitude), text_of(quantity._units))


def with_unit(number: str, unit: str) -> str:
    """A number beside its unit; only the degree sign stands close."""
    close = not unit or unit == "°" or unit.startswith("°/")
    return f"{number}{'' if close else ' '}{unit}"


def _magnitude_text(magnitude: Any) -> str:
    if is_sympy(magnitude):
        return f"({magnitude})" if getattr(magnitude, "is_Add", False) else str(magnitude)
    if np.ndim(magnitude):
        return np.array2string(magnitude, separator=", ", formatter={"all": _magnitude_text})
    if np.iscomplexobj(magnitude):
        real, imaginary = _magnitude_text(magnitude.real), _magnitude_text(abs(magnitude.imag))
        return f"({real} {'-' if magnitude.imag < 0 else '+'} {imaginary}j)"
    return number_text(magnitude, current_style().digits)


def portable_unit(value: Any) -> tuple[Any, str]:
    """A quantity's magnitude, and its unit as text that stock pint reads alike."""
    quantity = as_quantity(value)
    units = _in_stock_units(quantity._units)
    factors = (name if power == 1 else f"{name} ** {power}" for name, power in units.items())
    return quantity.m_as(units), " * ".join(factors) or "dimensionless"


def _in_stock_units(units: Units) -> Units:
    def parts(name: str) -> dict[str, int]:
        ours = DEFINITIONS.get(name)
        return ours.reference if ours and not ours.in_stock_pint else {name: 1}

    return units_from((part, n * units[name]) for name in units for part, n in parts(name).items())
