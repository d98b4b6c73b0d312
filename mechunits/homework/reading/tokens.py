"""Cut a plain line into numbers, words and signs."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Token(NamedTuple):
    """`kind` is a group name of the pattern below; `spaced` says that a space comes before."""

    kind: str
    text: str
    spaced: bool
    line: int = 0


OPENING, CLOSING = frozenset("([{⟨"), frozenset(")]}⟩")
OPERATORS = frozenset("+-*/^")

_DIGITS = r"(?:\d{1,3}(?: \d{3})+(?![\d/^])(?:[.,]\d+)?|\d+(?:[.,]\d+)*|(?<![\w.])\.\d+)"
_TEN_TO = r"10 ?\^ ?(?:[-+]?\d+(?![.,]?\d| ?\^)|\([-+]?\d+\)|\{[-+]?\d+\})"
_FRACTION = r"\d+ \d{1,2}/\d{1,2}(?![\d.,^])"
_INCHES = rf"(?:{_FRACTION}|\d+(?:\.\d+)?)"
_LETTER = r"[^\W\d_]"
_TOKEN = re.compile(
    rf"""(?P<opaque>∫[^=≤≥<>;→]*|\b(?:integral|int|det|lim) ?[(\[_][^=≤≥<>;→]*"""
    rf"""|[d∂](?:\^\d)?{_LETTER}\w*\*?(?:\(\w\))? ?/ ?\(?[d∂] ?{_LETTER}\w*(?:\^\d)?\)?"""
    r"""|\bd/d[a-z][^=≤≥<>;→]*|Σ(?:_\w+)? ?[(\[][^=≤≥<>;→]*|\.\.\.)"""
    rf"""|(?P<compound>\d+ ?(?:ft|')[ -]?{_INCHES} ?(?:in\b|")|\d+° ?\d+'(?: ?\d+")?)"""
    rf"""|(?P<number>(?<!\^)(?:{_FRACTION}|{_TEN_TO}"""
    rf"""|{_DIGITS}(?:[eE][-+]?\d+| ?[*xXх] ?{_TEN_TO})?)|\d+(?:\.\d+)?)"""
    rf"""|(?P<word>{_LETTER}(?:[\w\u0300-\u036f]|'(?!s\b|t\b))*|° ?[CFС]\b|[°%]|(?<=\d)['"])"""
    r"""|(?P<relation>[=≤≥<>≠])"""
    r"""|(?P<sign>[-+*/^()\[\]{}⟨⟩|√∛,])"""
    r"""|(?P<stop>[;:→⇒⟹⟶⇔∴!?✓✔✗✘↑↓←↻↺⟳⟲#"]|\.(?![\w.]))"""
    r"""|(?P<other>\S)"""
)


def tokens_of(plain: str, line: int) -> list[Token]:
    """The tokens of one line. Every character but a space is in one of them."""
    return [
        Token(found.lastgroup or "", found[0], not plain[: found.start()][-1:].strip(), line)
        for found in _TOKEN.finditer(plain)
    ]


def text_of(tokens: Iterable[Token]) -> str:
    """The tokens as text again."""
    return "".join(" " * token.spaced + token.text for token in tokens).strip()


def ends_operand(token: Token | None) -> bool:
    """Whether an operator, a unit or an implicit product could come after this token."""
    kinds = ("number", "word", "compound", "opaque")
    return token is not None and (token.kind in kinds or token.text in CLOSING)


def partner(tokens: Sequence[Token], opening: int) -> int | None:
    """Where the bracket that opens at this index closes."""
    depth = 0
    for index in range(opening, len(tokens)):
        depth += (tokens[index].text in OPENING) - (tokens[index].text in CLOSING)
        if depth == 0:
            return index
    return None
