"""A frame as the solver sees it: plain SI scalars, floats or exact."""

from collections.abc import Iterator, Mapping
from enum import IntEnum
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

from mechunits.errors import ModelError
from mechunits.mechanics.algebra.arithmetic import Arithmetic, Floats
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.virtual_work.systems import Strain
from mechunits.units.kinds import Length
from mechunits.units.registry import Quantity
from mechunits.units.si import from_si
from mechunits.units.symbols import is_symbolic


class Axis(IntEnum):
    """The three ways in which a node moves."""

    X = 0
    Y = 1
    TURN = 2

    @property
    def senses(self) -> tuple[str, str]:
        """Its positive and its negative direction, in words."""
        return _SENSES[self]


_SENSES = (
    ("to the right", "to the left"),
    ("upward", "downward"),
    ("counter-clockwise", "clockwise"),
)
_INCLINED_SENSES = (
    ("rightward along the incline", "leftward along the incline"),
    ("away from the incline", "towards the incline"),
)


class Given(NamedTuple):
    """An input in SI units, with the author's own quantity so that it prints under their name."""

    value: Scalar
    source: Quantity | None = None


class Element(NamedTuple):
    """A member. Its `stops` run from 0 to its length, by way of its point loads."""

    start: str
    end: str
    dx: Scalar
    dy: Scalar
    stops: tuple[Scalar, ...]
    stiffness: Mapping[Strain, Given]
    bends: bool = True
    hinges: frozenset[str] = frozenset()

    @property
    def name(self) -> str:
        """AB, or with longer names L1–U2."""
        return ("" if len(self.start) == len(self.end) == 1 else "–").join((self.start, self.end))

    @property
    def length(self) -> Scalar:
        return self.stops[-1]

    @property
    def lengths(self) -> list[Scalar]:
        """The distances from stop to stop."""
        return [total([far, -near]) for near, far in pairwise(self.stops)]

    def is_fixed_to(self, node: str) -> bool:
        """Whether it passes a moment to this node."""
        return self.bends and node in (self.start, self.end) and node not in self.hinges

    def resolve(self, x: Scalar, y: Scalar) -> tuple[Scalar, Scalar]:
        """A vector's parts along the member and to the left of it."""
        c, s = self.dx / self.length, self.dy / self.length
        return total([x * c, y * s]), total([y * c, -x * s])


class Hold(NamedTuple):
    """One movement that a support prevents, or resists with the spring `k`.

    `incline` is the cosine and the sine of the angle through which its axis is turned, if it is.
    """

    node: str
    axis: Axis
    k: Given | None = None
    movement: Scalar = 0
    incline: tuple[Scalar, Scalar] | None = None

    @property
    def components(self) -> dict[Axis, Scalar]:
        """What a reaction of 1 adds up to along the axes of the structure."""
        if self.incline is None:
            return {self.axis: 1}
        c, s = self.incline
        return {Axis.X: c, Axis.Y: s} if self.axis is Axis.X else {Axis.X: -s, Axis.Y: c}

    @property
    def senses(self) -> tuple[str, str]:
        """The positive and the negative direction of its reaction, in words."""
        return (_INCLINED_SENSES if self.incline else _SENSES)[self.axis]


class Station(NamedTuple):
    """One of the stops of one of the elements, by their numbers."""

    element: int
    stop: int


class Push(NamedTuple):
    """A force or a couple on a node or inside a member."""

    at: str | Station
    axis: Axis
    size: Given


class Spread(NamedTuple):
    """A load that varies linearly over an element; `share` of it acts per unit of length."""

    element: int
    axis: Axis
    first: Given
    last: Given
    share: Scalar = 1


class Loading(NamedTuple):
    """Loads that act together."""

    pushes: tuple[Push, ...] = ()
    spreads: tuple[Spread, ...] = ()


