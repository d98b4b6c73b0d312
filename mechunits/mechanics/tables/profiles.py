"""A rolled profile: a section whose properties come from a table."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple, NoReturn

from mechunits.errors import ModelError
from mechunits.mechanics.sections.parts import Part
from mechunits.mechanics.sections.pieces import Piece
from mechunits.mechanics.sections.polygon import Polygon
from mechunits.mechanics.sections.properties import Numbers, Property, Rule, listed_node
from mechunits.mechanics.sections.scalars import Scalar
from mechunits.mechanics.sections.section import Section
from mechunits.mechanics.sections.shape import DOUBLY_SYMMETRIC
from mechunits.mechanics.tables.outline import Flanges, fillet_for_area, rolled_outline
from mechunits.mechanics.tables.reader import Entry
from mechunits.notation.tree import Node, Words
from mechunits.units.display import display_quantity
from mechunits.units.kinds import Density, Length, MassPerLength, SecondMoment
from mechunits.units.registry import Quantity, Unit
from mechunits.units.si import from_si

STEEL_DENSITY = from_si(7850, Density)
_PLATES = ("h", "b", "t_w", "t_f")
_FROM_OUTLINE = ("A", "I_x", "I_y", "Z_x", "Z_y")
_NEED_SYMMETRY = ("x_c", "x_p", "I_y", "W_y", "W_left", "W_right", "Q_y", "Z_y")
_AGREEMENT = 0.05  # between the outline and the table, for the outline to fill a gap

# A missing value follows exactly from another that is listed: (that one, the rule).
_FROM_LISTED: dict[str, tuple[str, Rule]] = {
    "I_x": ("W_x", lambda s: s.W_x * s.h / 2),
    "I_y": ("W_y", lambda s: s.W_y * s.b / 2),
    "Z_x": ("Q_x", lambda s: 2 * s.Q_x),
    "Z_y": ("Q_y", lambda s: 2 * s.Q_y),
    **dict.fromkeys(("W_top", "W_bottom"), ("W_x", lambda s: s.W_x)),
    **dict.fromkeys(("W_left", "W_right"), ("W_y", lambda s: s.W_y)),
}


class Series(NamedTuple):
    """A table's name, and the form of its flanges."""

    name: str
    flanges: Flanges = Flanges()
    is_shipped: bool = False  # a user's own table may hold channels or tees


class _Name(str):
    """Plain text to a program. On a sheet it prints in full, since "12" alone says nothing."""

    profile: Profile

    def _math_(self) -> Node:
        return self.profile._math_()

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        return str, (str(self),)


def _listed_only(name: str, words: str, kind: object) -> Property:
    return Property(words, kind, lambda s: s.section._lacks(name))


