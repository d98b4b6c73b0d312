"""The curves of a solved beam, their symbols and their signs in words."""

from typing import Any, Literal, NamedTuple

from mechunits.errors import ModelError
from mechunits.mechanics.algebra.piecewise import Piecewise
from mechunits.mechanics.beams.solution import Solution
from mechunits.units.kinds import Angle, Force, Length, Moment

Side = Literal["left", "right"]


class Response(NamedTuple):
    """A curve of a Solution, its symbol and kind, and the words for its two signs."""

    curve: str
    symbol: str
    kind: Any
    senses: tuple[str, str] | None

    def of(self, solution: Solution) -> Piecewise:
        """This curve of a solved beam."""
        return getattr(solution, self.curve)  # type: ignore[no-any-return]


SHEAR = Response("shear", "V", Force, None)
MOMENT = Response("moment", "M", Moment, ("sagging", "hogging"))
SLOPE = Response("slope", "theta", Angle, ("clockwise", "counter-clockwise"))
ROTATION = Response("rotation", "phi", Angle, SLOPE.senses)
DEFLECTION = Response("deflection", "delta", Length, ("downward", "upward"))


def direction(sign: int | None, senses: tuple[str, str] | None) -> str:
    """Which way a result acts; where symbols leave its sign open, which way is positive."""
    if not senses or sign == 0:
        return ""
    return f"positive {senses[0]}" if sign is None else senses[sign < 0]


def check_side(side: object) -> None:
    """Refuse anything but the two sides, or none."""
    if side not in (None, "left", "right"):
        raise ModelError(f"side is {side!r}", 'write side="left" or side="right"')
