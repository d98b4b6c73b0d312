"""A deflection or rotation by Vereshchagin's rule: areas of M times ordinates of M̄."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from mechunits.document.blocks import Figure, Relation, Step, Table
from mechunits.document.text import Text
from mechunits.document.working import Working
from mechunits.figures.geometry import DOWN, LEFT, RIGHT, UP
from mechunits.figures.style import OUTLINE, RED, THIN
from mechunits.mechanics.algebra.scalars import total
from mechunits.mechanics.beams.drawing.elevation import Elevation
from mechunits.mechanics.beams.worked.areas import Area, areas_of
from mechunits.mechanics.beams.worked.macaulay import RIGIDITY
from mechunits.mechanics.beams.worked.unit_load import UnitLoad
from mechunits.mechanics.virtual_work.integrals import Share, virtual_work
from mechunits.mechanics.virtual_work.principle import virtual_forces
from mechunits.mechanics.virtual_work.systems import LENGTH, Strain
from mechunits.mechanics.virtual_work.terms import Sum, Term
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Fraction, Node

_PRODUCT = build.juxtapose(name("omega"), name("eta"))
_INTEGRAL = build.integral(build.juxtapose(name("M"), name("M_bar")), name("x"))
RULE = Relation(
    "Vereshchagin's rule",
    (build.equation(_INTEGRAL, _PRODUCT),),
    "over each area ω of the moment diagram, EI is constant and the unit diagram is straight; "
    "η is its ordinate under the area's centroid",
)
_MOST_IDLE = 8  # up to this many areas, those over a zero unit diagram are shown too


def vereshchagin(load: UnitLoad) -> Working:
    """The two diagrams, the areas, their table and the sum."""
    areas = list(areas_of(load))
    if len(areas) > _MOST_IDLE:
        areas = [area for area in areas if area.eta != 0]
    steps = _sum(load, areas)
    table = [_table(load, areas)] if areas else []
    introduction = load.introduction("Vereshchagin's rule")
    blocks = (*introduction, _figure(load, areas), *_area_steps(load, areas), *table, *steps)
    return Working(blocks, steps[-1].value)


def _sum(load: UnitLoad, areas: Sequence[Area]) -> list[Step]:
    """Shear strain, springs and settlement add the same terms as in Mohr's integral."""
    stretches = load.names.cut.layout.stretches
    shares = [
        Share(area.stretch, area.product, area.product / stretches[area.stretch].EI)
        for area in areas
        if area.eta != 0
    ]
    work = virtual_work(load.body, load.real, load.unit)
    work = work._replace(strains=work.strains | {Strain.BENDING: shares})
    value = total([share.value for share in shares])
    bending = Term("M", "bending", *_written(load, areas), value)

    class ByAreas(Sum):
        def terms(self) -> list[Term]:
            return [bending if term.letter == "M" else term for term in super().terms()]

    written = ByAreas(load.body, load.real, load.unit, work, load.measures)
    return written.steps(load.symbol, load.direction(work.total), (virtual_forces(load.body), RULE))


def _written(load: UnitLoad, areas: Sequence[Area]) -> tuple[Node, Node]:
    """Σ ω η / EI in symbols and in numbers, with one fraction for each stiffness."""
    stretches, powers = load.names.cut.layout.stretches, RIGIDITY.times(load.unit.powers_of(True))
    numbered = [(n, area) for n, area in enumerate(areas, 1) if area.eta != 0]
    formulas, numbers = [], []
    for EI, run in groupby(numbered, key=lambda pair: stretches[pair[1].stretch].EI):
        group = list(run)
        products = build.total(
            build.juxtapose(name(f"omega_{n}"), name(f"eta_{n}")) for n, _ in group
        )
        formulas.append(
            Fraction(products if len(group) < 7 else build.summation(_PRODUCT), name("EI"))
        )
        added = load.measures.with_unit(total([area.product for _, area in group]), powers)
        numbers.append(build.divide(added, load.measures.with_unit(EI, RIGIDITY)))
    return build.total(formulas), build.total(numbers)


def _area_steps(load: UnitLoad, areas: Sequence[Area]) -> Iterator[Step]:
    for number, area in enumerate(areas, 1):
        result = load.measures.with_unit(area.omega.value, RIGIDITY)
        yield Step(name(f"omega_{number}"), None, area.omega.numbers, result, area.shape)


def _table(load: UnitLoad, areas: Sequence[Area]) -> Table:
    names, measures, ordinate = load.names, load.measures, load.unit.powers_of(True)
    starts = [names.axis.points[area.stretch] for area in areas]
    columns = (
        (name("omega"), RIGIDITY, [area.omega.value for area in areas]),
        (
            ("centroid at ", name("x")),
            LENGTH,
            [total([x, a.centroid]) for x, a in zip(starts, areas, strict=True)],
        ),
        (name("eta"), ordinate, [area.eta for area in areas]),
        (_PRODUCT, RIGIDITY.times(ordinate), [area.product for area in areas]),
    )
    header: tuple[Text, ...] = ("Area", "Segment", *(measures.heading(t, p) for t, p, _ in columns))
    rows = tuple(
        (str(n + 1), names.stretch(area.stretch), *(measures.bare(v[n], p) for _, p, v in columns))
        for n, area in enumerate(areas)
    )
    return Table(header, rows, align="llrrrr")


def _figure(load: UnitLoad, areas: Sequence[Area]) -> Figure:
    view = Elevation(load.names)
    real, unit = load.draw(view)
    canvas, count = view.canvas, len(areas)
    for number, area in enumerate(areas, 1):
        edge, top, tip = (
            real.place(area.stretch, area.end),
            *(d.place(area.stretch, area.centroid) for d in (real, unit)),
        )
        canvas.line(complex(edge.real, real.level), edge, THIN)
        centroid = complex(top.real, real.level + 0.45 * (top.imag - real.level))
        canvas.circle(centroid, 1.5, None, RED)
        view.label(name(f"omega_{number}"), centroid, (RIGHT, LEFT, UP, DOWN), RED, count)
        if area.eta != 0:
            foot = complex(tip.real, unit.level)
            canvas.line(foot, tip, OUTLINE._replace(colour=RED))
            sides = (RIGHT, LEFT, UP, DOWN)
            view.label(name(f"eta_{number}"), (foot + tip) / 2, sides, RED, count)
    return view.figure()