class Structure:
    """Nodes, elements, supports and loads. A `straight` one is a beam, which has no axial force."""

    def __init__(
        self,
        arithmetic: Arithmetic,
        nodes: Mapping[str, tuple[Scalar, Scalar]],
        elements: tuple[Element, ...],
        holds: tuple[Hold, ...],
        loading: Loading,
        straight: bool = False,
    ) -> None:
        self.arithmetic, self.nodes, self.elements = arithmetic, nodes, elements
        self.holds, self.loading, self.straight = holds, loading, straight
        self.exact = is_symbolic(arithmetic.one)
        self.meeting: dict[str, list[int]] = {node: [] for node in nodes}
        for number, element in enumerate(elements):
            self.meeting[element.start].append(number)
            self.meeting[element.end].append(number)

    @property
    def noun(self) -> str:
        """What to call it."""
        if self.straight:
            return "beam"
        return "frame" if any(element.bends for element in self.elements) else "truss"

    @cached_property
    def size(self) -> float:
        """The greater of its width and height."""
        points = self.example.nodes.values()
        return float(max(max(line) - min(line) for line in zip(*points, strict=True)))

    @cached_property
    def example(self) -> "Structure":
        """The same structure in floats, its symbols set to plausible numbers."""
        if not self.exact:
            return self
        parts = map(self.in_floats, (self.nodes, self.elements, self.holds, self.loading))
        nodes, elements, holds, loading = parts
        arithmetic = Floats(from_si(max(element.length for element in elements), Length))
        return Structure(arithmetic, nodes, elements, holds, loading, self.straight)

    def in_floats(self, part: Any) -> Any:
        """Nested tuples and mappings, with each exact scalar in them set to its example."""
        if isinstance(part, Mapping):
            return {key: self.in_floats(value) for key, value in part.items()}
        if isinstance(part, tuple):
            return getattr(part, "_make", tuple)(map(self.in_floats, part))
        is_scalar = is_symbolic(part) and not isinstance(part, Quantity)
        return self.arithmetic.example(part) if is_scalar else part

    def point(self, at: str | Station) -> tuple[Scalar, Scalar]:
        """Where a node or a station is."""
        if isinstance(at, str):
            return self.nodes[at]
        element = self.elements[at.element]
        return self.point_along(at.element, element.stops[at.stop] / element.length)

    def point_along(self, number: int, share: Scalar) -> tuple[Scalar, Scalar]:
        """The point this share of the way along an element."""
        element = self.elements[number]
        x, y = self.nodes[element.start]
        return total([x, share * element.dx]), total([y, share * element.dy])

    def fixed_to(self, node: str) -> list[int]:
        """The numbers of the elements that pass a moment to this node."""
        return [n for n in self.meeting[node] if self.elements[n].is_fixed_to(node)]

    def holds_at(self, node: str) -> Iterator[tuple[int, Hold]]:
        """The holds on a node, with their numbers."""
        return ((number, hold) for number, hold in enumerate(self.holds) if hold.node == node)

    def find(self, start: str, end: str) -> tuple[int, bool]:
        """The number of the element between two nodes, and whether it runs the other way."""
        for number in self.meeting[known_node(start, self.nodes, "a member's end")]:
            element = self.elements[number]
            if {element.start, element.end} == {start, end}:
                return number, element.start != start
        joined = ", ".join(self.elements[number].name for number in self.meeting[start])
        raise ModelError(f"there is no member from {start} to {end}", f"{start} joins {joined}")


def known_node(node: Any, nodes: Mapping[str, Any], what: str) -> str:
    """The name, if a node has it."""
    if not isinstance(node, str) or node not in nodes:
        shown = repr(node) if isinstance(node, str) else node
        raise ModelError(f"{what} is {shown}, which is not a node", f"use one of {listing(nodes)}")
    return node


def listing(names: Any, most: int = 12) -> str:
    """A, B and C; a long list is cut short."""
    items = list(names)
    if len(items) > most:
        return f"{', '.join(items[: most - 2])} and {len(items) - most + 2} more"
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))
