"""The rules, by the names that users see and silence."""

from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "note"]


class Rule(NamedTuple):
    """How serious a kind of finding is, and what it means."""

    severity: Severity
    summary: str


RULES = {
    "unlike-dimensions": Rule("error", "Unlike dimensions are added or compared."),
    "declared-unit": Rule("error", "A value's dimension disagrees with the unit declared for it."),
    "scale-mismatch": Rule("error", "The dimension is right, but a conversion factor is missing."),
    "bare-number": Rule("error", "A number with no unit stands where a quantity is needed."),
    "degrees-as-radians": Rule("error", "Degrees are used as radians, or radians as degrees."),
    "dimensioned-argument": Rule("error", "The argument of sin, log or exp has a dimension."),
    "unreadable-file": Rule("error", "A file cannot be parsed, or is past a size limit."),
    "mass-as-force": Rule("warning", "A mass is used as a force, or a force as a mass."),
    "rotation-rate": Rule("warning", "Two of rpm, Hz and rad/s are taken for each other."),
    "absolute-temperature": Rule("warning", "A temperature is used as a temperature difference."),
    "stripped-unit": Rule("warning", "A unit is stripped without saying which."),
    "shadowed-unit": Rule("warning", "A unit's name is rebound and then used as a unit."),
    "ambiguous-unit": Rule("warning", "A unit's name has more than one meaning."),
    "implausible-value": Rule("warning", "A value is far from what it plainly stands for."),
    "mixed-systems": Rule("note", "SI and US units are mixed."),
    "missing-unit": Rule("note", "An input has no unit, so what uses it is not checked."),
}
