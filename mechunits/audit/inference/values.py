"""What the audit knows about a value without computing it."""

from typing import Literal, NamedTuple

from mechunits.audit.inference.measures import NUMBER, Dimension, Readings, shared

Form = Literal[
    "literal",  # a number in a formula: a coefficient, a conversion factor, or both
    "bare",  # a named number whose unit nobody gave
    "plain",  # a float, in a unit that only its label tells
    "quantity",  # an object that carries its unit and converts itself
    "unit",
    "any",
]

# Traits are bits. These survive multiplication:
LOOSE = 1  # holds a number that may itself have a unit, as in 25 * b * h
EMPIRICAL = 2  # holds the root of a strength, as in 0.17 * sqrt(f_c)
PI = 4  # holds π, which may turn revolutions into radians
MASSIVE = 8  # holds a mass unit that people also use for force
UNCANCELLED = 16  # a ratio of like things in unlike units, such as m/mm
GRADED = 32  # holds a pure number in per cent or degrees, as curve fits take them
ROUND = 64  # holds a round number, which may be so many degrees, as in c_p * 10
TURNING = 128  # holds a speed in rpm
LASTING = LOOSE | EMPIRICAL | PI | MASSIVE | UNCANCELLED | GRADED | ROUND | TURNING
# These survive only multiplication by a pure number:
HERTZ = 256
RPM = 512
RADIANS = 1024
ABSOLUTE = 2048  # a temperature on a scale with an offset
ROTATION = HERTZ | RPM | RADIANS
# This one survives no arithmetic:
CONVERTED = 4096  # a quantity that was just put into a named unit


class Source(NamedTuple):
    """A named value that nothing has vouched for, and so may be where a fault began."""

    name: str
    where: str
    doubt: str = ""  # why its unit looks wrong for its name, if it does


Powers = tuple[tuple[Source, float], ...]


class Value(NamedTuple):
    """A value's possible units, its form, and its number if that is constant."""

    readings: Readings = ()
    form: Form = "any"
    number: float | None = None
    traits: int = 0
    unit: str = ""  # as its author wrote it; empty for a computed value
    sources: tuple[Source, ...] = ()
    times: float | None = None  # set when it is one labelled value times this number
    powers: Powers = ()  # of the labelled inputs that it is proportional to

    @property
    def carries_unit(self) -> bool:
        """Whether the unit is there when the script runs."""
        return self.form in ("quantity", "unit")

    @property
    def dimension(self) -> Dimension | None:
        """The likeliest dimension."""
        return self.readings[0].dimension if self.readings else None

    @property
    def dimensioned(self) -> bool:
        """Whether it is known to be more than a pure number."""
        return bool(self.readings) and self.readings[0].dimension != NUMBER


UNKNOWN = Value()
BARE = Value(form="bare")


def unknown_like(*values: Value) -> Value:
    """A result whose unit is not known, but which is a quantity or a float as its operands are."""
    forms = {value.form for value in values}
    if forms & {"quantity", "unit"}:
        return Value(form="quantity")
    if "any" in forms:
        return UNKNOWN
    return Value(form="plain") if "plain" in forms else BARE


def sources_of(first: Value, second: Value) -> tuple[Source, ...]:
    """The sources of both. Only the latest are kept, so that long chains stay linear."""
    if not first.sources or not second.sources:
        return first.sources or second.sources
    return tuple(dict.fromkeys(first.sources + second.sources))[-8:]


def powers_of(first: Value, second: Value, power: float) -> Powers:
    """The powers of the inputs in first × second ** power. Only the latest are kept."""
    if not second.powers:
        return first.powers
    total = dict(first.powers)
    for source, exponent in second.powers:
        total[source] = total.get(source, 0) + exponent * power
    return tuple(pair for pair in total.items() if pair[1])[-8:]


def either(first: Value, second: Value) -> Value:
    """What is known of a value that may be one or the other, as after an `if`."""
    if first == second:
        return first
    for placeholder, other in ((first, second), (second, first)):
        if placeholder.form == "literal" and (placeholder.number == 0 or other.form == "plain"):
            return BARE if other.form == "literal" else other._replace(number=None)
    readings = shared(first.readings, second.readings)
    if first.carries_unit and second.carries_unit and first.dimension == second.dimension:
        readings = readings or tuple(r._replace(scale=None) for r in first.readings)
    elif first.form != "plain" or second.form != "plain":
        return unknown_like(first, second) if first.carries_unit == second.carries_unit else UNKNOWN
    traits = first.traits & second.traits | (first.traits | second.traits) & LASTING
    unit = first.unit if first.unit == second.unit else ""
    form: Form = "quantity" if first.carries_unit else "plain"
    return Value(readings, form, None, traits, unit, sources_of(first, second))
