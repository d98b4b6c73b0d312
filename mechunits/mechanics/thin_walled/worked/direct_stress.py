"""Direct stress under an axial force and bending about both axes."""

from mechunits.document.blocks import Block, Equation, Heading, Paragraph, Step
from mechunits.document.recorder import active_recorder, emit
from mechunits.document.term import Term
from mechunits.document.working import Working
from mechunits.errors import ModelError
from mechunits.mechanics.thin_walled.analysis import Analysis, Bending
from mechunits.mechanics.thin_walled.worked.gradients import slopes
from mechunits.mechanics.thin_walled.worked.writing import Writer, labelled, product, table_of
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.units.kinds import Area, Force, Length, Pressure
from mechunits.units.registry import Quantity

_LEVERS = ("x_bar", "y_bar")
_SIGNS = Paragraph(
    (
        "Tension is positive. A positive ",
        name("M_x"),
        " stretches the top, and a positive ",
        name("M_y"),
        " the left side.",
    ),
    "remark",
)


def stress_at(analysis: Analysis, load: Bending, node: str) -> Quantity:
    """The stress at one node, with its step on the sheet."""
    if node not in _stressed_nodes(analysis):
        raise ModelError(
            f"node {node} has no boom, and the walls carry no direct stress",
            "ask at a boom, or give effective_walls=True",
        )
    value = analysis.direct_stress(load, analysis.geometry.points[node])
    if not active_recorder():
        return analysis.quantity(value, Pressure)
    writer = Writer(analysis)
    first, stress = _stress_term(writer, load, node)
    note = {1: "tension", -1: "compression"}.get(writer.geometry.arithmetic.sign(value) or 0, "")
    emit(*first, step := writer.step(labelled("sigma", node), stress, value, Pressure, note))
    return step.value  # type: ignore[no-any-return]


def direct_stresses(analysis: Analysis, load: Bending) -> Working:
    """The formula, and a table of its values."""
    writer, nodes = Writer(analysis), _stressed_nodes(analysis)
    points, booms = analysis.geometry.points, analysis.geometry.booms
    stresses = {node: analysis.direct_stress(load, points[node]) for node in nodes}
    offsets = [analysis.inertia.offset(points[node]) for node in nodes]
    columns = [
        ("Node" if analysis.inertia.walls_count else "Boom", *nodes),
        *(writer.column(name(_LEVERS[i]), (xy[i] for xy in offsets), Length) for i in (0, 1)),
        writer.column(name("sigma"), stresses.values(), Pressure),
    ]
    if booms:
        forces = (booms[node] * stresses[node] if node in booms else None for node in nodes)
        columns.append(writer.column(product("sigma", "B"), forces, Force))
    first, stress = _stress_term(writer, load, None)
    rule = Equation(build.equation(name("sigma"), stress.formula, stress.numbers))
    blocks: tuple[Block, ...] = (
        Heading("Direct stress", 3),
        _SIGNS,
        *first,
        rule,
        table_of(columns),
    )
    return Working(blocks, {node: analysis.quantity(s, Pressure) for node, s in stresses.items()})


def _stressed_nodes(analysis: Analysis) -> list[str]:
    return list(
        analysis.geometry.points if analysis.inertia.walls_count else analysis.geometry.booms
    )


def _stress_term(writer: Writer, load: Bending, node: str | None) -> tuple[list[Step], Term]:
    """The stress at a node, or with None at a point that stays in symbols."""
    analysis = writer.analysis
    N, M_x, M_y = (
        v if v is None else Term.of(v, s) for v, s in zip(load, load._fields, strict=True)
    )
    first, parts = slopes(writer, (M_y, M_x), analysis.stress_gradient(load), bending=True)
    offset = analysis.inertia.offset(writer.geometry.points[node]) if node else (0, 0)
    levers = [writer.term(symbol, c, Length) for symbol, c in zip(_LEVERS, offset, strict=True)]
    if node is None:
        levers = [Term(lever.value, lever.formula, lever.formula) for lever in levers]
    terms = [N / writer.term("A_sigma", analysis.inertia.A, Area)] if N else []
    return first, Term.total(terms + [part.times(levers[part.axis]) for part in reversed(parts)])
