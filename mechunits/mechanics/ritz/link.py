"""A joint between two beams."""

from dataclasses import dataclass

from mechunits.errors import ModelError
from mechunits.mechanics.beams.beam import Beam
from mechunits.units.declared import check_fields, require
from mechunits.units.kinds import Length, Stiffness
from mechunits.units.registry import Quantity


@dataclass(frozen=True, eq=False)
class Link:
    """Makes two points, each given as (beam, position), deflect alike.

    With `k` a spring joins them instead. With `same_slope` they also turn together.
    """

    first: tuple[Beam, Quantity]
    second: tuple[Beam, Quantity]
    k: Stiffness | None = None
    same_slope: bool = False

    def __post_init__(self) -> None:
        check_fields(self)
        for which in ("first", "second"):
            match getattr(self, which):
                case (Beam() as beam, at):
                    point = beam, require(at, Length, f"the {which} position of Link")
                    object.__setattr__(self, which, point)
                case _:
                    raise ModelError(
                        f"the {which} end of Link is not a beam with a position on it",
                        "write Link((upper, L), (lower, L))",
                    )
