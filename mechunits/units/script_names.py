"""Units that a script names: our vocabulary, then pint's rare units and the user's own."""

import pint

from mechunits.errors import UnitError
from mechunits.units.lean_registry import REGISTRY
from mechunits.units.measures import NO_UNITS, Units, units_from
from mechunits.units.vocabulary import AMBIGUOUS, advice, look_up, vocabulary

# pint has hundreds of short symbols, so a short word is likelier a slip than a rare unit.
_SHORTEST_RARE_WORD = 4


def any_unit(word: str) -> tuple[str, ...] | None:
    """The units that a word means where a script passes a unit's name, as in ``q.to("eV")``."""
    if names := look_up(word):
        return names
    if word.lower() in AMBIGUOUS or (len(word) == 1 and word not in REGISTRY._units):
        return None
    try:
        name = REGISTRY.rare_name(word)
    except (pint.UndefinedUnitError, pint.OffsetUnitCalculusError):
        return None
    return (name,) if name else None  # pint's name for "dimensionless" is empty


def any_spelled_out_unit(word: str) -> tuple[str, ...] | None:
    """As `any_unit`, for the text given to Q: "3 furlongs" is read, "5 at" is not."""
    return any_unit(word) if len(word) >= _SHORTEST_RARE_WORD else look_up(word)


def units_named(name: str) -> Units:
    """The units that a script imports by name. Capitals must be right."""
    if name == "dimensionless":
        return NO_UNITS
    names = vocabulary().get(name)
    if names is None and (name in AMBIGUOUS or look_up(name)):
        # An AttributeError would reach the user as "cannot import", without the advice.
        raise UnitError(f"there is no unit named {name!r}", advice(name))
    names = names or any_unit(name)
    if names is None:
        raise AttributeError(f"there is no unit named {name!r}. {advice(name)}")
    return units_from((REGISTRY.get_name(part), 1) for part in names)
