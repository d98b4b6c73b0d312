"""A section in a line, and all its properties in a table."""

from mechunits.document.blocks import Block, Paragraph, Table
from mechunits.document.recorder import collected
from mechunits.document.text import join
from mechunits.document.working import Working
from mechunits.mechanics.sections.fibres import is_skew
from mechunits.mechanics.sections.section import Section
from mechunits.mechanics.sections.worked import dimension_equations
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Node


def heading(section: Section) -> str:
    """What it is, to start a sentence."""
    title = section._title.removeprefix("the ")
    return title[0].upper() + title[1:]


def summary(section: Section) -> list[Block]:
    """What it is and its dimensions; one that has none to name is drawn."""
    if not section._dimensions:
        return section._sheet_()
    sizes = dimension_equations(section).values()
    return [Paragraph((f"{heading(section)}: ", *join(", ", *sizes), "."))]


def all_properties(section: Section) -> Working:
    """The working of the usual properties, one axis at a time, and a table of the results."""
    skew = ("I_xy", "I_1", "I_2", "theta_p") if is_skew(section) else ()
    with collected() as blocks:
        for key in ("W_x", "W_y", "A", "x_c", "y_c", "I_x", "I_y", *skew, "Z_x", "Z_y"):
            getattr(section, key)
    return Working((*blocks, _results(section)))


def _results(section: Section) -> Table:
    def cell(key: str) -> Node:
        return build.equation(name(key), section._printed(getattr(type(section), key)))

    rows = [
        ("Area", cell("A"), ""),
        ("Centroid", cell("x_c"), cell("y_c")),
        ("Second moments", cell("I_x"), cell("I_y")),
        ("Elastic moduli", cell("W_x"), cell("W_y")),
        ("Plastic moduli", cell("Z_x"), cell("Z_y")),
    ]
    if is_skew(section):
        rows.insert(3, ("Product of area, major axis", cell("I_xy"), cell("theta_p")))
        rows.insert(4, ("Principal second moments", cell("I_1"), cell("I_2")))
    return Table((heading(section), "", ""), tuple(rows), align="lll")
