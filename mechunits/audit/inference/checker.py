"""The operations that can be at fault. Each reports to the ledger and gives its result.

The result of a faulty operation is unknown, so nothing downstream repeats the finding.
"""

import operator
from functools import reduce

from mechunits.audit.findings import Fault
from mechunits.audit.inference import arithmetic, measures, values
from mechunits.audit.inference.clashes import EXCUSED, Clash, clash_between
from mechunits.audit.inference.faults import declaration_fault, operand_fault, with_evidence
from mechunits.audit.inference.ledger import Ledger
from mechunits.audit.inference.literals import coefficient
from mechunits.audit.inference.measures import DEGREE, NUMBER, ONE, shared
from mechunits.audit.inference.values import ABSOLUTE, LOOSE, Value, sources_of, unknown_like
from mechunits.audit.inference.wording import described

PURE = Value((ONE,), "plain")
_USED_AS_DIFFERENCE = Fault(
    "absolute-temperature",
    "A temperature on the Celsius or Fahrenheit scale is used as if it were a difference.",
    "Subtract the reference temperature first, or convert it to kelvin. "
    "If it is a difference, say so: delta_degC, or a name such as delta_T.",
)


class Checker(Ledger):
    """Arithmetic on what is known of values."""

    def multiply(self, first: Value, second: Value, sign: int = 1) -> Value:
        """The product, or with sign −1 the quotient."""
        result = arithmetic.multiplied(first, second, sign)
        if result.form != "literal" and second.form != "unit":
            self._note_operation(result)
        if (first.traits | second.traits) & ABSOLUTE and _misuses_temperature(first, second):
            self.report(with_evidence(_USED_AS_DIFFERENCE, self.operands, ()))
            return unknown_like(first, second)
        return result

    def power(self, base: Value, exponent: Value) -> Value:
        """A power."""
        counts_periods = exponent.form == "plain" and exponent.dimension == measures.TIME
        if exponent.form != "literal" and not counts_periods:
            self.require_pure(exponent, "an exponent")
        result = arithmetic.raised(base, exponent.number)
        if base.form not in ("literal", "unit"):
            self._note_operation(result)
        return result

    def add(self, first: Value, second: Value, sign: int = 1) -> Value:
        """The sum, or with sign −1 the difference."""
        operation = operator.add if sign > 0 else operator.sub
        number = arithmetic.constant(operation, first.number, second.number)
        if first.form == second.form == "literal":
            return arithmetic.literal_sum(first, second, number)
        result = self.match(first, second, "added" if sign > 0 else "subtracted")
        if result.dimension == measures.TEMPERATURE:
            return self._temperature_sum(first, second, sign, result)
        same_unit = first.readings == second.readings or result.form == "bare"
        return result._replace(number=number) if same_unit else result

    def match_all(self, operands: list[Value], verb: str) -> Value:
        """What several values that must be alike have in common. Unknown ones are passed over."""
        known = [v for v in operands if v.readings and v.form != "literal"]
        others = [v for v in operands if not v.readings or v.form == "literal"]
        if not operands:
            return values.UNKNOWN
        return reduce(lambda first, second: self.match(first, second, verb), known + others)

    def match(self, first: Value, second: Value, verb: str) -> Value:
        """What two values that must be alike have in common."""
        if first.form == second.form == "literal":
            return coefficient(None) if first.readings[:1] == (ONE,) else values.BARE
        if first.carries_unit != second.carries_unit:
            return self._match_quantity_with_float(first, second, verb)
        if "literal" in (first.form, second.form):
            return self._match_with_literal(first, second, verb)
        if not first.readings or not second.readings:
            return self._match_with_unknown(first, second)
        clash = clash_between(first, second)
        self.count(clash is not EXCUSED)
        if clash is None:
            return self._agreed(first, second)
        if clash is not EXCUSED:
            self._blame(clash, operand_fault(clash, first, second, verb), first, second)
        return unknown_like(first, second)

    def require(self, found: Value, wanted: Value, subject: str) -> bool:
        """Check a value against its declaration. False if it is at fault."""
        if wanted.carries_unit and not found.carries_unit and found.form != "any":
            if not wanted.dimensioned or (found.number == 0 and wanted.form == "unit"):
                return True
            found = found._replace(readings=(ONE,), unit="")
            clash: Clash | None = Clash("bare-number", wanted.readings[0].dimension)
        elif not found.readings or not wanted.readings or found.form == "literal":
            return True
        else:
            clash = clash_between(found, wanted)
        self.count(clash is not EXCUSED)
        if clash is None:
            self.vouched.update(found.sources)
            self.mislabels.agreed(found, wanted)
        elif clash is not EXCUSED:
            self._blame(clash, declaration_fault(clash, found, wanted, subject), found, wanted)
        return clash is None or clash is EXCUSED

    def require_pure(self, value: Value, role: str) -> None:
        """Check a value that must be a pure number, or an angle in radians."""
        if value.form != "literal":
            self._note_operation(value)
        if not value.readings or value.form == "literal":
            return
        clash = clash_between(value, PURE)
        if clash is None or clash is EXCUSED:
            return
        if clash.gap == NUMBER:
            wanted = PURE._replace(unit="rad") if clash.rule == "degrees-as-radians" else PURE
            self._blame(clash, declaration_fault(clash, value, wanted, role.capitalize()), value)
        elif value.times is None:  # in exp(-t / 5), the 5 is a time
            message = f"{role.capitalize()} must be a pure number, but is {described(value)}"
            fix = "Divide it by a reference value of the same kind."
            self._blame(clash, Fault("dimensioned-argument", message, fix), value)

    def _agreed(self, first: Value, second: Value) -> Value:
        sources = sources_of(first, second)
        if not (first.sources and second.sources):  # two unproven values prove nothing
            self.vouched.update(sources)
        self.mislabels.agreed(first, second)
        doubts = LOOSE | values.EMPIRICAL
        traits = (first.traits | second.traits) & ~doubts | first.traits & second.traits & doubts
        readings = shared(first.readings, second.readings) or first.readings
        form: values.Form = "quantity" if first.carries_unit else "plain"
        unit = first.unit if first.unit == second.unit else ""
        powers = tuple(pair for pair in first.powers if pair in second.powers)
        return Value(readings, form, None, traits & ~values.CONVERTED, unit, sources, None, powers)

    def _match_with_unknown(self, first: Value, second: Value) -> Value:
        """If the author is right, the unknown one is in the unit of the other."""
        known = first if first.readings else second
        result = unknown_like(first, second)._replace(sources=sources_of(first, second))
        self._note_operation(result)
        if known.dimensioned and known.unit and not known.traits & LOOSE:
            return Value(known.readings, result.form if known.carries_unit else "plain")
        return result

    def _match_with_literal(self, first: Value, second: Value, verb: str) -> Value:
        """A number beside a float is taken to be in the float's unit."""
        value, number = (second, first) if first.form == "literal" else (first, second)
        self._note_operation(value)
        result = value._replace(number=None, times=None)
        if not value.readings or number.number == 0:
            return result
        if value.dimensioned:
            # In 1.6 - d or max(0.65, 0.05 * f_c), the sum may be an empirical pure number.
            is_small = number.number is None or abs(number.number) <= 3
            return arithmetic.with_reading(result, ONE) if is_small else result
        in_degrees = number.traits & values.PI and shared(value.readings, (DEGREE,))
        if in_degrees or (value.traits & values.UNCANCELLED and not value.traits & LOOSE):
            pair = [PURE if operand is number else operand for operand in (first, second)]
            return self.match(pair[0], pair[1], verb)
        # In 15 + 4 * D_r, both numbers may have a unit.
        is_fit = verb in ("added", "subtracted") and abs(number.number or 0) > 3
        return result._replace(traits=value.traits | LOOSE) if is_fit else result

    def _match_quantity_with_float(self, first: Value, second: Value, verb: str) -> Value:
        quantity, number = (first, second) if first.carries_unit else (second, first)
        result = quantity._replace(form="quantity", number=None, unit="")
        self.count(bool(quantity.readings) and number.form != "any")
        if number.form == "any" or number.number == 0 or not quantity.readings:
            return result._replace(traits=result.traits & ~values.CONVERTED)
        meant_as_degrees = shared(quantity.readings, (DEGREE,)) and abs(number.number or 0) > 7
        if not quantity.dimensioned and not meant_as_degrees:
            return result._replace(readings=(ONE,))
        clash = Clash("bare-number", quantity.readings[0].dimension)
        pair = [coefficient(number.number) if v is number else v for v in (first, second)]
        self._blame(clash, operand_fault(clash, pair[0], pair[1], verb), first, second)
        return unknown_like(quantity)

    def _temperature_sum(self, first: Value, second: Value, sign: int, result: Value) -> Value:
        both = first.traits & second.traits & ABSOLUTE
        if both and sign > 0 and first.carries_unit:
            self.report(_USED_AS_DIFFERENCE)
            return unknown_like(first)
        offset = max(abs(v.number or 0) if v.form == "literal" else 0 for v in (first, second))
        is_reading = first.traits & ABSOLUTE and second.unit and not second.traits & ABSOLUTE
        if (
            (sign < 0 and not is_reading)
            or offset > 270
            or not (first.readings and second.readings)
        ):
            return result._replace(traits=result.traits & ~ABSOLUTE, unit="")
        return result

    def _note_operation(self, result: Value) -> None:
        self.count(bool(result.readings))
        is_design = self.systems or not self.depth  # unlike a function in a file with no units
        if self.unitless and is_design and (not result.readings or result.carries_unit):
            for source in result.sources:
                self._note_unitless(source, result)

    def _note_unitless(self, source: values.Source, result: Value) -> None:
        if source in self.unitless and (source.doubt or not result.carries_unit):
            message = f"{source.name} has no unit, so what is worked out from it is not checked."
            if result.carries_unit:
                message = f"{source.name} has no unit, so it counts as a pure number."
            fix = 'Give its unit, or "-" if it is a pure number.'
            self.report(Fault("missing-unit", message, fix), self.unitless.pop(source))

    def _blame(self, clash: Clash, fault: Fault, *involved: Value) -> None:
        sources = tuple(source for value in involved for source in value.sources)
        if not self.is_news(clash, sources):
            return
        # A name of an unexpected dimension is no clue to a slip of scale.
        suspects = [s for s in sources if s not in self.vouched and clash.gap != NUMBER]
        self.report(with_evidence(fault, self.operands, suspects))
        if clash.rule == "scale-mismatch" and len(involved) == 2:
            self.mislabels.clashed(involved[0], involved[1], clash.factor, self.findings[-1])


def _misuses_temperature(first: Value, second: Value) -> bool:
    """Whether a reading in °C meets a property per degree, or any quantity that pint refuses."""
    for temperature, other in ((first, second), (second, first)):
        if temperature.traits & ABSOLUTE and temperature.form != "unit" and other.dimensioned:
            return temperature.carries_unit or other.readings[0].dimension[3] < 0
    return False
