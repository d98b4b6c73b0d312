"""A section joined from others."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from mechunits.errors import ModelError
from mechunits.mechanics.sections.parts import Part, pieces_of
from mechunits.mechanics.sections.placed import Placed
from mechunits.mechanics.sections.section import Section
from mechunits.mechanics.sections.validity import refuse_faults
from mechunits.units.registry import Quantity

Members = Iterable[Placed | Section] | Mapping[str, Placed | Section]


@dataclass(frozen=True, eq=False)
class BuiltUp(Section):
    """Sections placed with `.at(...)` and joined to bend as one, less any holes.

    Give a list, or a dict to name them. One that is not placed keeps its own coordinates.
    """

    parts: Members
    holes: Members = ()

    _noun = "built-up section"

    def __post_init__(self) -> None:
        if not self._solids:
            raise ModelError("BuiltUp needs at least one part")
        solid = pieces_of(part for member in self._solids for part in member.parts)
        refuse_faults(self, solid, "two parts overlap", "Place each with .at(...).")
        fault = "a hole reaches outside the parts, or into another hole,"
        refuse_faults(self, self._outlines, fault, "Check where the holes are placed.")
        if self._si("A") == 0:
            raise ModelError("the holes leave nothing of the built-up section")

    @cached_property
    def _solids(self) -> list[Placed]:
        return _placed(self.parts, "parts")

    @property
    def _length(self) -> Quantity:
        return self._solids[0].section._length

    def _make_parts(self) -> tuple[Part, ...]:
        holes = _placed(self.holes, "holes", "hole")
        return (
            *(part for member in self._solids for part in member.parts),
            *(part.removed() for member in holes for part in member.parts),
        )


def _placed(members: Members, what: str, label: str = "") -> list[Placed]:
    if isinstance(members, Section | Placed) or not isinstance(members, Iterable):
        raise ModelError(f"{what} of BuiltUp must be a list", "Write BuiltUp([first, second]).")
    if isinstance(members, Mapping):
        return [_labelled(member, str(name), what) for name, member in members.items()]
    return [_labelled(member, label, what) for member in members]


def _labelled(member: object, label: str, what: str) -> Placed:
    if isinstance(member, Section):
        member = Placed(member, member._parts)
    if not isinstance(member, Placed):
        fix = "Write, for example, Rectangle(b, t).at(bottom=h)."
        raise ModelError(f"{what} of BuiltUp must be sections, not {member!r}", fix)
    if not label:
        return member
    is_plain = len(member.parts) == 1 and member.parts[0].size
    parts = (p._replace(label=label if is_plain else f"{label}: {p.label}") for p in member.parts)
    return Placed(member.section, tuple(parts))
