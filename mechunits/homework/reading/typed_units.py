"""The units in working: which words can be one, and what a run of such words measures."""

import re
from functools import lru_cache
from typing import NamedTuple

from mechunits.errors import UnitError
from mechunits.homework.reading.names import STOP_WORDS
from mechunits.units.display import unit_text
from mechunits.units.measures import Dimension, factors_of, measure
from mechunits.units.reading import read_unit
from mechunits.units.registry import Unit, units_of

# Short words that in mechanics are a unit unless the working defines them; and those, such as
# L and t, that are more often a variable. Any other short word (a, F, Pl) is never a unit.
_SURE = (
    "m N s mm cm dm km um μm µm nm kg kN KN kn MN GN Pa pa in ft lb Nm kW MW kJ MJ Hz ms yd "
    "mi oz hp tf kp mK MM CM KG KW Kg Kn Lb"
)
_DOUBTFUL = "W J K g t h L l A V C Ω mL ml mg Mg GJ kV mA hr Wh"
_SURE_UNITS, _DOUBTFUL_UNITS = frozenset(_SURE.split()), frozenset(_DOUBTFUL.split())


class TypedUnit(NamedTuple):
    """A value in this unit is `zero + size × number` in SI units."""

    text: str
    unit: Unit
    size: float
    dimension: Dimension
    zero: float = 0.0


def typed(unit: Unit) -> TypedUnit:
    """The facts that marking needs about a unit."""
    found = measure(units_of(unit))
    return TypedUnit(unit_text(unit), unit, found.size, found.dimension, float(found.zero or 0))


@lru_cache(maxsize=4096)
def meanings(text: str) -> tuple[TypedUnit, ...]:
    """What unit text can mean, likeliest first: lb is a force or a mass, and °C a step or not."""
    try:
        found = [typed(read_unit(text))]
        if "pound" in units_of(found[0].unit):
            found.insert(
                0, typed(read_unit(re.sub(r"(?i:lbs?|pounds?)(?![fm](?!t))", "lbf", text)))
            )
    except (UnitError, OverflowError):
        return ()
    return (*found, found[0]._replace(zero=0.0)) if found[0].zero else tuple(found)


@lru_cache(maxsize=4096)
def standing(word: str) -> str | None:
    """How surely a word is a unit: "sure" for mm2, "doubtful" for t, None if it is none."""
    stem = re.sub("(?<=[a-zа-я])[2-6]$", "", word)
    if stem in _DOUBTFUL_UNITS:
        return "doubtful" if stem == word else None
    is_short = len(stem) < 3 and stem.isalpha() and not re.search("[а-яА-Я]", stem)
    if stem not in _SURE_UNITS and (is_short or stem.lower() in STOP_WORDS or "_" in stem):
        return None
    return "sure" if meanings(word) else None


@lru_cache(maxsize=1024)
def constituents(unit: Unit) -> tuple[tuple[Dimension, float], ...]:
    """The dimension and size of each factor of a unit: kN/m holds a force and a length."""
    return tuple((part.dimension, part.size) for _, _, part in factors_of(units_of(unit)))
