"""Forces in parts that do not strain, where more of them share a load than statics can tell.

Their forces are the limit as their stiffnesses grow. That limit exists whatever the ratios of the
stiffnesses only if no such part would strain; otherwise the forces are left open.
"""

from collections.abc import Iterable

import numpy as np

from mechunits.errors import ModelError
from mechunits.mechanics.frames.flexibility import close_gaps, element_flexibility
from mechunits.mechanics.frames.matrices import Matrix, product, zeros
from mechunits.mechanics.frames.statics import Carried, Statics
from mechunits.mechanics.frames.structure import listing
from mechunits.mechanics.virtual_work.systems import Strain


def share_out(
    statics: Statics, carried: Carried, unknowns: Matrix, states: Matrix
) -> tuple[Matrix, Matrix]:
    """The unknowns with the right amounts of these rigid states added, and the states left open."""
    count, exact = len(unknowns), statics.structure.exact
    matrix, strains = zeros(count, count, exact), zeros(count, 1, exact)
    one = statics.structure.arithmetic.one
    stand_in = {Strain.AXIAL: one, Strain.BENDING: statics.arm**2}
    parts = []
    for number in _elements(statics, states):
        own = statics.columns(number)
        block = element_flexibility(statics, number, stand_in, carried)
        matrix[own.start : own.stop, own.start : own.stop], strains[own] = block
        parts += [list(own[:1]), list(own[1:])]  # stretching, and bending
    unknowns = close_gaps(matrix, strains, states, unknowns)
    strains = product(matrix, unknowns, strains)
    strained = [part for part in parts if (product(states[part].T, strains[part]) != 0).any()]
    return unknowns, states[:, _linked(states, parts, strained)]


def check_movements(statics: Statics, states: Matrix, strains: Matrix) -> None:
    """Refuse a movement of a support that only a rigid part could take up."""
    forced = product(states.T, strains)[:, 0] != 0
    if forced.any():
        raise ModelError(
            f"the supports' movements would strain {_names(statics, states[:, forced])}, "
            "which cannot strain",
            _FIX,
        )


def open_forces_error(statics: Statics, states: Matrix, what: str) -> ModelError:
    """The error for a force that one of the open states changes."""
    members = _names(statics, states)
    return ModelError(f"{what} depends on the stiffness of {members}, which is not given", _FIX)


_FIX = "give EA for each member named, and EI too in place of rigid=True"


def _linked(states: Matrix, parts: list[list[int]], strained: Iterable[list[int]]) -> Matrix:
    """Which states pass through a strained part, or share a part with one that does."""
    through = np.array([(states[part] != 0).any(axis=0) for part in parts])
    linked = (states[[column for part in strained for column in part]] != 0).any(axis=0)
    while (wider := through[through[:, linked].any(axis=1)].any(axis=0)).sum() > linked.sum():
        linked = wider
    return linked


def _elements(statics: Statics, states: Matrix) -> list[int]:
    numbers = range(len(statics.structure.elements))
    return [number for number in numbers if (states[statics.columns(number)] != 0).any()]


def _names(statics: Statics, states: Matrix) -> str:
    return listing(statics.structure.elements[n].name for n in _elements(statics, states))
