"""Values that are far from what their name and description plainly say they are."""

import math
import re
from typing import NamedTuple

from mechunits.audit.findings import Fault
from mechunits.audit.inference import measures
from mechunits.audit.inference.measures import Dimension
from mechunits.audit.inference.values import Value
from mechunits.audit.inference.wording import unit_words


class _Range(NamedTuple):
    """The widest SI range of whatever matches `pattern` in "name: description"."""

    what: str
    dimension: Dimension
    pattern: str
    least: float
    most: float
    usual: str


_MODULUS = r"^E(?:_\w+|\w{1,5})?:|(?i:young|elastic modulus|modulus of elasticity|e.modulus)"
_SOFT = r"(?i)soil|clay|sand|gravel|rubber|foam|fluid|mud|grease|subgrade|elastomer|ground|polym"
_RANGES = (
    _Range("the elastic modulus of steel", measures.PRESSURE,
           rf"(?=.*(?i:steel|rebar))(?=.*(?:{_MODULUS}))", 150e9, 230e9, "200 GPa or 29 000 ksi"),
    _Range("an elastic modulus", measures.PRESSURE, rf".*(?:{_MODULUS})", 0, 1.3e12,
           "200 GPa for steel and 30 GPa for concrete"),
    _Range("a yield strength", measures.PRESSURE,
           r"[fF]_?y[kdtwb]?(?:_\w+)?:|.*(?i:yield.?(?:strength|stress)|(?:sigma|f).yield)",
           5e6, 3e9, "235 to 700 MPa, or 36 to 100 ksi"),
    _Range("a concrete strength", measures.PRESSURE,
           r"f_?c(?:k|u|_?prime|')(?:_\w+)?:|f'c|fc(?:_\w+)?:|.*(?i:concrete.{0,14}strength)",
           0.2e6, 300e6, "20 to 90 MPa, or 3 to 12 ksi"),
    _Range("the density of steel or concrete", measures.DENSITY,
           r"(?=.*(?i:steel|concrete))(?=.*(?i:density|rho))(?!.*(?i:ratio|content|reinf))",
           250, 9000, "7850 or 2400 kg/m³"),
    _Range("the density of water", measures.DENSITY,
           r"(?=.*(?i:water))(?=.*(?i:density|rho))(?!.*(?i:vapou?r|steam))",
           500, 1400, "1000 kg/m³"),
    _Range("the unit weight of a building material", measures.UNIT_WEIGHT,
           r".*(?i:steel|concrete|soil|water)", 1e3, 1e5, "10 to 78 kN/m³"),
    _Range("gravity", measures.ACCELERATION, r"g:|.*(?i:gravit)", 1, 30, "9.81 m/s² or 32.2 ft/s²"),
    _Range("a span", measures.LENGTH, r"(?i:(?:beam.|clear.|effective.)?span(?:.length)?\b"
           r"|span_|L: (?:beam )?span\b)", 0.05, 3000, "a few metres"),
)  # fmt: skip
_RANGES_OF: dict[Dimension | None, list[_Range]] = {
    kind: [entry for entry in _RANGES if entry.dimension == kind]
    for kind in {entry.dimension for entry in _RANGES}
}
_STEEL_MODULI = (200, 205, 206, 207, 210)  # in GPa


def implausibility(name: str, description: str, value: Value) -> Fault | None:
    """The fault of an input whose size cannot be right."""
    ranges = _RANGES_OF.get(value.dimension)
    if not value.number or not ranges or not value.readings[0].scale:
        return None
    size = abs(value.number) * value.readings[0].scale
    if value.unit in ("mPa", "millipascal", "millipascals"):
        message = f"{_stated(name, value)} is in millipascals, a billionth of a megapascal."
        return Fault("implausible-value", message, "Write MPa, with a capital M.")
    for entry in ranges:
        if not entry.least <= size <= entry.most and _is_about(entry, name, description, value):
            doubt = f"is implausible for {entry.what}, which is about {entry.usual}."
            fix = "Check the unit and the power of ten."
            return Fault("implausible-value", f"{_stated(name, value)} {doubt}", fix)
    return None


def _stated(name: str, value: Value) -> str:
    return f"{name} = {value.number:g} {unit_words(value)}"


def _is_about(entry: _Range, name: str, description: str, value: Value) -> bool:
    text = f"{name}: {description}"
    symbol = re.sub(r"(?i)_(?:[kmg]?pa|[kp]si)$", "", name)
    if symbol in ("E", "E_s", "Es") and _has_digits_of_steel(symbol, value):
        text += " steel"
    is_soft = entry.dimension == measures.PRESSURE and re.search(_SOFT, text)
    return not is_soft and bool(re.match(entry.pattern, text))


def _has_digits_of_steel(name: str, value: Value) -> bool:
    """210 MPa or 29 000 psi: the right digits in the wrong unit. A soil's E_s may be 200 MPa."""
    number = abs(value.number or 1)
    digits = number / 1000 ** math.floor(math.log10(number) / 3 + 1e-9)
    is_us = value.unit in ("psi", "ksi")
    return round(digits, 6) in ((29,) if is_us else _STEEL_MODULI[name != "E" :])
