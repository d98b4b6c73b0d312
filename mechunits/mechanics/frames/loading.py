"""Put an author's loads on a structure, cutting its members where point loads act."""

from collections.abc import Iterator, Sequence

from mechunits.errors import ModelError
from mechunits.mechanics.algebra.scalars import Scalar
from mechunits.mechanics.frames.geometry import along, magnitude, ordered_stops
from mechunits.mechanics.frames.parts import Load, MemberLoad, MemberPointLoad, NodeLoad
from mechunits.mechanics.frames.structure import (
    Axis,
    Given,
    Loading,
    Push,
    Spread,
    Station,
    Structure,
    known_node,
)
from mechunits.units.registry import Quantity


def place_loads(bare: Structure, loads: Sequence[Load]) -> Structure:
    """The structure with these loads on it."""
    elements = list(bare.elements)
    for load in (load for load in loads if isinstance(load, MemberPointLoad)):
        number, at = _position(bare, load)
        element = elements[number]
        stops = ordered_stops(element.length, [*element.stops[1:-1], at], bare.arithmetic)
        elements[number] = element._replace(stops=stops)
    cut = Structure(bare.arithmetic, bare.nodes, tuple(elements), bare.holds, Loading())
    pushes = (p for load in loads if not isinstance(load, MemberLoad) for p in _pushes(cut, load))
    spreads = (s for load in loads if isinstance(load, MemberLoad) for s in _spreads(cut, load))
    loading = Loading(tuple(pushes), tuple(spreads))
    return Structure(cut.arithmetic, cut.nodes, cut.elements, cut.holds, loading)


def place_of(structure: Structure, load: NodeLoad | MemberPointLoad) -> str | Station:
    """Where a load acts. One at a member's very end acts on the node there."""
    if isinstance(load, NodeLoad):
        return known_node(load.at, structure.nodes, "the place of a NodeLoad")
    number, at = _position(structure, load)
    element, same = structure.elements[number], structure.arithmetic.same_point
    stop = next(n for n, stop in enumerate(element.stops) if same(stop, at))
    node = {0: element.start, len(element.stops) - 1: element.end}.get(stop)
    if node is not None and load.M is not None and not element.is_fixed_to(node):
        raise ModelError(
            f"the couple on {element.name} acts at its hinge {node}, which carries no moment",
            "move it a little way along the member",
        )
    return Station(number, stop) if node is None else node


def _position(structure: Structure, load: MemberPointLoad) -> tuple[int, Scalar]:
    number, backwards = structure.find(load.start, load.end)
    element, what = structure.elements[number], f"the load on {load.start}–{load.end}"
    at = structure.arithmetic.scalar(load.at, f"the position of {what}")
    return number, along(at, element.length, backwards, structure.arithmetic, what)


def _pushes(structure: Structure, load: NodeLoad | MemberPointLoad) -> Iterator[Push]:
    at = place_of(structure, load)
    for axis, size in zip(Axis, (load.Fx, load.Fy, load.M), strict=True):
        if (given := _given(structure, size)).value != 0:
            yield Push(at, axis, given)


def _spreads(structure: Structure, load: MemberLoad) -> Iterator[Spread]:
    number, backwards = structure.find(load.start, load.end)
    element = structure.elements[number]
    parts = (Axis.X, load.qx, load.qx_end, element.dy), (Axis.Y, load.qy, load.qy_end, element.dx)
    for axis, q, q_end, width in parts:
        first, last = _given(structure, q), _given(structure, q if q_end is None else q_end)
        if first.value != 0 or last.value != 0:
            share = magnitude(width, structure.arithmetic) / element.length if load.projected else 1
            yield Spread(number, axis, *((last, first) if backwards else (first, last)), share)


def _given(structure: Structure, size: Quantity | None) -> Given:
    return Given(0) if size is None else Given(structure.arithmetic.scalar(size, "a load"), size)
