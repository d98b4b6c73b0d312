"""Sums of singularity functions, and linear expressions, as maths."""

from math import factorial
from typing import NamedTuple

from mechunits.mechanics.algebra.scalars import Scalar
from mechunits.mechanics.beams.names import Names
from mechunits.mechanics.beams.worked.brackets import Bracket, Form, Series, Unknown
from mechunits.mechanics.beams.worked.lines import X
from mechunits.mechanics.coefficients import scaled
from mechunits.mechanics.virtual_work.measures import Measures
from mechunits.mechanics.virtual_work.systems import LENGTH, Powers
from mechunits.notation import build
from mechunits.notation.tree import Fenced, Node, Number
from mechunits.notation.values import number_node


class BracketWriter(NamedTuple):
    """Numbers are bare, in the units of `measures`."""

    names: Names
    measures: Measures

    def in_numbers(self, series: Series) -> Node:
        """With every known size as a number."""
        return build.total(self._in_numbers(b, series.powers) for b in series.brackets)

    def in_names(self, series: Series) -> Node | None:
        """With the script's names; None if most of these loads have none."""
        named = [bool(bracket.formula) for bracket in series.brackets if not bracket.unknown]
        if self.measures.exact or not any(named) or 2 * sum(named) < len(named):
            return None
        return build.total(self._in_names(b, series.powers) for b in series.brackets)

    def form(self, form: Form, powers: Powers) -> Node:
        """A linear expression, with its constant last."""
        terms = sorted(form.items(), key=lambda term: (term[0] is None, str(term[0])))
        return build.total(self._multiple(c, unknown, powers) for unknown, c in terms if c != 0)

    def _in_numbers(self, bracket: Bracket, powers: Powers) -> Node:
        own, divisor = powers.over(Powers(0, bracket.power)), factorial(max(bracket.power, 0))
        if bracket.unknown and divisor > 1:
            multiple = self._multiple(bracket.size, bracket.unknown, own)
            coefficient = build.divide(multiple, number_node(divisor))
        else:
            coefficient = self._multiple(bracket.size / divisor, bracket.unknown, own)
        start = self.measures.bare(self.names.axis.points[bracket.point], LENGTH)
        return _times_function(coefficient, bracket, start)

    def _in_names(self, bracket: Bracket, powers: Powers) -> Node:
        start = self.names.distance(0, bracket.point).formula
        if bracket.formula:
            coefficient = bracket.formula
        elif bracket.unknown:
            coefficient = scaled(number_node(bracket.size), bracket.unknown.symbol)
        else:
            coefficient = self.measures.with_unit(
                bracket.size, powers.over(Powers(0, bracket.power))
            )
        if bracket.power > 1:
            coefficient = build.divide(coefficient, number_node(factorial(bracket.power)))
        return _times_function(coefficient, bracket, start)

    def _multiple(self, size: Scalar, unknown: Unknown | None, powers: Powers) -> Node:
        if unknown is None:
            return self.measures.bare(size, powers)
        return scaled(self.measures.bare(size, powers.over(unknown.powers)), unknown.symbol)


def _times_function(coefficient: Node, bracket: Bracket, start: Node) -> Node:
    """A term that starts at the left end needs no angle brackets."""
    exponent = number_node(bracket.power)
    if bracket.point:
        return scaled(
            coefficient, build.power(Fenced(build.subtract(X, start), "⟨", "⟩"), exponent)
        )
    if bracket.power == 0:
        return coefficient
    return scaled(coefficient, X if exponent == Number("1") else build.power(X, exponent))
