"""What a beam carries, and the stretches of it that have a stiffness of their own."""

from dataclasses import dataclass, replace

from mechunits.errors import ModelError
from mechunits.mechanics.given import Given
from mechunits.units.kinds import FlexuralRigidity, Force, ForcePerLength, Length, Moment


@dataclass(frozen=True)
class PointLoad(Given):
    """A force, positive down."""

    P: Force
    at: Length


@dataclass(frozen=True)
class Couple(Given):
    """A moment, positive counter-clockwise."""

    M: Moment
    at: Length


@dataclass(frozen=True)
class LineLoad(Given):
    """A distributed load, positive down: uniform, or varying linearly from `q` to `q_end`."""

    q: ForcePerLength
    start: Length
    end: Length
    q_end: ForcePerLength | None = None


@dataclass(frozen=True)
class Segment(Given):
    """A stretch whose EI or GA replaces the beam's."""

    start: Length
    end: Length
    EI: FlexuralRigidity | None = None
    GA: Force | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.EI is None and self.GA is None:
            raise ModelError("Segment has no stiffness", "give EI=, GA= or both")


Load = PointLoad | Couple | LineLoad


def factored(load: Load, factor: float) -> Load:
    """The load times a factor."""
    if factor == 1:
        return load
    sizes = {name: getattr(load, name, None) for name in ("P", "M", "q", "q_end")}
    return replace(load, **{name: factor * v for name, v in sizes.items() if v is not None})
