"""One wall of a thin-walled section."""

import math
from dataclasses import dataclass

from mechunits.errors import ModelError
from mechunits.units.declared import check_fields
from mechunits.units.kinds import Angle, Length
from mechunits.units.si import to_si
from mechunits.units.symbols import is_symbolic

_FLATTEST = math.radians(1)  # the integrals along a flatter arc lose too many digits


@dataclass(frozen=True)
class Wall:
    """A wall of thickness `t` whose mid-line runs from one node to another.

    It is straight, or with `arc` a circular arc that turns through that angle on its way:
    counter-clockwise if positive, so that it bulges to the right of its chord.
    """

    start: str
    end: str
    t: Length
    arc: Angle | None = None

    def __post_init__(self) -> None:
        check_fields(self)
        object.__setattr__(self, "start", str(self.start))
        object.__setattr__(self, "end", str(self.end))
        if self.start == self.end:
            raise ModelError(
                f"wall {self.name} starts and ends at one node",
                "give it two nodes; a round tube is two walls with arc=180 * deg",
            )
        if self.arc is not None and (
            is_symbolic(self.arc) or not _FLATTEST <= abs(to_si(self.arc)) < 2 * math.pi
        ):
            raise ModelError(
                f"the arc of wall {self.name} must be a number from 1° up to 360°, of either sign",
                "leave arc= out for a straight wall",
            )

    @property
    def name(self) -> str:
        """The wall as messages and tables call it."""
        return f"{self.start}–{self.end}"
