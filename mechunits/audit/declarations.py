"""A value gets a name: check it against its label, and settle what the name stands for."""

from mechunits.audit.findings import Fault
from mechunits.audit.inference import arithmetic, measures, values
from mechunits.audit.inference.checker import PURE, Checker
from mechunits.audit.inference.literals import coefficient, literal, may_convert
from mechunits.audit.inference.measures import NUMBER, ONE, Measure, product, unscaled
from mechunits.audit.inference.plausibility import implausibility
from mechunits.audit.inference.values import Source, Value
from mechunits.audit.inference.wording import described
from mechunits.audit.labels import meanings
from mechunits.audit.labels.label import Label
from mechunits.audit.labels.unit_text import AMBIGUOUS, Written
from mechunits.audit.labels.words import lower_words

_RATIO = Written(PURE._replace(unit="-"))
_STRIP_WIDTHS = (1.0, 0.3048)  # a metre or a foot of slab


def declare(
    checker: Checker, name: str, value: Value, label: Label | None, description: str = ""
) -> Value:
    """What `name` stands for from here on. The `description` is its comment or caption."""
    if _is_conversion_factor(name, value):
        result, origin = value, "conversion factor"
    elif label and _is_about(label, value):
        note_unit(checker, label.written)
        result, origin = _labelled(checker, name, value, label, description), label.origin
    elif value.form == "literal":
        result, origin = _unlabelled_input(checker, name, value, description), "pure number"
    else:
        result = _computed(checker, name, value, description)
        origin = "quantity" if value.carries_unit and value.unit else "formula"
    if result.unit and result.number and (fault := implausibility(name, description, result)):
        checker.report(fault)
        result = result._replace(readings=unscaled(result.readings))
    if result.form != "any":
        checker.enter(name, result, origin)
    return result


def note_unit(checker: Checker, written: Written) -> None:
    """Report a unit that is ambiguous, or is the first of a second system."""
    if written.ambiguous:
        message = f"{written.ambiguous} may mean {AMBIGUOUS[written.ambiguous]}."
        fix = "Write one that has a single meaning, such as tonne, kip, kN, thou or mm."
        checker.report(Fault("ambiguous-unit", message, fix))
    if written.system and written.system not in checker.systems:
        for system, (unit, site) in checker.systems.items():
            message = (
                f"{written.system} and {system} units are mixed: "
                f"{written.value.unit} here, {unit} at {site.words}."
            )
            checker.report(Fault("mixed-systems", message, "Keep to one system if you can."))
        checker.systems[written.system] = written.value.unit, checker.site


def _is_conversion_factor(name: str, value: Value) -> bool:
    is_constant = value.form == "literal" and value.number
    return bool(is_constant and meanings.is_conversion(name) and may_convert(value.number or 1))


def _is_about(label: Label, value: Value) -> bool:
    """Whether the label can be taken to speak of this value."""
    wanted = label.written.value
    if wanted.carries_unit:
        return wanted.unit != "-" or value.carries_unit
    if value.carries_unit and not (value.dimensioned and label.trust == "firm"):
        return False
    if label.trust == "firm" or (label.trust == "likely" and value.form == "literal"):
        return True
    if not value.readings:
        return label.trust == "likely"
    return value.form != "literal" and value.dimension == wanted.dimension


def _labelled(checker: Checker, name: str, value: Value, label: Label, description: str) -> Value:
    wanted = label.written.value
    if wanted.dimension == measures.LENGTH and not meanings.is_spacing(f"{name} {description}"):
        value = _without_strip(value)
    is_sound = checker.require(value, wanted, name)
    # After a clash either the formula or the label is wrong, so later lines may go by either.
    either_way = wanted.readings if is_sound else wanted.readings + value.readings
    if wanted.carries_unit:
        if is_sound and value.carries_unit and value.readings:
            return value._replace(form="quantity", sources=())
        return Value(either_way, "quantity", None, wanted.traits, wanted.unit)
    if value.carries_unit:
        return value if is_sound else values.unknown_like(value)
    if value.form == "literal":
        return _labelled_input(checker, name, value, wanted, description)
    traits = wanted.traits
    if value.readings or meanings.is_difference(f"{name} {description}"):
        traits &= value.traits | ~values.ABSOLUTE
    is_as_labelled = is_sound and traits == wanted.traits
    return wanted if is_as_labelled else wanted._replace(readings=either_way, traits=traits)


