"""The working of the singularity-function method."""

from collections.abc import Iterator, Sequence

from mechunits.document.blocks import Block, Equation, Heading, Paragraph, Relation, Step, Values
from mechunits.document.term import Term
from mechunits.document.text import Text
from mechunits.document.working import Working
from mechunits.mechanics.algebra.scalars import Scalar
from mechunits.mechanics.beams.actions import unknown as unknown_reaction
from mechunits.mechanics.beams.cutting import Cut
from mechunits.mechanics.beams.drawing.diagrams import free_body_figure
from mechunits.mechanics.beams.layout import Reaction
from mechunits.mechanics.beams.names import signed, summed
from mechunits.mechanics.beams.principles import SIGNS, bending
from mechunits.mechanics.beams.solution import Solution, require_EI
from mechunits.mechanics.beams.summary import determinacy
from mechunits.mechanics.beams.worked.bodies import measures_of, names_for_working
from mechunits.mechanics.beams.worked.bracket_writer import BracketWriter
from mechunits.mechanics.beams.worked.brackets import Series, Unknown
from mechunits.mechanics.beams.worked.lines import (
    X,
    bare_numbers_remark,
    of_x,
    reaction_step,
    stating,
)
from mechunits.mechanics.beams.worked.macaulay import (
    RIGIDITY,
    Condition,
    Macaulay,
    put_in,
    solve_for_unknowns,
)
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Fenced, Fraction, Node
from mechunits.notation.values import unit_node
from mechunits.units.kinds import Length

_BRACKET = build.power(Fenced(build.subtract(X, name("a")), "⟨", "⟩"), name("n"))
_MEANING = (
    _BRACKET,
    " is zero left of its own point; the power −1 stands for a force there, and −2 for a couple. "
    "What acts at the two ends enters through the boundary conditions.",
)


def singularity_functions(cut: Cut, solution: Solution, deflection: bool) -> Working:
    """The working, whose value is the reactions from left to right."""
    working = SingularityWorking(cut, solution, deflection)
    return Working(tuple(working.blocks), tuple(step.value for step in working.reactions))


