"""The exact answer for joined beams: the link forces that close every link's gap."""

from collections.abc import Sequence

from mechunits.mechanics.algebra.piecewise import Piecewise
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.beams.layout import RIGID, Layout
from mechunits.mechanics.beams.primary import loaded_only_by
from mechunits.mechanics.beams.solution import Solution
from mechunits.mechanics.beams.solver import solve
from mechunits.mechanics.ritz.elimination import eliminate
from mechunits.mechanics.ritz.structure import Structure, Tie


def exact_solutions(structure: Structure) -> list[Solution]:
    """Each beam under its own loads and the forces of its links."""
    links, one = structure.links, structure.arithmetic.one
    bare = [loaded_only_by(layout, {}, {}) for layout in structure.layouts]
    systems = [_solved(bare, [(link, one)]) for link in links]
    apart = _solved(structure.layouts, [])
    rows = []
    for number, link in enumerate(links):
        row = [*(_gap(system, link) for system in systems), -_gap(apart, link)]
        row[number] = total([row[number], 0 if link.k is RIGID else 1 / link.k])
        rows.append(row)
    forces = eliminate(rows, range(len(links)))  # a link that only repeats others carries nothing
    return _solved(structure.layouts, [(links[i], row[-1]) for i, row in forces.items()])


def value_at(curve: Piecewise, point: int, offset: Scalar = 0) -> Scalar:
    """A curve's value this far right of one of the beam's points."""
    return curve.pieces[point](offset) if point < len(curve.pieces) else curve.ends(point - 1)[1]


def _gap(solutions: Sequence[Solution], link: Tie) -> Scalar:
    curves = [each.rotation if link.order else each.deflection for each in solutions]
    return total(
        [sign * value_at(curves[beam], point) for sign, (beam, point) in link.signed_spots]
    )


def _solved(layouts: Sequence[Layout], actions: Sequence[tuple[Tie, Scalar]]) -> list[Solution]:
    """Each action pushes its link's first spot down, or clockwise, and the second the other way."""
    loads = [(dict(layout.forces), dict(layout.couples)) for layout in layouts]
    for link, size in actions:
        for sign, (beam, point) in link.signed_spots:
            kind = loads[beam][link.order]
            kind[point] = total([kind.get(point, 0), (-sign if link.order else sign) * size])
    return [
        solve(layout._replace(forces=forces, couples=couples))
        for layout, (forces, couples) in zip(layouts, loads, strict=True)
    ]