def _without_strip(value: Value) -> Value:
    """A ratio times 1000 is a length only for a spacing of bars, where the 1000 is a metre."""
    if value.form != "plain" or value.dimension != NUMBER:
        return value
    return value._replace(readings=tuple(r for r in value.readings if r.dimension == NUMBER))


def _labelled_input(checker: Checker, name: str, value: Value, unit: Value, words: str) -> Value:
    result = unit._replace(number=value.number)
    if not unit.readings:
        return result
    if unit.traits & values.ABSOLUTE and meanings.is_difference(f"{name} {words}"):
        result = result._replace(traits=unit.traits & ~values.ABSOLUTE)
    if unit.unit == "-":
        return coefficient(value.number)._replace(form="plain", unit="-")
    if unit.unit == "%" and abs(value.number or 1) < 1:
        return arithmetic.with_reading(result, ONE)
    if _is_strip_width(name, words, result):
        return arithmetic.with_reading(result, Measure(NUMBER, 1 / (value.number or 1)))
    if value.number and value != literal(value.number) and value.readings[:1] != (ONE,):
        # In `50 * 1000  # kN`, the label may be that of the 50 or of the product.
        converted = product(unit.readings, value.readings[:1])
        result = result._replace(readings=unit.readings + converted, number=None)
    result = result._replace(powers=((Source(name, checker.site.words), 1),))
    return _suspected(checker, name, result)


def _is_strip_width(name: str, description: str, value: Value) -> bool:
    size = (value.number or 0) * (value.readings[0].scale or 0)
    if value.dimension != measures.LENGTH or round(size, 4) not in _STRIP_WIDTHS:
        return False
    return not {"b", "bw", "width", "strip"}.isdisjoint(lower_words(f"{name} {description}"))


def _unlabelled_input(checker: Checker, name: str, value: Value, description: str) -> Value:
    number = value.number
    is_gravity = value.dimension == measures.ACCELERATION and name.lower().startswith("g")
    if number == 0 or is_gravity or value.traits & values.PI:
        return value
    if number and may_convert(number) and meanings.is_conversion(description):
        return value
    if meanings.is_factor(name, description, number):
        is_modest = number is None or 0.1 <= abs(number) < 10
        return coefficient(number) if is_modest else arithmetic.with_reading(value, ONE)
    doubt = "has no unit" if NUMBER not in (meanings.usual_dimensions(name) or (NUMBER,)) else ""
    source = Source(name, checker.site.words, doubt)
    if number is not None and not name.startswith("_"):
        checker.unitless[source] = checker.site
    return Value(form="bare", number=number, sources=(source,))


def _computed(checker: Checker, name: str, value: Value, description: str) -> Value:
    if not value.readings or value.form == "unit":
        return value
    if value.carries_unit and value.number is not None and value.unit:
        return _quantity_input(checker, name, value)
    if {"tol", "tolerance"} & set(name.lower().split("_")):  # some small share of anything
        return value._replace(readings=unscaled(value.readings))
    is_percentage = "%" in description or "perc" in f"{name} {description}".lower()
    is_unreduced = value.traits & values.UNCANCELLED and meanings.is_factor(name, description, None)
    if (is_unreduced or meanings.is_ratio(name)) and not is_percentage:
        if not checker.require(value, _RATIO.value, name):
            return values.unknown_like(value)
        return value
    return _suspected(checker, name, value, always=True)


def _quantity_input(checker: Checker, name: str, value: Value) -> Value:
    usual = meanings.usual_dimensions(name)
    is_force = measures.FORCE in usual and name.split("_")[0] in ("F", "P", "force")
    if is_force and value.dimension == measures.MASS:
        message = f"{name} is named as a force, but is {described(value)}."
        fix = "For a force write lbf or kgf, or multiply the mass by g."
        checker.report(Fault("mass-as-force", message, fix))
        return values.unknown_like(value)
    return _suspected(checker, name, value, always=bool(value.traits & values.MASSIVE))


def _suspected(checker: Checker, name: str, value: Value, always: bool = False) -> Value:
    """Make the name a source of the value if nothing vouches for it, or its unit looks wrong."""
    usual = meanings.usual_dimensions(name)
    is_odd = usual and not any(reading.dimension in usual for reading in value.readings)
    if not is_odd and not always:
        return value
    source = Source(name, checker.site.words, f"is {described(value)}" if is_odd else "")
    return value._replace(sources=(*value.sources[-7:], source))
