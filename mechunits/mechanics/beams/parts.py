"""What a beam carries, and the stretches of it that have a stiffness of their own."""

from dataclasses import dataclass

from mechunits.errors import ModelError
from mechunits.units.declared import check_fields
from mechunits.units.kinds import FlexuralRigidity, Force, ForcePerLength, Length, Moment


@dataclass(frozen=True)
class PointLoad:
    """A force, positive down."""

    P: Force
    at: Length

    def __post_init__(self) -> None:
        check_fields(self)


@dataclass(frozen=True)
class Couple:
    """A moment, positive counter-clockwise."""

    M: Moment
    at: Length

    def __post_init__(self) -> None:
        check_fields(self)


@dataclass(frozen=True)
class LineLoad:
    """A distributed load, positive down: uniform, or varying linearly from `q` to `q_end`."""

    q: ForcePerLength
    start: Length
    end: Length
    q_end: ForcePerLength | None = None

    def __post_init__(self) -> None:
        check_fields(self)


@dataclass(frozen=True)
class Segment:
    """A stretch whose EI or GA replaces the beam's."""

    start: Length
    end: Length
    EI: FlexuralRigidity | None = None
    GA: Force | None = None

    def __post_init__(self) -> None:
        check_fields(self)
        if self.EI is None and self.GA is None:
            raise ModelError("Segment has no stiffness", "give EI=, GA= or both")


Load = PointLoad | Couple | LineLoad
