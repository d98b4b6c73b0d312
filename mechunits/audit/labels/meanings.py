"""What a name or a description suggests that a value is.

These are hints. They settle whether `_m` or `(s)` is a unit, and never make a finding alone.
"""

import re
from functools import lru_cache

from mechunits.audit.inference import measures as m
from mechunits.audit.inference.measures import Dimension
from mechunits.audit.labels.unit_text import written_unit
from mechunits.audit.labels.words import lower_words, word_set, words_in

_LOADS = (m.FORCE, m.LINE_LOAD, m.PRESSURE)
_BY_WORDS: dict[str, tuple[Dimension, ...]] = {
    "length len span width breadth height depth thickness thk diameter dia diam radius spacing "
    "cover deflection defl distance dist elevation head eccentricity offset gap arm pitch "
    "perimeter displacement settlement elongation clearance stroke roughness level": (m.LENGTH,),
    "area": (m.AREA,),
    "volume vol": (m.VOLUME,),
    "force shear reaction thrust tension axial": (m.FORCE,),
    "load udl": _LOADS,
    "weight": (*_LOADS, m.MASS, m.UNIT_WEIGHT),
    "moment torque": (m.MOMENT, m.SECOND_MOMENT),
    "stress pressure strength": (m.PRESSURE,),
    "mass": (m.MASS,),
    "time duration period hours": (m.TIME,),
    "speed velocity": (m.VELOCITY, m.RATE),
    "temperature temp": (m.TEMPERATURE,),
    "power heat loss": (m.POWER,),
    "voltage emf": (m.VOLTAGE,),
    "current": (m.CURRENT,),
    "resistance impedance reactance": (m.FORCE, m.MOMENT, m.RESISTANCE),
    "energy work": (m.MOMENT,),
    "angle slope rotation twist theta phi alpha beta": (m.NUMBER,),
}
_WORDS = {word: kinds for words, kinds in _BY_WORDS.items() for word in words.split()}
_BY_SYMBOLS: dict[str, tuple[Dimension, ...]] = {
    "L l b B h H d D r x y z e c a delta": (m.LENGTH,),
    "s": (m.LENGTH, m.PRESSURE),
    "t": (m.LENGTH, m.TIME),
    "A As": (m.AREA,),
    "I": (m.SECOND_MOMENT, m.CURRENT),
    "J": (m.SECOND_MOMENT,),
    "W": (m.VOLUME, m.FORCE, m.MOMENT),
    "Z S": (m.VOLUME,),
    "F N": (m.FORCE,),
    "R": (m.FORCE, m.RESISTANCE),
    "U": (m.MOMENT, m.VELOCITY, m.VOLTAGE, m.dimension(0, 1, -3, -1)),
    "V": (m.FORCE, m.VOLUME, m.VELOCITY, m.VOLTAGE),
    "P": (m.FORCE, m.POWER, m.PRESSURE),
    "Q": (m.FORCE, m.POWER, m.VOLUME),
    "M": (m.MOMENT,),
    "T": (m.MOMENT, m.TEMPERATURE, m.FORCE, m.TIME),
    "w q": (m.LINE_LOAD, m.PRESSURE),
    "E G p sigma tau fy fu fc fck fyk Fy Fu": (m.PRESSURE,),
    "f": (m.PRESSURE, m.RATE),
    "m": (m.MASS,),
    "EI": (m.combined(m.MOMENT, m.LENGTH),),
}
_SYMBOLS = {word: kinds for words, kinds in _BY_SYMBOLS.items() for word in words.split()}

_RATIO_WORDS = word_set("utilisation utilization util dcr unity uc fos")
_FACTOR_WORDS = _RATIO_WORDS | word_set(
    "factor coefficient coeff coef ratio efficiency count number num qty quantity strain "
    "slenderness poisson reynolds fs sf"
)
_FACTOR_SYMBOLS = word_set(
    "gamma phi psi alpha beta eta chi xi zeta nu mu kappa lambda lam lamb omega k c cb cd cp "
    "kmod ksys γ φ ϕ ψ α β η χ ν μ λ"
)
_COEFFICIENTS_WITH_UNITS = word_set(
    "heat film convection convective thermal expansion viscosity viscous permeability diffusion "
    "subgrade spring stiffness consolidation compressibility manning chezy intensity"
)
_CONVERSION = re.compile(
    r"(?i)^_*([^\W_]+)(?:[_ ](?:to|per)[_ ]|2(?=[a-z]))|conv(?:ers|ert|_|$)|^(?:kilo|mega|milli)$"
)
_DIFFERENCE = re.compile(
    r"\b(?:delta|d ?t|diff\w*|rise|drop|change|range|increase|decrease|variation|gradient|lmtd"
    r"|swing|approach|superheat|subcool\w*|load|uniform|margin|tolerance)\b|δ|∆"
)


@lru_cache(maxsize=4096)
def named_dimensions(text: str) -> tuple[Dimension, ...]:
    """The dimensions that whole words such as "span" suggest."""
    singular = (word if word in _WORDS else word.removesuffix("s") for word in lower_words(text))
    return tuple(kind for word in singular for kind in _WORDS.get(word, ()))


@lru_cache(maxsize=4096)
def usual_dimensions(name: str) -> tuple[Dimension, ...]:
    """The dimensions that a name usually has, by its words or its symbol."""
    words = words_in(name)
    return named_dimensions(name) + (_SYMBOLS.get(words[0], ()) if words else ())


def is_ratio(name: str) -> bool:
    """Whether a name is surely that of a pure number, as a utilisation is."""
    words = lower_words(name)
    return (
        bool(_RATIO_WORDS & {*words[:1], *words[-1:], name.lower().split("_")[0]})
        and len(words) <= 3
    )


def is_factor(name: str, description: str, number: float | None) -> bool:
    """Whether a value with no unit is likely to be a count or a factor."""
    words = lower_words(name)
    every_word = {*words, *lower_words(description)}
    if every_word & _FACTOR_WORDS:
        return not every_word & _COEFFICIENTS_WITH_UNITS
    if not words or set(named_dimensions(description)) - {m.NUMBER}:
        return False
    if number is None:
        return name in ("K", "n")
    if words[0] in ("n", "no") and name[0] != "N":
        return number == round(number) and number <= 100
    if name == "f" or name.startswith("C_"):  # of friction or drag
        return 0 < number <= (0.1 if name == "f" else 3)
    return words[0] in _FACTOR_SYMBOLS and 0.1 <= number <= 3


@lru_cache(maxsize=4096)
def is_conversion(text: str) -> bool:
    """Whether a name or a description is that of a conversion factor, such as KN_TO_N."""
    found = _CONVERSION.search(text)
    return bool(
        found and (not found[1] or written_unit(found[1].lower()) or written_unit(found[1]))
    )


@lru_cache(maxsize=4096)
def is_spacing(text: str) -> bool:
    """Whether a name or a description speaks of the spacing of bars or fixings."""
    words = lower_words(text)
    return any(word in ("s", "sv", "c", "pitch") or word[:4] in ("spac", "cent") for word in words)


def is_difference(text: str) -> bool:
    """Whether a name or a description speaks of a temperature difference."""
    return bool(_DIFFERENCE.search(" ".join(lower_words(text))))
