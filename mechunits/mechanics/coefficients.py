"""A coefficient before its factor, as the working of any structure writes it."""

from mechunits.notation import build
from mechunits.notation.tree import Node, Number, Row, Units


def scaled(coefficient: Node, factor: Node) -> Node:
    """c x, leaving out a coefficient of 1."""
    if size := build.unsigned(coefficient):
        return build.negate(scaled(size, factor))
    if coefficient == Number("1"):
        return factor
    has_unit = isinstance(coefficient, Row) and isinstance(coefficient.items[-1], Units)
    return (build.multiply if has_unit else build.juxtapose)(coefficient, factor)


def monomial(coefficient: Node, variable: Node, exponent: int) -> Node:
    """c, c x or c xⁿ."""
    if exponent == 0:
        return coefficient
    power = build.power(variable, Number(str(exponent))) if exponent > 1 else variable
    return scaled(coefficient, power)
