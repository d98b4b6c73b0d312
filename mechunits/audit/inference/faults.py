"""The words of a finding about two values that clash."""

from collections.abc import Sequence

from mechunits.audit.findings import Fault
from mechunits.audit.inference.clashes import Clash
from mechunits.audit.inference.measures import NUMBER, Dimension, combined
from mechunits.audit.inference.values import Source, Value
from mechunits.audit.inference.wording import described, factor_words, kind_words, unit_words

_FIXES = {
    "bare-number": "Give the number its unit.",
    "mass-as-force": "A weight is a mass times g. For a force in pounds or kilograms, "
    "write lbf or kgf.",
    "rotation-rate": "Convert it: 60 rpm is 1 Hz, which is 2π rad/s.",
    "degrees-as-radians": "Convert the angle with radians() or degrees(): 180° is π rad.",
}


def operand_fault(clash: Clash, first: Value, second: Value, verb: str) -> Fault:
    """Two values that are added or compared disagree."""
    message = f"{described(first)} and {described(second)} are {verb}"
    rule = clash.rule or "unlike-dimensions"
    if rule == "scale-mismatch":
        message += f": they are out by a factor of {factor_words(clash.factor)}"
    return Fault(rule, message[0].upper() + message[1:], _fix(clash, "the first", "the second"))


def declaration_fault(clash: Clash, found: Value, wanted: Value, subject: str) -> Fault:
    """A value disagrees with what it is declared to be."""
    alike = tuple(r for r in found.readings if r.dimension == wanted.dimension)
    if clash.rule == "scale-mismatch" and alike and not found.unit:
        scale = clash.factor * (wanted.readings[0].scale or 1)
        found = found._replace(readings=(alike[0]._replace(scale=scale),))
    is_alike = found.dimension == wanted.dimension and unit_words(found) != "-"
    actual = f"in {unit_words(found)}" if is_alike else described(found)
    if clash.rule in ("scale-mismatch", "rotation-rate"):
        slip = f"out by a factor of {factor_words(clash.factor)}"
        actual = slip if "units of" in actual else f"{actual}: it is {slip}"
    message = f"{subject} should be {described(wanted)}, but is {actual}"
    return Fault(clash.rule or "declared-unit", message, _fix(clash, "it"))


def with_evidence(
    fault: Fault, operands: Sequence[tuple[str, Value]], suspects: Sequence[Source]
) -> Fault:
    """The fault, with the units of the names that it involves and where it may have begun."""
    units = dict.fromkeys(
        f"{name} in {unit_words(value)}"
        for name, value in operands
        if value.readings
        and value.readings[0].scale
        and unit_words(value) != "-"
        and (value.unit or value.form == "plain")
    )
    evidence = f" ({', '.join(list(units)[:6])})" if units else ""
    doubts = [f"{s.name} ({s.where}), which {s.doubt}" for s in suspects if s.doubt]
    lead = f"Look first at {doubts[0]}. " if doubts else ""
    return Fault(fault.rule, f"{fault.message.removesuffix('.')}{evidence}.", lead + fault.fix)


def _fix(clash: Clash, which: str, other: str = "") -> str:
    if clash.rule in _FIXES:
        return _FIXES[clash.rule]
    if clash.rule == "scale-mismatch":
        scaling_down = f"Multiply {other}" if other else f"Divide {which}"
        action = f"Multiply {which}" if clash.factor > 1 else scaling_down
        return f"{action} by {factor_words(clash.factor)}, or correct the unit that is wrong."
    return (
        f"Check the formula and its units: to agree, {which} would have to be {_remedy(clash.gap)}."
    )


def _remedy(gap: Dimension) -> str:
    """Say "multiplied by a length" rather than "divided by the inverse of a length"."""
    lead = gap[1] or next((power for power in gap if power), 0)
    if lead < 0:
        return f"multiplied by {kind_words(combined(NUMBER, gap, -1))}"
    return f"divided by {kind_words(gap)}"
