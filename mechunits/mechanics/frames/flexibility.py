"""How far each unknown's part gives way: strains = flexibility · unknowns + strains under load."""

from collections.abc import Mapping

from mechunits.mechanics.algebra.scalars import Scalar, quotient, total
from mechunits.mechanics.frames.matrices import Matrix, product, solve_flexibilities, zeros
from mechunits.mechanics.frames.member_forces import from_start
from mechunits.mechanics.frames.statics import Carried, Statics
from mechunits.mechanics.virtual_work.systems import Forces, Strain


def flexibility(statics: Statics, carried: Carried) -> tuple[Matrix, Matrix]:
    """The matrix, and the column of strains that the loads and the supports' movements cause."""
    structure, count = statics.structure, statics.matrix.shape[1]
    matrix, strains = zeros(count, count, structure.exact), zeros(count, 1, structure.exact)
    for column, hold in enumerate(structure.holds):
        unit = statics.unit(hold.axis)
        matrix[column, column] = unit**2 / hold.k.value if hold.k else 0
        strains[column] = -unit * hold.movement
    for number, element in enumerate(structure.elements):
        stiffness = {strain: given.value for strain, given in element.stiffness.items()}
        own = statics.columns(number)
        block = element_flexibility(statics, number, stiffness, carried)
        matrix[own.start : own.stop, own.start : own.stop], strains[own] = block
    return matrix, strains


def element_flexibility(
    statics: Statics, number: int, stiffness: Mapping[Strain, Scalar], carried: Carried
) -> tuple[Matrix, Matrix]:
    """One element's block of the matrix and of the column, were it to have these stiffnesses."""
    element = statics.structure.elements[number]
    lengths = element.lengths

    def work(first: list[Forces], second: list[Forces]) -> Scalar:
        terms = [
            quotient((a.causing(strain) * b.causing(strain)).integral()(length), rigidity)
            for a, b, length in zip(first, second, lengths, strict=True)
            for strain, rigidity in stiffness.items()
            if a.causing(strain) and b.causing(strain)
        ]
        return total(terms)

    modes = [from_start(element, section) for section in statics.modes(number).values()]
    causes = [*modes, carried.get(number) or from_start(element, (0, 0, 0))]
    block = zeros(len(modes), len(causes), statics.structure.exact)
    block[:] = [[work(mode, cause) for cause in causes] for mode in modes]
    return block[:, :-1], block[:, -1:]


def close_gaps(matrix: Matrix, strains: Matrix, states: Matrix, unknowns: Matrix) -> Matrix:
    """The unknowns, plus as much of each state of self-stress as leaves it no work to do."""
    gaps = product(states.T, product(matrix, unknowns, strains))
    amounts = solve_flexibilities(product(states.T, product(matrix, states)), -gaps)
    return product(states, amounts, unknowns)
