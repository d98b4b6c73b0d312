"""How an element moves between its ends."""

from typing import NamedTuple

from mechunits.mechanics.algebra.polynomial import Polynomial
from mechunits.mechanics.algebra.scalars import quotient, total
from mechunits.mechanics.frames.solver import Solution
from mechunits.mechanics.frames.structure import Axis, Element
from mechunits.mechanics.virtual_work.systems import Forces, Strain


class Shape(NamedTuple):
    """One stretch's movements, by Axis, as polynomials in the distance from its start."""

    ux: Polynomial
    uy: Polynomial
    rotation: Polynomial


def shapes(solution: Solution, number: int) -> list[Shape]:
    """The strains integrated from the element's start, then turned to meet its far node."""
    element = solution.structure.elements[number]
    near, far = (
        element.resolve(solution.movement(node, Axis.X), solution.movement(node, Axis.Y))
        for node in (element.start, element.end)
    )
    (along, across), turn, pieces = near, 0, []
    for forces, length in zip(solution.forces(number), element.lengths, strict=True):
        u = _strain(element, forces, Strain.AXIAL).integral(along)
        rotation = _strain(element, forces, Strain.BENDING).integral(turn)
        w = (rotation - _strain(element, forces, Strain.SHEAR)).integral(across)
        pieces.append((u, w, rotation))
        along, across, turn = u(length), w(length), rotation(length)
    swing = quotient(total([far[1], -across]), element.length)
    c, s = element.dx / element.length, element.dy / element.length
    turned = (
        (u, w + Polynomial([swing * at, swing]), rotation + swing)
        for (u, w, rotation), at in zip(pieces, element.stops, strict=False)
    )
    return [Shape(u * c - w * s, u * s + w * c, rotation) for u, w, rotation in turned]


def _strain(element: Element, forces: Forces, strain: Strain) -> Polynomial:
    given = element.stiffness.get(strain)
    return forces.causing(strain) / given.value if given else Polynomial()
