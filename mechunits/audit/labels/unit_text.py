"""Whether a piece of text is a unit, and which.

Comments are full of words that happen to be units (a, at, point, bar, second), so only the units
that designers write beside numbers are recognised here.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from mechunits.audit.inference import arithmetic
from mechunits.audit.inference.known_units import system_of, value_of
from mechunits.audit.inference.measures import (
    ACCELERATION,
    LENGTH,
    MASS,
    NUMBER,
    ONE,
    Measure,
    product,
)
from mechunits.audit.inference.values import Value
from mechunits.audit.labels.words import word_set
from mechunits.errors import UnitError
from mechunits.units.measures import Units, exact_power, measure, named
from mechunits.units.typed_text import regular
from mechunits.units.unit_reading import typed_units
from mechunits.units.vocabulary import look_up

_UNIT_NAMES = """meter inch foot yard mile thou liter gallon gram pound tonne metric_ton slug second
    minute hour day year newton force_kilogram force_pound force_metric_ton kip pascal bar joule
    watt watt_hour horsepower kelvin degree radian turn hertz percent mole atmosphere hectare
    acre ohm"""
# Listed by spelling, since EA, dV, pH and N/A are all units too.
_ELECTRICAL = word_set("volt volts kV mV amps kA mA kVA MVA Ah mAh uF µF μF nF mH")
# Words that are a unit only as part of a longer one, such as kg/day, or never.
_NOT_ALONE = word_set(
    "g L l d a y yr second minute day year degree turn turns rev point foot pound meter gram "
    "sec hour min mins As as Gs Ms ks ps us fs Es dm Mg mg ms Pas Ns ns dt pt ct at am pm Pm Mm "
    "Gm Tm fm um Em Ym Zm hm dam cP Mt Tt kt Nms Mn Mw Cm Ft Lb Tf Kt Km Hp Ω"
)
AMBIGUOUS = {
    "ton": "1000 kg, 2000 lb or 2240 lb, or the weight of any of them",
    "mil": "a thousandth of an inch, a millimetre or an angle",
}
_DIMENSIONLESS = ("-", "--", "dimensionless", "unitless", "no unit", "no units", "nondimensional")
_PARTS_OF_PHRASES = word_set("width strip square cubic units dimensionless unitless nondimensional")
_LONG_WORD = re.compile(r"[A-Za-z]{5,}")
_MULTIPLIER = re.compile(r"[x×*·]? ?(?:10 ?\^ ?\(?(-?\d{1,2})\)?|1?[eE]\+?(-?\d{1,2})) ?[x×*·]? ?")
_PER_RUN = re.compile(r"(.+?) ?(?:/|\bper\b) ?(?:m|ft|met(?:re|er)|foot)(?: (?:run|width|strip))?")
_STANDARD_GRAVITY = (Measure(ACCELERATION, 9.80665),)


class Written(NamedTuple):
    """A unit as someone wrote it. An ambiguous one has no readings."""

    value: Value
    system: str = ""
    ambiguous: str = ""  # the word that is


@lru_cache(maxsize=8192)
def written_unit(text: str) -> Written | None:
    """The unit that the whole text is, if it is one."""
    if not 0 < len(text) <= 40 or re.search(r"\w ?\[|\w \(|^\w+\(", text):  # "N (kN)" is a caption
        return None
    if not all(map(_may_be_in_a_unit, _LONG_WORD.findall(text))):  # most text ends here
        return None
    plain = regular(text).replace("$", "").replace("{", "").replace("}", "")
    plain = re.sub(r"\.$", "", plain)
    if plain.lower() in _DIMENSIONLESS:
        return Written(Value((ONE,), "plain", unit="-"))
    word = re.split(r"\W", plain.lower())[0].removesuffix("s")
    if word in AMBIGUOUS and " " not in plain:
        return Written(Value(form="plain"), ambiguous=word)
    multiplier = _MULTIPLIER.match(plain) or _MULTIPLIER.search(plain, plain.rfind(" ") + 1)
    if multiplier and (multiplier.start() == 0 or multiplier.end() == len(plain)):
        return _multiple(text, plain.replace(multiplier[0], "", 1), multiplier)
    units = _units_in(plain)
    return None if units is None else Written(_value(units, plain, text), system_of(units))


@lru_cache(maxsize=4096)
def _may_be_in_a_unit(word: str) -> bool:
    return bool(look_up(word)) or word.lower() in _PARTS_OF_PHRASES


def _multiple(text: str, rest: str, multiplier: re.Match[str]) -> Written | None:
    """A unit such as ×10⁶ mm⁴."""
    inner = written_unit(rest.strip())
    if inner is None:
        return None
    size = Measure(NUMBER, 10.0 ** int(multiplier[1] or multiplier[2]))
    readings = product(inner.value.readings, (size,))
    return inner._replace(value=inner.value._replace(readings=readings, unit=text))


def _units_in(text: str) -> Units | None:
    text = re.sub(r" (?:run|width|strip)$", "", text)
    words = re.findall(r"[^\W\d_]+|[°%]", text)
    is_compound = len(words) > 1 and re.search(
        r"[/*·^.\d°-]|\b(?:per|sq|cu|square|cubic|deg)\b", text
    )
    if not words or re.match(r"\d(?! ?/)", text) or re.fullmatch(r"[A-Z]\d+|[a-ln-z]\d+", text):
        return None
    if not is_compound and any(word in _NOT_ALONE or word == "Second" for word in words):
        return None
    if re.search(r"\bs\.t\b|^(?:gj|mj|mw|mn)$", text):  # "such that", and indexed symbols
        return None
    if re.match(r"\(.*\)$|[Ii]n (?!lbf?s?$|kips?$)", text):  # "in mm" is no product of inches
        return None
    if not all(_is_unit_word(word, bool(is_compound)) for word in words):
        return None
    try:
        units = typed_units(text)
        if len(words) > 1 and not is_compound and measure(units).dimension not in _spaced():
            return None
        return units
    except UnitError:
        return None


def _spaced() -> list[object]:
    """The dimensions that people write with only a space between the units: kN m, Pa s."""
    products = ("N m", "N m^2", "Pa s", "kg m^2", "kg m", "ohm m")
    return [measure(named(text)).dimension for text in products]


def _is_unit_word(word: str, in_compound: bool) -> bool:
    if in_compound and word in ("per", "sq", "cu", "square", "cubic", "k", "C", "F", "r"):
        return True
    if word in _ELECTRICAL:
        return True
    names = look_up(word) or ()
    if word.isupper() and len(word) == 2 and word != "KN" and word not in ("MN", "MW", "MJ"):
        return False  # initials, such as FT or NM
    return word == "°" or (bool(names) and all(map(_is_designers_unit, names)))


def _is_designers_unit(name: str) -> bool:
    endings = (
        *_UNIT_NAMES.split(),
        "Celsius",
        "Fahrenheit",
        "psi",
        "ksi",
        "psf",
        "ksf",
        "pcf",
        "plf",
        "klf",
    )
    return name.endswith(endings) or "_per_" in name or "thermal_unit" in name


def _value(units: Units, plain: str, text: str) -> Value:
    """The unit, with the other things that designers mean by it."""
    value = value_of(units, text, "plain")
    if not value.readings:
        return value
    if "pound" in units and "lbm" not in plain:
        weight = product(value.readings, _STANDARD_GRAVITY, float(exact_power(units["pound"])))
        value = value._replace(readings=weight + value.readings)
    elif "force_pound" in units and "lbf" not in plain and len(units) == 1:
        value = arithmetic.with_reading(value, Measure(MASS, 0.45359237))
    elif re.fullmatch(r"(?:kg|t|tonnes?)(?:/[cm]m\^?2|[-·.* ]?c?m)", plain):  # kg/cm² is a stress
        value = value._replace(readings=value.readings + product(value.readings, _STANDARD_GRAVITY))
    per_run = _PER_RUN.fullmatch(plain)
    top = written_unit(per_run[1]) if per_run else None
    if top and top.value.dimension and _is_per_strip(top.value, plain):
        value = value._replace(readings=value.readings + top.value.readings)
    return value


def _is_per_strip(top: Value, text: str) -> bool:
    """kN·m/m and mm²/m are results for a strip of unit width, which formulas often leave out."""
    has_length = top.dimension is not None and top.dimension[0] > LENGTH[0]
    return has_length or text.endswith(("run", "width", "strip"))
