"""Products and powers. They cannot clash, so they only work out what is known of the result."""

import math
import operator
import re
from collections.abc import Callable

from mechunits.audit.inference import measures, values
from mechunits.audit.inference.literals import coefficient, literal
from mechunits.audit.inference.measures import NUMBER, ONE, Measure, Readings, close, product
from mechunits.audit.inference.values import LASTING, LOOSE, Value, sources_of, unknown_like

_STRENGTH_UNITS = (1e6, 6894.757)  # design codes take the root of a strength in MPa or psi
_ROOTED_IN_RULES_OF_THUMB = (measures.LENGTH, measures.FORCE, measures.PRESSURE, measures.TIME)


def constant(
    operation: Callable[[float, float], float], first: float | None, second: float | None
) -> float | None:
    """The result of an operation on two constants, if it is an ordinary number."""
    if first is None or second is None:
        return None
    try:
        result = operation(first, second)
    except (ArithmeticError, ValueError):
        return None
    return result if math.isfinite(result) else None


def multiplied(first: Value, second: Value, sign: int = 1) -> Value:
    """The product, or with sign −1 the quotient."""
    number = constant(operator.mul if sign > 0 else operator.truediv, first.number, second.number)
    if first.carries_unit or second.carries_unit:
        return _quantity_product(first, second, sign, number)
    sources = sources_of(first, second)
    if not first.readings or not second.readings:
        return unknown_like(first, second)._replace(number=number, sources=sources)
    if sign < 0 and _is_span_limit(first, second):
        second = coefficient(second.number)
    if first.form == "literal" and sign > 0 and 0 < abs(first.number or 1) < 1:
        first = with_reading(first, ONE)  # 0.001 * L may be a tolerance
    readings = product(first.readings, second.readings, sign)
    traits = _product_traits(first, second, sign, readings)
    if first.form == second.form == "literal":
        return Value(readings, "literal", number, traits)
    times, powers = _multiplier(first, second, sign), values.powers_of(first, second, sign)
    return Value(readings, "plain", number, traits, "", sources, times, powers)


def raised(base: Value, exponent: float | None) -> Value:
    """A power, whose exponent is None if it is not constant."""
    number = constant(math.pow, base.number, exponent)
    if base.form == "literal":
        return values.BARE if number is None else _literal_power(base, exponent or 0, number)
    if exponent is None or abs(exponent) > 12 or not base.readings:
        pure = base.readings == (ONE,) and not base.traits & LOOSE
        unknown = unknown_like(base)._replace(number=number, sources=base.sources)
        return Value((ONE,), base.form) if pure else unknown
    readings = product((ONE,), base.readings, exponent)
    traits = base.traits & LASTING | (LOOSE if base.traits & values.EMPIRICAL else 0)
    if base.carries_unit or exponent == round(exponent):
        unit = f"{base.unit}**{exponent:g}" if base.form == "unit" else ""
        powers = values.powers_of(values.UNKNOWN, base, exponent)
        result = Value(readings, base.form, number, traits, unit, base.sources, None, powers)
    else:
        result = _plain_root(base, exponent, readings)
    if exponent == 0.5 and result.dimension == measures.RATE:  # as √(k/m)
        return result._replace(traits=result.traits | values.RADIANS)
    return result


def literal_sum(first: Value, second: Value, number: float | None) -> Value:
    """1 + 0.35 is as pure as its terms; 300 + 50 may be a length."""
    if all(v.readings[:1] == (ONE,) and not v.traits & LOOSE for v in (first, second)):
        return coefficient(number)
    return values.BARE if number is None else literal(number)


def _literal_power(base: Value, exponent: float, number: float) -> Value:
    if base.number == 10:
        return literal(number)
    # In w * 6**2 / 8, the 6 is a span: nobody writes a coefficient so.
    is_size = exponent in (2, 3, 4) and not base.traits & values.PI
    traits = base.traits | (LOOSE if is_size and base.readings[:1] == (ONE,) else 0)
    return Value(product((ONE,), base.readings, exponent), "literal", number, traits)


