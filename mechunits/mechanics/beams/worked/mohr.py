"""A deflection or rotation by Mohr's integral."""

from dataclasses import replace

from mechunits.document.blocks import Table
from mechunits.document.working import Working
from mechunits.mechanics.beams.drawing.elevation import Elevation
from mechunits.mechanics.beams.worked.unit_load import UnitLoad
from mechunits.mechanics.virtual_work.integrals import virtual_work
from mechunits.mechanics.virtual_work.principle import units_remark
from mechunits.mechanics.virtual_work.tables import forces_table
from mechunits.mechanics.virtual_work.unit_load import displacement_steps


def mohr_integral(load: UnitLoad) -> Working:
    """The two systems, their moments by segment, and the integrals."""
    view = Elevation(load.names)
    load.draw(view)
    systems = load.body, load.real, load.unit
    words = load.direction(virtual_work(*systems).total)
    steps = displacement_steps(*systems, load.measures, load.symbol, words)
    introduction = load.introduction("Mohr's integral")
    blocks = (*introduction, view.figure(), _by_segment(load), *units_remark(load.measures), *steps)
    return Working(blocks, steps[-1].value)


def _by_segment(load: UnitLoad) -> Table:
    """The real and the unit system side by side."""
    real, unit = (forces_table(load.body, each, load.measures) for each in (load.real, load.unit))
    rows = tuple(mine + theirs[2:] for mine, theirs in zip(real.rows, unit.rows, strict=True))
    return replace(
        real, header=real.header + unit.header[2:], rows=rows, align=real.align + unit.align[2:]
    )
