"""The flow and the shear stress in one wall."""

from dataclasses import replace
from typing import Any

from mechunits.document.blocks import Step
from mechunits.document.recorder import shown, symbol_of
from mechunits.document.term import Term
from mechunits.mechanics.algebra.scalars import total
from mechunits.mechanics.thin_walled.analysis import Analysis, Shear
from mechunits.mechanics.thin_walled.extremes import greatest_size
from mechunits.mechanics.thin_walled.layout import Side
from mechunits.mechanics.thin_walled.worked.writing import Writer, labelled
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Node
from mechunits.units.kinds import ForcePerLength, Moment, Pressure, SecondMoment


def flow_symbol(analysis: Analysis, side: Side, at: Any) -> Node:
    """q with the wall's nodes; barred, where it is the mean of a flow that varies."""
    is_mean = at is None and analysis.inertia.walls_count
    return _placed(analysis, "q_bar" if is_mean else "q", side, at)


def stress_step(analysis: Analysis, load: Shear, side: Side, at: Any = None) -> Step:
    """τ = |q|/t, with |T|·t/J besides in a wall that is in no cell."""
    writer, response, wall = Writer(analysis), analysis.respond(load), side[0]
    share, t = analysis.share(side, at), writer.thickness(wall)
    size = response.flow_size(wall, share)
    symbol = build.absolute(_placed(analysis, "q", side, at))
    if at is None and analysis.inertia.walls_count:
        symbol = labelled(symbol, "max")
    terms = []
    if size != 0 or not response.twists_alone(wall):
        terms.append(writer.term(symbol, size, ForcePerLength) / t)
    if response.twists_alone(wall):
        J = analysis.cells.J
        T = writer.term("T_S" if load.through else "T", response.twist * J, Moment)
        terms.append(abs(T) * t / writer.term("J", J, SecondMoment))
    note = f"shear stress in wall {analysis.geometry.walls[wall].name}"
    symbol = _placed(analysis, "tau", side, at)
    return writer.step(symbol, Term.total(terms), response.stress(wall, share), Pressure, note)


def greatest_stress_step(analysis: Analysis, load: Shear) -> Step:
    """The step for the wall that governs, if the symbols leave no doubt which that is."""
    walls = analysis.geometry.walls
    stresses = list(map(analysis.respond(load).stress, range(len(walls))))
    most = greatest_size(stresses)
    for wall, stress in enumerate(stresses):
        if total([stress, -most]) == 0:
            step = stress_step(analysis, load, (wall, 1))
            return replace(step, symbol=name("tau_max"), note=f"in wall {walls[wall].name}")
    return Writer(analysis).summed("tau_max", None, most, Pressure)


def _placed(analysis: Analysis, letter: str, side: Side, at: Any) -> Node:
    symbol = labelled(letter, *analysis.geometry.layout.ends[side[0]][:: side[1]])
    return symbol if at is None else build.call(symbol, symbol_of(at) or shown(at))