def _plain_root(base: Value, exponent: float, readings: Readings) -> Value:
    """A fractional power of a float. Where it leaves fractions, the formula may be empirical."""
    if base.traits & values.GRADED:
        return Value(form="plain")
    root = Value(readings, "plain", None, base.traits & LASTING, "", base.sources)
    if any(all(power == round(power) for power in r.dimension) for r in readings):
        return root
    is_strength = base.dimension == measures.PRESSURE and len(base.readings) == 1
    if exponent == 0.5 and is_strength:
        if any(close(base.readings[0].scale, scale) for scale in _STRENGTH_UNITS):
            return Value(base.readings, "plain", None, values.EMPIRICAL)
    elif exponent == 0.5 and not base.unit and base.dimension not in _ROOTED_IN_RULES_OF_THUMB:
        return root
    return Value(form="plain")


def _quantity_product(first: Value, second: Value, sign: int, number: float | None) -> Value:
    """Beside a quantity, every float is a pure number, whatever its label says."""
    left, right = (_as_operand(value) for value in (first, second))
    readings = product(left.readings, right.readings, sign)
    traits = _product_traits(left, right, sign, readings) & ~values.UNCANCELLED
    is_unit = first.form == second.form == "unit"
    unit = ""
    is_short = len(first.unit + second.unit) < 60
    if second.form == "unit" and is_short and (first.unit or not first.carries_unit):
        start = first.unit if first.carries_unit else ""
        divisor = (
            f"({second.unit})" if re.search(r"(?<!\*)\*(?!\*)|[/ ]", second.unit) else second.unit
        )
        unit = f"{start or '1'}/{divisor}" if sign < 0 else f"{start}*{second.unit}".lstrip("*")
    form: values.Form = "unit" if is_unit else "quantity"
    return Value(readings, form, number, traits, unit, sources_of(first, second))


def _as_operand(value: Value) -> Value:
    if value.carries_unit or value.form == "any":
        return value
    return Value((ONE,), "literal", value.number, value.traits & values.PI)


def _product_traits(first: Value, second: Value, sign: int, readings: Readings) -> int:
    traits = _inherited_traits(first, second, sign) if first.traits or second.traits else 0
    is_cancelled = readings and readings[0].dimension == NUMBER and readings[0] != ONE
    if is_cancelled and first.dimensioned and second.dimensioned:
        traits |= values.UNCANCELLED
    return traits


def _inherited_traits(first: Value, second: Value, sign: int) -> int:
    traits = (first.traits | second.traits) & LASTING
    if first.traits & second.traits & values.EMPIRICAL:
        traits |= LOOSE  # √E × √f_y is a true stress
    for one, other in ((first, second), (second, first))[: 2 if sign > 0 else 1]:
        if other.dimension == NUMBER:
            traits |= one.traits & (values.ROTATION | values.ABSOLUTE)
        elif other.dimension == measures.MOMENT and other.unit and "J" not in other.unit:
            traits |= one.traits & values.ROTATION  # a torque times a speed
    if sign < 0 and first.dimension == measures.POWER:
        traits |= second.traits & values.ROTATION  # a torque, from a power and a speed
    return traits


def _is_span_limit(length: Value, divisor: Value) -> bool:
    """Whether this is L/250 or the like, where the number is surely a pure ratio."""
    number = divisor.number if divisor.form == "literal" else None
    is_round = number is not None and 120 <= number < 1000 and number % 5 == 0
    return is_round and length.form == "plain" and length.dimension == measures.LENGTH


def _multiplier(first: Value, second: Value, sign: int) -> float | None:
    if first.form == "literal" and second.unit and sign > 0:
        return first.number
    if second.form == "literal" and first.unit:
        return constant(math.pow, second.number, sign)
    return None


def with_reading(value: Value, reading: Measure) -> Value:
    """The value, with one more way to read it."""
    return value._replace(readings=tuple(dict.fromkeys((*value.readings, reading))))
