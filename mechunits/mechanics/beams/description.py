"""What a beam is given as, checked on the way in."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from mechunits.errors import ModelError
from mechunits.mechanics.beams.parts import LineLoad, Load, Segment
from mechunits.mechanics.supports import Support
from mechunits.units.declared import check_fields, require
from mechunits.units.foreign import as_quantity, is_quantity
from mechunits.units.kinds import FlexuralRigidity, Force, Length
from mechunits.units.registry import Quantity
from mechunits.units.symbols import is_symbolic

_PARTS: dict[str, tuple[Any, str]] = {
    "supports": (Support, "Pin, Roller, Fixed or Spring"),
    "loads": (Load, "PointLoad, Couple or LineLoad"),
    "segments": (Segment, "Segment"),
}


@dataclass(frozen=True, eq=False)
class Description:
    """The fields of a Beam."""

    length: Length
    supports: Sequence[Support] = ()
    loads: Sequence[Load] = ()
    EI: FlexuralRigidity | None = None
    GA: Force | None = None
    hinges: Sequence[Quantity] = ()
    segments: Sequence[Segment] = ()
    points: Mapping[str, Quantity] = field(default_factory=dict)
    order: Sequence[Any] = ()

    def __post_init__(self) -> None:
        check_fields(self)
        fields: dict[str, Any] = {name: _parts(getattr(self, name), name) for name in _PARTS}
        fields["hinges"] = tuple(require(x, Length, "a hinge") for x in _listed(self.hinges))
        fields["points"] = _named_points(self.points)
        fields["order"] = _chains(_listed(self.order))
        vars(self).update(fields)
        for support in self.supports:
            require(support.at, Length, f"at of a beam's {type(support).__name__}")

    def positions(self) -> Iterator[tuple[Quantity, str]]:
        """Every position that is given, with the name of what is there."""
        part: Any
        for part in (*self.supports, *self.loads, *self.segments):
            ends = (part.start, part.end) if isinstance(part, LineLoad | Segment) else (part.at,)
            yield from ((end, type(part).__name__) for end in ends)
        yield from ((hinge, "the hinge") for hinge in self.hinges)
        yield from ((at, f"point {name}") for name, at in self.points.items())

    def has_symbols(self) -> bool:
        """Whether any input is symbolic."""
        owners = (self, *self.supports, *self.loads, *self.segments)
        values = [value for owner in owners for value in vars(owner).values()]
        values += *self.hinges, *self.points.values()
        return any(is_symbolic(value) for value in values if type(value) is Quantity)


def _listed(given: Any) -> tuple[Any, ...]:
    """Several things, or one alone, as a tuple."""
    if is_quantity(given):
        return tuple(given) if getattr(as_quantity(given).magnitude, "ndim", 0) else (given,)
    if given is None:
        return ()
    return tuple(given) if isinstance(given, Iterable) and not isinstance(given, str) else (given,)


def _parts(given: Any, name: str) -> tuple[Any, ...]:
    kind, words = _PARTS[name]
    parts = _listed(given)
    for part in parts:
        if not isinstance(part, kind):
            raise ModelError(
                f"{name} of Beam holds {part!r}, which is not a {words}",
                f"give {name} as a list of {words}",
            )
    return parts


def _named_points(given: Any) -> dict[str, Quantity]:
    if not isinstance(given, Mapping) or not all(isinstance(n, str) and n for n in given):
        raise ModelError("points of Beam is not a dict of names", 'write points={"C": 2 * m}')
    return {name: require(at, Length, f"point {name}") for name, at in given.items()}


def _chains(given: tuple[Any, ...]) -> tuple[tuple[Quantity, ...], ...]:
    """`order` is one ascending list, or a list of such lists."""
    nested = all(isinstance(item, list | tuple) for item in given)
    chains = tuple(tuple(map(as_quantity, chain)) for chain in (given if nested else [given]))
    if any(len({value.dimensionality for value in chain}) > 1 for chain in chains):
        raise ModelError(
            "order of Beam compares values of different dimensions",
            "give a list for each dimension: order=[[a, L], [P, Q]]",
        )
    return chains
