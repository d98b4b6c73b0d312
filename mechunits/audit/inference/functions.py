"""How the usual functions of Python, numpy and Excel treat units, by lower-case name."""

from collections.abc import Callable

from mechunits.audit.findings import Fault
from mechunits.audit.inference import arithmetic, values
from mechunits.audit.inference.checker import PURE, Checker
from mechunits.audit.inference.literals import coefficient
from mechunits.audit.inference.measures import DEGREE, NUMBER, ONE, Measure, shared
from mechunits.audit.inference.values import UNKNOWN, Value

Behaviour = Callable[[Checker, str, list[Value]], Value]

_RADIANS = Value((ONE,), "plain", unit="rad")
_DEGREES = Value((DEGREE,), "plain", unit="deg")


def apply(checker: Checker, name: str, arguments: list[Value]) -> Value:
    """The result of a function, which is unknown for one that is not listed."""
    behaviour = BEHAVIOURS.get(name)
    return behaviour(checker, name, arguments) if behaviour and arguments else UNKNOWN


def _kept(checker: Checker, name: str, arguments: list[Value]) -> Value:
    value = arguments[0]
    return values.BARE if value.form == "literal" else value._replace(number=None)


def _differenced(checker: Checker, name: str, arguments: list[Value]) -> Value:
    value = _kept(checker, name, arguments)
    return value._replace(traits=value.traits & ~values.ABSOLUTE)


def _rounded(checker: Checker, name: str, arguments: list[Value]) -> Value:
    value = _kept(checker, name, arguments)
    if value.form == "plain" and value.traits & values.UNCANCELLED and len(arguments) == 1:
        return checker.match(value, coefficient(1), "taken as the same when rounding")
    # ceil(L / 2) may count bays of 2 m.
    return value if value.times is None else arithmetic.with_reading(value, ONE)


def _compared(checker: Checker, name: str, arguments: list[Value]) -> Value:
    return checker.match_all(arguments, f"compared in {name}()")._replace(number=None)


def _added(checker: Checker, name: str, arguments: list[Value]) -> Value:
    total = checker.match_all(arguments, f"added in {name}()")
    return values.BARE if total.form == "literal" else total._replace(number=None)


def _first_two(checker: Checker, name: str, arguments: list[Value]) -> Value:
    return _kept(checker, name, [_compared(checker, name, arguments[:2])])


def _tested(checker: Checker, name: str, arguments: list[Value]) -> Value:
    _first_two(checker, name, arguments)
    return UNKNOWN


def _power_of(exponent: float) -> Behaviour:
    return lambda checker, _, arguments: checker.power(arguments[0], coefficient(exponent))


def _power(checker: Checker, name: str, arguments: list[Value]) -> Value:
    return checker.power(*arguments) if len(arguments) == 2 else UNKNOWN


def _product(checker: Checker, name: str, arguments: list[Value]) -> Value:
    result = arguments[0]
    for factor in arguments[1:]:
        result = checker.multiply(result, factor)
    return result._replace(number=None)


def _of_pure_number(checker: Checker, name: str, arguments: list[Value]) -> Value:
    checker.require_pure(arguments[0], f"the argument of {name}()")
    return PURE._replace(unit="-")


def _of_angle(checker: Checker, name: str, arguments: list[Value]) -> Value:
    """In a design, an angle with no unit that is a whole number past 2π was meant in degrees."""
    angle, size = arguments[0], abs(arguments[0].number or 0)
    is_typed = angle.form in ("literal", "bare") and len(angle.sources) <= 1
    if checker.systems and is_typed and 7 <= size <= 360 and size % 0.5 == 0:
        message = (
            f"{name}() takes radians, but is given {angle.number:g}, which looks like degrees."
        )
        checker.report(Fault("degrees-as-radians", message, "Convert the angle with radians()."))
        return UNKNOWN
    return _of_pure_number(checker, name, arguments)


def _arc(checker: Checker, name: str, arguments: list[Value]) -> Value:
    if name.endswith("2"):
        _first_two(checker, name, arguments)
    else:
        checker.require_pure(arguments[0], f"the argument of {name}()")
    return _RADIANS._replace(form="quantity") if arguments[0].carries_unit else _RADIANS


def _angle_conversion(start: Value, end: Value) -> Behaviour:
    def convert(checker: Checker, name: str, arguments: list[Value]) -> Value:
        angle = arguments[0]
        if angle.carries_unit:
            return end._replace(form="quantity")
        # A pure number of unstated kind may well be in degrees.
        if angle.unit or angle.dimension != NUMBER or not shared(angle.readings, (ONE,)):
            checker.require(angle, start, f"The argument of {name}()")
        return end

    return convert


def _counted(checker: Checker, name: str, arguments: list[Value]) -> Value:
    return Value((Measure(NUMBER),), "literal")


_GROUPS: dict[str, Behaviour] = {
    "abs fabs absolute float float64 array asarray copy sort sorted cumsum copysign negative "
    "transpose ravel flatten reshape squeeze norm percentile quantile large small": _kept,
    "diff ptp std stdev": _differenced,
    "round around rint int ceil floor trunc roundup rounddown": _rounded,
    "min max minimum maximum amin amax nanmin nanmax fmin fmax clip median": _compared,
    "sum fsum nansum mean nanmean average hypot": _added,
    "linspace arange mod fmod remainder mround ceiling ceiling.math floor.math": _first_two,
    "isclose allclose": _tested,
    "sqrt": _power_of(0.5),
    "cbrt": _power_of(1 / 3),
    "square": _power_of(2),
    "pow power": _power,
    "multiply dot cross outer product sumproduct trapz trapezoid": _product,
    "sin cos tan cot sec csc": _of_angle,
    "sinh cosh tanh exp expm1 log log2 log10 log1p ln": _of_pure_number,
    "asin acos atan atan2 arcsin arccos arctan arctan2": _arc,
    "radians deg2rad": _angle_conversion(_DEGREES, _RADIANS),
    "degrees rad2deg": _angle_conversion(_RADIANS, _DEGREES),
    "len count counta countif sign": _counted,
}
BEHAVIOURS = {name: behaviour for names, behaviour in _GROUPS.items() for name in names.split()}
