"""Check a frame's description, and turn it into a Structure."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from mechunits.errors import ModelError
from mechunits.mechanics.algebra.arithmetic import Arithmetic, Floats
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.frames.geometry import distance
from mechunits.mechanics.frames.loading import place_loads
from mechunits.mechanics.frames.parts import Member, Restraint
from mechunits.mechanics.frames.structure import (
    Axis,
    Element,
    Given,
    Hold,
    Loading,
    Structure,
    known_node,
    listing,
)
from mechunits.mechanics.supports import Fixed, Pin, Support
from mechunits.mechanics.virtual_work.systems import Strain
from mechunits.units.functions import cos, sin
from mechunits.units.registry import Quantity
from mechunits.units.symbols import is_symbolic

if TYPE_CHECKING:
    from mechunits.mechanics.frames.frame import Frame

_AXES = (("x", "kx", "ux"), ("y", "ky", "uy"), ("rotation", "k_rot", "angle"))
_STEEPEST = math.pi / 2 - 1e-9


def assemble(frame: Frame, exact: bool = False) -> Structure:
    """The frame in SI scalars: exact ones if asked, or if any of its inputs is a symbol."""
    arithmetic = _arithmetic(frame, exact)
    nodes = {
        node: (arithmetic.scalar(x, f"x of node {node}"), arithmetic.scalar(y, f"y of node {node}"))
        for node, (x, y) in frame.nodes.items()
    }
    holds = tuple(hold for part in frame.supports for hold in _holds(part, nodes, arithmetic))
    elements = [_element(member, nodes, arithmetic) for member in frame.members]
    _check_joints(nodes, elements, holds)
    bare = Structure(arithmetic, nodes, _without_idle_hinges(elements, holds), holds, Loading())
    return place_loads(bare, frame.loads)


def _arithmetic(frame: Frame, exact: bool) -> Arithmetic:
    coordinates = [value for point in frame.nodes.values() for value in point]
    parts = (*frame.members, *frame.supports, *frame.loads)
    inputs = [*coordinates, *(value for part in parts for value in vars(part).values())]
    if not exact and not any(map(is_symbolic, inputs)):
        return Floats(max(map(abs, coordinates)))
    from mechunits.mechanics.algebra.symbols import Symbols

    return Symbols(frame.order)


def _element(member: Member, nodes: dict[str, Any], arithmetic: Arithmetic) -> Element:
    ends = (known_node(node, nodes, "a member's end") for node in (member.start, member.end))
    start, end = (nodes[node] for node in ends)
    dx, dy = (
        0 * far if arithmetic.same_point(near, far) else total([far, -near])
        for near, far in zip(start, end, strict=True)
    )
    what = f"the member from {member.start} to {member.end}"
    if dx == 0 and dy == 0:
        raise ModelError(f"{what} has no length", "join two nodes that lie apart")
    stiffness = {
        strain: _stiffness(given, arithmetic, f"{strain.stiffness} of {what}")
        for strain in Strain
        if (given := getattr(member, strain.stiffness)) is not None
    }
    bends = member.rigid or member.EI is not None
    length = distance(dx, dy, arithmetic)
    hinges = frozenset(member.hinges if bends else ())
    return Element(member.start, member.end, dx, dy, (0 * length, length), stiffness, bends, hinges)


def _stiffness(given: Quantity, arithmetic: Arithmetic, what: str) -> Given:
    value = arithmetic.scalar(given, what)
    if arithmetic.sign(value) in (0, -1):
        raise ModelError(f"{what} is negative or zero", "give a positive value")
    return Given(value, given)


def _holds(
    support: Support | Restraint, nodes: dict[str, Any], arithmetic: Arithmetic
) -> Iterator[Hold]:
    node = known_node(support.at, nodes, f"the place of a {type(support).__name__}")
    restraint = support if isinstance(support, Restraint) else _as_restraint(node, support)
    incline = _incline(restraint, arithmetic)
    for axis, fields in zip(Axis, _AXES, strict=True):
        held, k, moved = (getattr(restraint, field) for field in fields)
        flag, spring, imposed = (f"{field} at {node}" for field in fields)
        if k is not None and arithmetic.scalar(k, spring) == 0:
            held, k = False, None
        movement: Scalar = 0 if moved is None else arithmetic.scalar(moved, imposed)
        if held or k is not None:
            stiffness = None if k is None else _stiffness(k, arithmetic, spring)
            yield Hold(node, axis, stiffness, movement, None if axis is Axis.TURN else incline)
        elif movement != 0:
            raise ModelError(f"{imposed} is imposed, but {flag} is free", f"set {fields[0]}=True")


def _incline(restraint: Restraint, arithmetic: Arithmetic) -> tuple[Scalar, Scalar] | None:
    what = f"the incline at {restraint.at}"
    if restraint.incline is None or (angle := arithmetic.scalar(restraint.incline, what)) == 0:
        return None
    if not is_symbolic(restraint.incline) and abs(float(angle)) > _STEEPEST:
        raise ModelError(
            f"{what} is not between −90° and 90°", "for a roller against a wall, give y=False"
        )
    c, s = (arithmetic.scalar(ratio(restraint.incline), what) for ratio in (cos, sin))
    return c, s


def _as_restraint(node: str, support: Support) -> Restraint:
    return Restraint(
        node,
        x=isinstance(support, Pin | Fixed),
        y=support.holds_deflection,
        rotation=support.holds_rotation,
        uy=None if support.settlement is None else -support.settlement,
        ky=support.k,
        k_rot=support.k_rot,
    )


def _check_joints(nodes: dict[str, Any], elements: list[Element], holds: tuple[Hold, ...]) -> None:
    joined = {node for element in elements for node in (element.start, element.end)}
    if lone := [node for node in nodes if node not in joined]:
        raise ModelError(
            f"no member ends at {listing(lone)}",
            "members join only at their ends: split the member there, or leave the node out",
        )
    pairs = Counter(frozenset((element.start, element.end)) for element in elements)
    if twice := [pair for pair, count in pairs.items() if count > 1]:
        raise ModelError(
            f"two members join {listing(sorted(twice[0]))}",
            "use one with their stiffnesses added, or put a node along one of them",
        )
    held = Counter((hold.node, hold.axis) for hold in holds)
    if doubled := [place for place, count in held.items() if count > 1]:
        node, axis = doubled[0]
        raise ModelError(f"two supports hold {node} in {_AXES[axis][0]}", "keep one of them")


def _without_idle_hinges(elements: list[Element], holds: tuple[Hold, ...]) -> tuple[Element, ...]:
    """A member alone on a node that is free to turn needs no hinge: the node turns with it."""
    bending = Counter(node for e in elements if e.bends for node in (e.start, e.end))
    alone = {node for node, count in bending.items() if count == 1}
    alone -= {hold.node for hold in holds if hold.axis is Axis.TURN}
    return tuple(element._replace(hinges=element.hinges - alone) for element in elements)
