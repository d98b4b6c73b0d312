"""The unit-load method: one displacement from a real system and a unit system."""

from mechunits.document.blocks import Step
from mechunits.document.text import Text
from mechunits.mechanics.virtual_work.integrals import virtual_work
from mechunits.mechanics.virtual_work.measures import Measures
from mechunits.mechanics.virtual_work.principle import virtual_forces
from mechunits.mechanics.virtual_work.systems import Body, System
from mechunits.mechanics.virtual_work.tables import is_truss
from mechunits.mechanics.virtual_work.terms import Sum
from mechunits.notation.tree import Node


def displacement_steps(
    body: Body, real: System, unit: System, measures: Measures, symbol: Node, note: Text = ""
) -> list[Step]:
    """The integrals, kind by kind. The last step holds the displacement along the unit load."""
    work = virtual_work(body, real, unit)
    return Sum(body, real, unit, work, measures, is_truss([real, unit])).steps(
        symbol, note, (virtual_forces(body),)
    )
