"""A line of working as typeset maths among its words, as it was read."""

from functools import reduce

from mechunits.document.text import Span
from mechunits.homework.limits import Unreadable
from mechunits.homework.marking.result import Marking
from mechunits.homework.reading.markup import Line
from mechunits.homework.reading.readings import readings
from mechunits.homework.reading.statements import Side, runs, sides_of
from mechunits.homework.reading.syntax import (
    Applied,
    Expr,
    Measure,
    Name,
    Numeral,
    Operation,
    is_kind,
    parts_of,
)
from mechunits.homework.reading.tokens import text_of, tokens_of
from mechunits.notation import build
from mechunits.notation.names import name as symbol_for
from mechunits.notation.tree import (
    Fenced,
    Fraction,
    Letters,
    Level,
    Node,
    Number,
    Operator,
    Root,
    Row,
    Words,
)
from mechunits.notation.values import digits_node, measure


def typeset(line: Line, marking: Marking) -> tuple[Span, ...]:
    """The line's statements as maths, and the rest as text."""
    spans: list[Span] = []
    for is_maths, run in runs(tokens_of(line.plain, line.number), marking.working.known):
        spans.append(" " if spans and run[0].spaced else "")
        if is_maths:
            items = [item for side in sides_of(run) for item in _side(side, marking)]
            spans.append(Row(tuple(items)))
        else:
            spans.append(text_of(run).replace("*", "·"))
    return tuple(spans)


def _side(side: Side, marking: Marking) -> list[Node]:
    lead: list[Node] = [Operator(side.relation)] if side.relation else []
    if not side.tokens:
        return lead
    try:
        expr = (
            marking.trees.get(side.tokens) or readings(side.tokens, marking.working.words)[0].expr
        )
    except Unreadable:
        return [*lead, Words(text_of(side.tokens))]
    node = _node(expr)
    return [*lead, *(node.items if isinstance(node, Row) and node.level <= Level.SUM else [node])]


def _node(expr: Expr) -> Node:
    match expr:
        case Numeral(_, digits, power):
            return digits_node(digits, power)
        case Name(key, written):
            is_sum = key.startswith("Σ") and len(written) > 1
            symbol = symbol_for(written[is_sum:].replace("'", "_prime"))
            return Row((Letters("Σ", upright=True), symbol), Level.ATOM) if is_sum else symbol
        case Measure(of, unit):
            return measure(_node(of), unit.unit)
        case Applied(name, argument):
            return build.call(_node(name), _node(argument))
        case Operation():
            return _operation(expr)
    return Words(expr.text.replace("*", "·"))


def _bare(expr: Expr) -> Node:
    """The tree without the brackets that a fraction bar, a root or an exponent makes needless."""
    return _node(parts_of(expr)[0] if is_kind(expr, "group") else expr)


def _operation(expr: Operation) -> Node:
    first = expr.parts[0]
    match expr.kind:
        case "sum":
            return reduce(_added, expr.parts[1:], _node(first))
        case "product":
            return _product(expr.parts)
        case "power":
            return build.power(_node(first), _bare(expr.parts[1]))
        case "negate":
            return build.negate(_node(first))
        case "list":
            return build.listed(map(_node, expr.parts), build.THIN)
        case "sqrt" | "cbrt":
            return Root(_bare(first), Number("3") if expr.kind == "cbrt" else None)
        case "group" | "abs" | "step":
            return Fenced(_node(first), *{"group": "()", "abs": "||", "step": "⟨⟩"}[expr.kind])
    return build.call(expr.kind, *map(_node, expr.parts))


def _added(left: Node, term: Expr) -> Node:
    if is_kind(term, "minus"):
        return build.subtract(left, _node(parts_of(term)[0]))
    return build.add(left, _node(term))


def _product(factors: tuple[Expr, ...]) -> Node:
    """The last divisor goes under all that stands before it."""
    divisors = [index for index, factor in enumerate(factors) if is_kind(factor, "invert")]
    if len(divisors) > 8 or not divisors:
        return reduce(_multiplied, factors[1:], _node(factors[0]))
    top, (divisor, *rest) = factors[: divisors[-1]], factors[divisors[-1] :]
    above = _bare(top[0]) if len(top) == 1 else _product(top)
    return reduce(_multiplied, rest, build.divide(above, _bare(parts_of(divisor)[0])))


def _multiplied(left: Node, factor: Expr) -> Node:
    if is_kind(factor, "invert"):
        return build.multiply(left, _node(parts_of(factor)[0]), Operator("/"))
    right = _node(factor)
    ends_in_unit = isinstance(left, Row) and _ends_in_unit(left)
    if ends_in_unit or isinstance(right, Fraction):
        return build.multiply(left, right)
    return build.juxtapose(left, right)


def _ends_in_unit(row: Row) -> bool:
    last = row.items[-1]
    return row.level == Level.MEASURE or (isinstance(last, Row) and _ends_in_unit(last))
