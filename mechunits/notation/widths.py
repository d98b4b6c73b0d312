"""How wide maths will print, in ems, close enough to choose line breaks before typesetting."""

import unicodedata
from functools import lru_cache
from typing import assert_never

from mechunits.notation.signs import LARGE, RELATIONS, Leaf, is_infix, sign_of
from mechunits.notation.spelling import spelt
from mechunits.notation.tree import (
    Accent,
    Bold,
    Code,
    Fenced,
    Fraction,
    Grid,
    Letters,
    Node,
    Number,
    Operator,
    Root,
    Row,
    Scripts,
    Space,
    Units,
    Words,
)

CODE_CHARACTER = 0.52
_SCRIPT, _ITALIC, _BOLD, _PROSE = 0.76, 1.1, 1.15, 0.93
# Computer Modern's characters, in groups of about the same width.
_GROUPS = {
    0.28: "·.,:;!'|ijl[]′",
    0.35: " fI",
    0.4: "()rst°⟨⟩⌈⌉⌊⌋",
    0.5: "0123456789/{}‖acegoz",
    0.85: "m%w",
    1.0: "MW…→←⇒⇔∞—",
    1.3: "∑∏∬",
}
_CHARACTERS = {char: size for size, chars in _GROUPS.items() for char in chars}


def text_width(text: str) -> float:
    """The width of running text."""
    return _PROSE * _characters(text)


def width(node: Node) -> float:
    """The width of a node at display size."""
    if isinstance(node, Leaf):
        return _leaf(node)
    match node:
        case Units():
            return width(spelt(node))
        case Row(items):
            signs = (index for index, item in enumerate(items) if isinstance(item, Operator))
            return sum(map(width, items)) + sum(_gaps(items, index) for index in signs)
        case Fraction(top, bottom):
            return max(width(top), width(bottom)) + 0.24
        case Root(body, degree):
            return width(body) + 1 + (0.3 * width(degree) if degree else 0)
        case Scripts(base, sub, sup):
            scripts = [_SCRIPT * width(script) for script in (sub, sup) if script]
            return width(base) + max(scripts, default=0) + 0.05
        case Accent(base):
            return width(base)
        case Fenced(body, left, right):
            return width(body) + _characters(left + right) * (1.8 if is_tall(body) else 1.05)
        case Grid(rows):
            columns = range(max(map(len, rows), default=0))
            return sum(1 + max(width(row[i]) for row in rows if i < len(row)) for i in columns)
        case Bold(body):
            return _BOLD * width(body)
    assert_never(node)


def is_tall(node: Node) -> bool:
    """Whether the node stands well above or below a line of text."""
    if isinstance(node, Row):
        return any(map(is_tall, node.items))
    if isinstance(node, Fenced | Bold | Root):
        return is_tall(node.body)
    if isinstance(node, Scripts):
        return is_tall(node.base)
    return isinstance(node, Fraction | Grid) or sign_of(node) in LARGE


def _leaf(node: Leaf) -> float:
    match node:
        case Number() | Operator():
            return _characters(node.text)
        case Space(em):
            return em
        case Letters():
            return _characters(node.text) * (1 if node.upright else _ITALIC)
        case Words(text):
            return text_width(text)
        case Code(text):
            return CODE_CHARACTER * len(text)


def _gaps(items: tuple[Node, ...], index: int) -> float:
    sign = sign_of(items[index])
    if is_infix(items, index):
        return 0.56 if sign in RELATIONS else 0.44
    return 0.17 if sign in (",", ";") else 0


@lru_cache(maxsize=4096)
def _characters(text: str) -> float:
    return sum(_CHARACTERS.get(char) or _uncommon(char) for char in text)


def _uncommon(char: str) -> float:
    if unicodedata.east_asian_width(char) in "WF":
        return 1.08
    return 0.55 if char.islower() else 0.76
