"""N, V and M along one element.

Walking from its start to its end, N is positive in tension, M is positive with tension on the
right-hand side, and V = dM/ds.
"""

from collections.abc import Sequence

from mechunits.mechanics.algebra.polynomial import Polynomial
from mechunits.mechanics.algebra.scalars import Scalar, quotient, total
from mechunits.mechanics.frames.structure import Axis, Element, Loading, Push, Spread, Station
from mechunits.mechanics.virtual_work.systems import Forces

Section = tuple[Scalar, Scalar, Scalar]  # N, V and M at one place


def from_start(element: Element, section: Section) -> list[Forces]:
    """The forces in each stretch of an unloaded element that has these at its start."""
    N, V, M = section
    return [
        Forces(Polynomial([N]), Polynomial([V]), Polynomial([total([M, V * at]), V]))
        for at in element.stops[:-1]
    ]


def added(first: Sequence[Forces], second: Sequence[Forces]) -> list[Forces]:
    """Two sets of forces, stretch by stretch."""
    return [Forces(a.N + b.N, a.V + b.V, a.M + b.M) for a, b in zip(first, second, strict=True)]


def section_at(forces: Forces, offset: Scalar) -> Section:
    """N, V and M at a distance into a stretch."""
    return forces.N(offset), forces.V(offset), forces.M(offset)


def under_loads(elements: Sequence[Element], loading: Loading) -> dict[int, list[Forces]]:
    """For each loaded element, forces that balance its loads and are zero at its start.

    A bar has no shear of its own to find, so it starts with the one that frees its end of moment.
    """
    loads: dict[int, list[Push | Spread]] = {}
    for push in loading.pushes:
        if isinstance(push.at, Station):
            loads.setdefault(push.at.element, []).append(push)
    for spread in loading.spreads:
        loads.setdefault(spread.element, []).append(spread)
    return {number: _carrying(elements[number], own) for number, own in loads.items()}


def _carrying(element: Element, loads: Sequence[Push | Spread]) -> list[Forces]:
    along, across = _intensities(element, [load for load in loads if isinstance(load, Spread)])
    pushes = [load for load in loads if isinstance(load, Push)]
    pieces, (N, V, M) = [], (0, 0, 0)
    for stop, (at, length) in enumerate(zip(element.stops, element.lengths, strict=False)):
        here = [push for push in pushes if isinstance(push.at, Station) and push.at.stop == stop]
        x, y, couple = (total([p.size.value for p in here if p.axis is axis]) for axis in Axis)
        pull, lift = element.resolve(x, y)
        shear = across.shifted(at).integral(total([V, lift]))
        axial = (-along.shifted(at)).integral(total([N, -pull]))
        pieces.append(Forces(axial, shear, shear.integral(total([M, -couple]))))
        N, V, M = section_at(pieces[-1], length)
    if element.bends:
        return pieces
    return added(pieces, from_start(element, (0, quotient(-M, element.length), 0)))


def _intensities(element: Element, spreads: Sequence[Spread]) -> tuple[Polynomial, Polynomial]:
    """The distributed load along the element and to the left of it."""
    along = across = Polynomial()
    for _, axis, (first, _), (last, _), share in spreads:
        q = Polynomial([first, quotient(total([last, -first]), element.length)])
        parts = element.resolve(*((share, 0) if axis is Axis.X else (0, share)))
        along, across = along + q * parts[0], across + q * parts[1]
    return along, across