class Profile(Section):
    """A doubly symmetric I-shape from a table, web upright, bottom left corner at the origin."""

    h = _listed_only("h", "depth", Length)
    b = _listed_only("b", "flange width", Length)
    t_w = _listed_only("t_w", "web thickness", Length)
    t_f = _listed_only("t_f", "flange thickness", Length)
    r = _listed_only("r", "root radius", Length)
    J = _listed_only("J", "torsion constant", SecondMoment)
    mass = Property("mass", MassPerLength, lambda s: s.constant(STEEL_DENSITY, "rho") * s.A)

    _rules = DOUBLY_SYMMETRIC | {
        "Q_x": lambda s: s.Z_x / 2,
        "Q_y": lambda s: s.Z_y / 2,
        "t_x": lambda s: s.t_w,
    }

    def __init__(self, entry: Entry, series: Series) -> None:
        self._entry, self._series = entry, series

    @property
    def name(self) -> str:
        """Its name in the table: "IPE 300", "24a"."""
        name = _Name(self._entry.name)
        name.profile = self
        return name

    @property
    def table(self) -> str:
        """The name of the table."""
        return self._series.name

    def __str__(self) -> str:
        is_number = self.name.removesuffix("a").isdigit()
        return f"No. {self.name}" if is_number else self.name

    def __repr__(self) -> str:
        return f"profile({self.name!r}, {self.table!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Profile) and self._entry == other._entry

    def __hash__(self) -> int:
        return hash(self.name)

    def _math_(self) -> Node:
        return Words(self._title)

    @property
    def _title(self) -> str:
        return str(self) if self.name.startswith(self.table) else f"{self} ({self.table})"

    @cached_property
    def _dimensions(self) -> Mapping[str, Quantity]:
        return {key: self._entry.values[key] for key in _PLATES if self._lists(key)}

    @property
    def _length(self) -> Quantity:
        return next(iter(self._dimensions.values()), Quantity(1, "mm"))

    def _lists(self, key: str) -> bool:
        return key in self._entry.values

    def _rule(self, wanted: Property) -> Rule:
        key = wanted.name
        if self._lists(key):
            return lambda s: s.listed(self._entry.values[key])
        if key == "mass" and not all(map(self._lists, _PLATES)) and not self._lists("A"):
            self._lacks(key, ", nor an area to work it out from")
        if key in _NEED_SYMMETRY and not self._series.is_shipped:
            self._require_i_shape(key)
        if self._is_from_outline(key):
            return lambda s: self._measured(key)
        if key in _FROM_LISTED and self._lists(_FROM_LISTED[key][0]):
            return _FROM_LISTED[key][1]
        return super()._rule(wanted)

    def _is_from_outline(self, key: str) -> bool:
        follows = key in _FROM_LISTED and self._lists(_FROM_LISTED[key][0])
        return key in _FROM_OUTLINE and not self._lists(key) and not follows

    def _quantity(self, value: Scalar, wanted: Property) -> Quantity:
        if self._lists(wanted.name):
            return self._entry.values[wanted.name]
        return super()._quantity(value, wanted)

    def _printed(self, wanted: Property) -> Node:
        unit = self._listed_unit(wanted.name)
        return (
            listed_node(self._entry.values[wanted.name])
            if unit is not None
            else super()._printed(wanted)
        )

    def _printed_dimension(self, key: str) -> Node:
        return self._printed(getattr(Profile, key))

    def _listed_unit(self, key: str) -> Unit | None:
        """The table's unit for a value, unless the sheet is in the other system of units."""
        if not self._lists(key):
            return None
        unit = self._entry.values[key].units
        decades = math.log10(display_quantity(Quantity(1, unit)).magnitude)
        return unit if math.isclose(decades, round(decades), abs_tol=1e-9) else None

    def _note(self, wanted: Property) -> str:
        if self._lists(wanted.name):
            return f"{self}, from the table"
        if self._is_from_outline(wanted.name):
            return f"{self}: not in the table; from its outline"
        return f"{wanted.words} of {self}" if wanted.is_attribute else wanted.words

    def _lacks(self, key: str, reason: str = "") -> NoReturn:
        raise ModelError(
            f"the table {self.table} gives no {key} for {self}{reason}",
            "Give it in a table of your own, or model the shape with ISection.",
            None if self._series.is_shipped else self._entry.place,
        )

    def _measured(self, key: str) -> Scalar:
        self._require_i_shape(key)
        return self._polygon._si(key)

    def _require_i_shape(self, key: str) -> None:
        """Before the outline fills a gap in the table, it must reproduce what is listed."""
        if missing := [plate for plate in _PLATES if not self._lists(plate)]:
            self._lacks(key, f", nor {', '.join(missing)} to work it out from")
        for other in filter(self._lists, ("A", "I_x", "W_x", "I_y", "W_y")):
            if abs(self._polygon._si(other) / self._si(other) - 1) > _AGREEMENT:
                self._lacks(key, f", and its {other} is not that of an I-shape of its dimensions")

    @cached_property
    def _polygon(self) -> Polygon:
        return Polygon([[from_si(c, Length) for c in point] for point in self._outlines[0].points])

    @cached_property
    def _outlines(self) -> list[Piece]:
        h, b, t_w, t_f = map(self._si, _PLATES)
        if self._lists("r") or not self._lists("A"):
            r = self._si("r") if self._lists("r") else 0.0
        else:
            r = fillet_for_area(self._si("A") - 2 * b * t_f - t_w * (h - 2 * t_f))
        return [rolled_outline(h, b, t_w, t_f, min(r, (b - t_w) / 3), self._series.flanges)]

    def _make_parts(self) -> tuple[Part, ...]:
        s = Numbers(self)
        return (Part(str(self), s.A, s.x_c, s.y_c, s.I_x, s.I_y, 0, tuple(self._outlines)),)
