"""Supports of beams and frames. `at` is a position on a beam, or the name of a frame's node."""

from dataclasses import dataclass
from math import inf
from numbers import Real
from typing import ClassVar

from mechunits.errors import ModelError
from mechunits.mechanics.given import Given
from mechunits.units.kinds import Length, RotationalStiffness, Stiffness
from mechunits.units.registry import Quantity
from mechunits.units.si import to_si
from mechunits.units.symbols import is_symbolic


class Support(Given):
    """What any support does: it holds a movement rigidly, resists it by a spring, or frees it."""

    holds_deflection: ClassVar[bool] = True
    holds_rotation: ClassVar[bool] = False

    at: Length | str
    k: Stiffness | None = None
    k_rot: RotationalStiffness | None = None
    settlement: Length | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        for name, stiffness in (("k", self.k), ("k_rot", self.k_rot)):
            if stiffness is None:
                continue
            if _is_unsound(stiffness):
                raise ModelError(
                    f"{type(self).__name__}: the stiffness {name} is negative or no finite number",
                    f"give a positive {name}; for a rigid support use Pin, Roller or Fixed",
                )


def _is_unsound(stiffness: Quantity) -> bool:
    size = to_si(stiffness)
    if is_symbolic(size):
        return bool(size.is_negative)
    return not (isinstance(size, Real) and 0 <= float(size) < inf)


@dataclass(frozen=True)
class _SimpleSupport(Support):
    at: Length | str
    k_rot: RotationalStiffness | None = None
    settlement: Length | None = None


class Pin(_SimpleSupport):
    """Holds the point in place. `k_rot` resists its rotation; `settlement` is positive down."""


class Roller(_SimpleSupport):
    """Holds the point vertically. `k_rot` resists its rotation; `settlement` is positive down."""


@dataclass(frozen=True)
class Fixed(Support):
    """Holds the point in place and against rotation. `settlement` is positive down."""

    holds_rotation: ClassVar[bool] = True

    at: Length | str
    settlement: Length | None = None


@dataclass(frozen=True)
class Spring(Support):
    """A vertical spring `k`, a rotational spring `k_rot`, or both."""

    holds_deflection: ClassVar[bool] = False

    at: Length | str
    k: Stiffness | None = None
    k_rot: RotationalStiffness | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.k is None and self.k_rot is None:
            raise ModelError("Spring has no stiffness", "give k=, k_rot= or both")
