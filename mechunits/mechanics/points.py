"""Points in the plane, as authors give them and get them back."""

from typing import Any, NamedTuple

from mechunits.errors import ModelError
from mechunits.mechanics.inputs import listed
from mechunits.units.declared import require
from mechunits.units.kinds import Length


class Point(NamedTuple):
    """x runs right and y up."""

    x: Length
    y: Length


def point_of(given: Any, what: str) -> Point:
    """A pair of lengths, which an error calls `what`."""
    if len(pair := listed(given)) != 2:
        raise ModelError(f"{what} is not a point", "give it as (x, y), both lengths")
    return Point(require(pair[0], Length, f"x of {what}"), require(pair[1], Length, f"y of {what}"))
