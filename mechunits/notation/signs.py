"""What part an operator plays in a row: this decides its spacing, and where a line may break."""

from collections.abc import Sequence

from mechunits.notation.tree import Code, Letters, Node, Number, Operator, Space, Words

Leaf = Number | Letters | Words | Code | Operator | Space

RELATIONS = frozenset("=≠≈≡<>≤≥≪≫∝∼≅∈∉→←↔⇒⇐⇔⟹⟶≔⊥∥")
ADDING = frozenset("+−±∓∧∨∪∩")
MULTIPLYING = frozenset("·×÷⊗∘")
SEPARATORS = frozenset(",;")
LARGE = frozenset("∑∏∫∬∮")
OPENING, CLOSING = frozenset("([{⟨⌈⌊"), frozenset(")]}⟩⌉⌋")
ENDS_A_TERM = RELATIONS | ADDING | SEPARATORS | CLOSING

COMBINING_MARKS = {
    "bar": "\N{COMBINING MACRON}",
    "hat": "\N{COMBINING CIRCUMFLEX ACCENT}",
    "dot": "\N{COMBINING DOT ABOVE}",
    "ddot": "\N{COMBINING DIAERESIS}",
    "tilde": "\N{COMBINING TILDE}",
    "vec": "\N{COMBINING RIGHT ARROW ABOVE}",
}

_SPACED = RELATIONS | ADDING | MULTIPLYING
_BEFORE_AN_OPERAND = _SPACED | SEPARATORS | LARGE | OPENING | {"/"}


def sign_of(node: Node) -> str:
    """An operator's sign; "" for any other node."""
    return node.text if isinstance(node, Operator) else ""


def is_infix(items: Sequence[Node], index: int) -> bool:
    """Whether the item stands between two operands, unlike the minus in a = −b."""
    sign = sign_of(items[index])
    if sign in RELATIONS:
        return True
    return sign in _SPACED and index > 0 and sign_of(items[index - 1]) not in _BEFORE_AN_OPERAND
