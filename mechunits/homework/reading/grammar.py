"""The grammar of one side of a statement. It is LALR(1), so parsing takes linear time."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from lark import Lark, Token, Transformer, UnexpectedInput, v_args
from lark.lexer import Lexer

from mechunits.homework.limits import DEEPEST_NESTING, Unreadable
from mechunits.homework.reading.syntax import Applied, Expr, Measure, Numeral, Operation, parts_of

# JOIN is an implicit product that binds tighter than division, as in F/2L. A number binds to its
# UNIT as tightly, so 10 kN/2 m is 5 kN/m. `readings` decides where the two stand.
_GRAMMAR = """
?start: sum | sum (_COMMA sum)+                      -> listed
?sum: product | product term+                        -> total
?term: _PLUS product | _MINUS product                -> minus
?product: signed | signed factor+                    -> product
?factor: _STAR signed | _SLASH signed                -> invert
?signed: tight | _PLUS signed | _MINUS signed        -> negate
?tight: measure | measure (_JOIN measure)+           -> product
?measure: rooted | rooted UNIT                       -> measure
?rooted: power | ROOT rooted                         -> call
?power: atom | atom _CARET exponent                  -> power
?exponent: power | _PLUS exponent | _MINUS exponent  -> negate
?atom: VALUE                                         -> value
     | _OPEN start _CLOSE                            -> group
     | _OPEN_BAR sum _CLOSE_BAR                      -> size
     | _OPEN_ANGLE sum _CLOSE_ANGLE                  -> step
     | APPLIED _OPEN sum _CLOSE                      -> applied
     | FUNCTION _OPEN sum (_COMMA sum)* _CLOSE       -> call
     | FUNCTION _CARET VALUE _OPEN sum _CLOSE        -> raised_call
%declare VALUE UNIT ROOT APPLIED FUNCTION _PLUS _MINUS _STAR _SLASH _JOIN _CARET _COMMA
%declare _OPEN _CLOSE _OPEN_BAR _CLOSE_BAR _OPEN_ANGLE _CLOSE_ANGLE
"""


class Terminal(NamedTuple):
    """A terminal of the grammar, the text that it stands for, and its tree, unit or function."""

    kind: str
    text: str = ""
    meaning: Any = None


def parse(terminals: Sequence[Terminal]) -> Expr:
    """The tree that the terminals spell."""
    try:
        expr: Expr = _parser().parse(terminals)  # type: ignore[assignment]
    except UnexpectedInput as error:
        token = getattr(error, "token", None)
        if token is None or token.type == "$END":
            raise Unreadable("it breaks off: a bracket or a term is missing") from None
        raise Unreadable(f"{token.value.text or 'a term'} is out of place") from None
    _limit_nesting(expr)
    return expr


def _limit_nesting(expr: Expr) -> None:
    level = [expr]
    for _ in range(DEEPEST_NESTING):
        level = [part for parent in level for part in parts_of(parent)]
        if not level:
            return
    raise Unreadable(f"it is nested more than {DEEPEST_NESTING} deep")


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", lexer=_Terminals, transformer=_Trees())


class _Terminals(Lexer):
    """Hands lark the terminals as they are."""

    def __init__(self, _: object) -> None: ...

    def lex(self, terminals: Sequence[Terminal]) -> Iterator[Token]:  # type: ignore[override]
        return (Token(terminal.kind, terminal) for terminal in terminals)


def _operation(kind: str) -> Any:
    return lambda _, *parts: Operation(kind, parts)


@v_args(inline=True)
class _Trees(Transformer[Token, Expr]):
    """Builds the tree of each rule as it is reduced."""

    listed, total, product = _operation("list"), _operation("sum"), _operation("product")
    negate, invert, power = _operation("negate"), _operation("invert"), _operation("power")
    minus = _operation("minus")
    group, size, step = _operation("group"), _operation("abs"), _operation("step")

    def value(self, token: Token) -> Any:
        return token.value.meaning

    def measure(self, of: Expr, unit: Token) -> Expr:
        return Measure(of, unit.value.meaning)

    def applied(self, name: Token, argument: Expr) -> Expr:
        return Applied(name.value.meaning, argument)

    def call(self, function: Token, *arguments: Expr) -> Expr:
        return Operation(function.value.meaning, arguments)

    def raised_call(self, function: Token, power: Token, argument: Expr) -> Expr:
        exponent: Numeral = power.value.meaning
        return Operation("power", (self.call(function, argument), exponent))
