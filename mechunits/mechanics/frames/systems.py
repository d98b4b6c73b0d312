"""A structure and its forces in the terms of virtual work."""

from mechunits.mechanics.frames.matrices import Matrix
from mechunits.mechanics.frames.naming import reaction_symbol
from mechunits.mechanics.frames.solver import Solution
from mechunits.mechanics.frames.statics import Carried, Statics
from mechunits.mechanics.frames.structure import Axis, Structure
from mechunits.mechanics.virtual_work.systems import Bearing, Body, Stretch, System

_PARTS = {"frame": "Member", "truss": "Bar", "beam": "Segment"}


def body_of(structure: Structure) -> Body:
    """Its stretches, element by element, and its holds."""
    stretches = tuple(
        Stretch(
            element.name,
            at,
            length,
            **{strain.stiffness: given.source for strain, given in element.stiffness.items()},
        )
        for element in structure.elements
        for at, length in zip(element.stops, element.lengths, strict=False)
    )
    bearings = tuple(
        Bearing(
            reaction_symbol(structure, hold),
            hold.axis is Axis.TURN,
            hold.k.source if hold.k else None,
            hold.movement,
        )
        for hold in structure.holds
    )
    return Body(stretches, bearings, "s", _PARTS[structure.noun])


def system_of(statics: Statics, unknowns: Matrix, carried: Carried) -> System:
    """The forces that a column of unknowns stands for."""
    structure = statics.structure
    elements = range(len(structure.elements))
    forces = tuple(piece for n in elements for piece in statics.forces(n, unknowns, carried))
    sizes = zip(unknowns.tolist(), structure.holds, strict=False)
    return System(forces, tuple(size * statics.unit(hold.axis) for size, hold in sizes))


def real_system(solution: Solution) -> System:
    """The forces of the solved structure; refused if any depends on a missing stiffness."""
    solution.require_settled(range(len(solution.unknowns)), "how the load is shared")
    return system_of(solution.statics, solution.unknowns[:, 0], solution.carried)
