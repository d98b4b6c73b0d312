"""Put an author's loads on a structure, cutting its members where point loads act."""

from collections.abc import Iterator, Sequence

from mechunits.errors import ModelError
from mechunits.mechanics.algebra.scalars import Scalar
from mechunits.mechanics.frames.geometry import along, magnitude, ordered_stops
from mechunits.mechanics.frames.parts import Load, MemberLoad, MemberPointLoad, NodeLoad
from mechunits.mechanics.frames.structure import (
    Axis,
    Element,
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
    inside = [(load, *_position(bare, load)) for load in loads if isinstance(load, MemberPointLoad)]
    elements = list(bare.elements)
    for _, number, at in inside:
        element = elements[number]
        stops = ordered_stops(element.length, [*element.stops[1:-1], at], bare.arithmetic)
        elements[number] = element._replace(stops=stops)
    placed: list[tuple[NodeLoad | MemberPointLoad, str | Station]] = [
        (load, known_node(load.at, bare.nodes, "the place of a NodeLoad"))
        for load in loads
        if isinstance(load, NodeLoad)
    ]
    placed += [(load, _place(bare, elements[n], n, at, load)) for load, n, at in inside]
    pushes = tuple(push for load, at in placed for push in _pushes(bare, load, at))
    spreads = (s for load in loads if isinstance(load, MemberLoad) for s in _spreads(bare, load))
    loading = Loading(pushes, tuple(spreads))
    return Structure(bare.arithmetic, bare.nodes, tuple(elements), bare.holds, loading)


def _position(bare: Structure, load: MemberPointLoad) -> tuple[int, Scalar]:
    number, backwards = bare.find(load.start, load.end)
    element, what = bare.elements[number], f"the load on {load.start}–{load.end}"
    at = bare.arithmetic.scalar(load.at, f"the position of {what}")
    return number, along(at, element.length, backwards, bare.arithmetic, what)


def _place(
    bare: Structure, element: Element, number: int, at: Scalar, load: MemberPointLoad
) -> str | Station:
    """A load at a member's very end is a load on the node there."""
    stop = next(n for n, stop in enumerate(element.stops) if bare.arithmetic.same_point(stop, at))
    node = {0: element.start, len(element.stops) - 1: element.end}.get(stop)
    if node is not None and load.M is not None and not element.is_fixed_to(node):
        raise ModelError(
            f"the couple on {element.name} acts at its hinge {node}, which carries no moment",
            "move it a little way along the member",
        )
    return Station(number, stop) if node is None else node


def _pushes(bare: Structure, load: NodeLoad | MemberPointLoad, at: str | Station) -> Iterator[Push]:
    for axis, size in zip(Axis, (load.Fx, load.Fy, load.M), strict=True):
        if (given := _given(bare, size)).value != 0:
            yield Push(at, axis, given)


def _spreads(bare: Structure, load: MemberLoad) -> Iterator[Spread]:
    number, backwards = bare.find(load.start, load.end)
    element = bare.elements[number]
    parts = (Axis.X, load.qx, load.qx_end, element.dy), (Axis.Y, load.qy, load.qy_end, element.dx)
    for axis, q, q_end, width in parts:
        first, last = _given(bare, q), _given(bare, q if q_end is None else q_end)
        if first.value != 0 or last.value != 0:
            share = magnitude(width, bare.arithmetic) / element.length if load.projected else 1
            yield Spread(number, axis, *((last, first) if backwards else (first, last)), share)


def _given(bare: Structure, size: Quantity | None) -> Given:
    return Given(0) if size is None else Given(bare.arithmetic.scalar(size, "a load"), size)