class SingularityWorking:
    """The solver's solution serves only to choose the units that the working prints in."""

    def __init__(self, cut: Cut, solution: Solution, deflection: bool) -> None:
        if deflection and not cut.layout.is_plain:
            require_EI(cut.layout)
        self._names = names = names_for_working(cut)
        self._measures = measures_of(names, solution)
        self._write = BracketWriter(names, self._measures)
        self._is_uniform = len({part.EI for part in cut.layout.stretches}) == 1
        self._EI = name("EI" if self._is_uniform else "EI_0")
        self.method = method = Macaulay(names)
        self.known: dict[Unknown, Scalar] = {}
        self.blocks: list[Block] = [SIGNS, *self._integrations()]
        if cut.layout.indeterminacy:
            self.blocks += self._elastic_curve(method.static_conditions())
        else:
            self.blocks += self._solved(method.static_conditions())
        self.reactions = list(map(self._reaction, cut.layout.reactions))
        self.blocks += *self._results(("V", method.V), ("M", method.M)), *self.reactions
        if deflection:
            self.blocks += self._movements()

    def _integrations(self) -> Iterator[Block]:
        names, method = self._names, self.method
        yield Heading("Singularity functions")
        yield free_body_figure(names, [unknown_reaction(names, r) for r in method.layout.reactions])
        yield Paragraph(_MEANING, "remark")
        yield from bare_numbers_remark(self._measures)
        yield self._line(of_x("q"), None, method.q, "the load, positive down")
        yield self._line(of_x("V"), build.negate(_integral(name("q"))), method.V, cites=SIGNS)
        yield self._line(of_x("M"), _integral(name("V")), method.M, cites=SIGNS)

    def _elastic_curve(self, static: Sequence[Condition]) -> Iterator[Block]:
        """Integrate twice more, and solve for what is still unknown."""
        method = self.method
        curvature, self.rotation, self.deflection = method.curves(self.known)
        yield from self._introduction(bool(static))
        relation = bending(method.has_shear_strain)
        turning = build.juxtapose(self._EI, build.derivative(name(method.angle), X))
        moment = build.juxtapose(Fraction(self._EI, name("EI")), name("M"))
        source = build.negate(name("M") if self._is_uniform else moment)
        yield self._line(turning, source, curvature, cites=relation)
        yield self._line(self._symbol(method.angle, X), None, self.rotation, "integrated once")
        words = "and again, with the shear strain" if method.has_shear_strain else "and again"
        yield self._line(self._symbol("delta", X), None, self.deflection, words)
        yield from self._solved(
            [*static, *method.kinematic_conditions(self.rotation, self.deflection)]
        )

    def _introduction(self, is_needed: bool) -> Iterator[Block]:
        layout = self.method.layout
        if is_needed:
            degree = determinacy(layout.indeterminacy)
            yield Paragraph(f"The beam is statically {degree}, so its elastic curve is needed too.")
        if not self._is_uniform:
            words = " is the stiffness at the left end; each change of stiffness starts new terms."
            yield Paragraph((self._EI, words), "remark")
        if layout.hinges:
            words = " times the jump in rotation at a hinge."
            yield Paragraph((name("K"), " is ", self._EI, words), "remark")

    def _movements(self) -> Iterator[Block]:
        yield Heading("Slope and deflection", 3)
        if not self.method.layout.indeterminacy:
            yield from self._elastic_curve([])
        yield from self._results((self.method.angle, self.rotation), ("delta", self.deflection))
        if self.method.layout.has_EI:
            stiffness = self._measures.with_unit(self.method.EI, RIGIDITY)
            yield from [Step(self._EI, None, None, stiffness)] * (stiffness != self._EI)

    def _solved(self, conditions: Sequence[Condition]) -> Iterator[Block]:
        equations = [
            (put_in(each.series.at(each.point), self.known), put_in(each.value, self.known))
            for each in conditions
        ]
        yield Paragraph("Boundary conditions:")
        for each, sides in zip(conditions, equations, strict=True):
            left, right = (self._write.form(side, each.series.powers) for side in sides)
            required = build.relate(self._at(each), "=", right)
            yield Equation(stating(required, build.relate(left, "=", right)), each.words)
        found = solve_for_unknowns(equations)
        self.known |= found
        nodes = (
            (u.symbol, self._measures.with_unit(value, u.powers))
            for u, value in sorted(found.items(), key=str)
        )
        yield Paragraph("These give")
        yield Values(tuple(Step(symbol, None, None, value) for symbol, value in nodes))

    def _results(self, *curves: tuple[str, Series]) -> Iterator[Block]:
        yield Paragraph("With the constants put in:")
        for symbol, series in curves:
            unit = (
                ()
                if self._measures.exact
                else ("in ", unit_node(self._measures.unit(series.powers)))
            )
            yield self._line(
                self._symbol(symbol, X), None, series.knowing(self.known).regular(), unit
            )

    def _reaction(self, reaction: Reaction) -> Step:
        """An inner reaction was one of the unknowns; one at an end balances V or M there."""
        unknown = self.method.unknown(reaction)
        if unknown in self.known:
            return reaction_step(self._names, reaction, self.known[unknown], None)
        balance = self.method.end_balance(reaction)
        inside = put_in(balance.series.at(reaction.point), self.known)[None]
        sign, load = int(balance.value[unknown]), balance.value[None]
        nodes = [self._measures.with_unit(value, unknown.powers) for value in (inside, -load)]
        terms = [Term(inside, self._at(balance), nodes[0])]
        terms += [Term(-load, nodes[1], nodes[1])] * (load != 0)
        working = summed(signed(sign, term) for term in terms)
        return reaction_step(self._names, reaction, working.value, working)

    def _line(
        self,
        symbol: Node,
        source: Node | None,
        series: Series,
        note: Text = "",
        cites: Relation | None = None,
    ) -> Step:
        sides = source, self._write.in_names(series), self._write.in_numbers(series)
        return Step(symbol, *sides, note, (cites,) if cites else ())

    def _at(self, condition: Condition) -> Node:
        x = self._names.axis.points[condition.point]
        return self._symbol(condition.symbol, self._names.node(x, Length))

    def _symbol(self, symbol: str, x: Node) -> Node:
        """M(x); a movement is multiplied by EI."""
        function = build.call(name(symbol), x)
        return function if symbol in "VM" else build.multiply(self._EI, function, build.THIN)


def _integral(function: Node) -> Node:
    return build.integral(function, X)
