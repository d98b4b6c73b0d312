"""A file of working, read into statements and answers in words."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from mechunits.homework.key import Key
from mechunits.homework.markup import Line, plain_lines
from mechunits.homework.names import CUSTOMARY, FUNCTIONS, canonical, looks_like_prose
from mechunits.homework.ranges import Located, located
from mechunits.homework.readings import Vocabulary
from mechunits.homework.statements import Statement, passages, statements_in
from mechunits.homework.tokens import Token, partner
from mechunits.homework.worded import Worded, worded_answer
from mechunits.units.reading import decimal_mark


@dataclass(frozen=True)
class Working:
    """`steps` are in the order of their lines; `stated` has the lines that define each name."""

    lines: list[Line]
    steps: list[tuple[int, Located | Worded]]
    words: Vocabulary
    known: frozenset[str]  # the names that are not also words of prose
    stated: Counter[str]


def read_working(text: str, source: str, key: Key | None, decimal: str | None) -> Working:
    """Everything that the text states. The key, if there is one, supplies names."""
    lines = plain_lines(text, source)
    steps: list[tuple[int, Located | Worded]] = []
    maths = [_without_answers(line, key, steps) for line in lines]
    found = list(passages(maths))
    stated = Counter(name for _, tokens in found for name, _ in _subjects(tokens))
    defined = frozenset([*stated, *(key.values if key else ()), *(key.symbols if key else ())])
    known = frozenset(name for name in defined if not looks_like_prose(name))
    statements: list[Statement] = []
    standing = None
    for line, tokens in found:
        statements += (more := statements_in(tokens, known))
        placed, standing = located(more, None if line.is_heading else standing)
        steps += [(each.statement.line, each) for each in placed]
    functions = {name for _, tokens in found for name, applied in _subjects(tokens) if applied}
    functions |= {name for name, entry in key.values.items() if entry.curve} if key else set()
    decimal = decimal_mark(line.plain for line in lines) or decimal
    words = Vocabulary(defined, frozenset(_used(statements)), frozenset(functions), decimal)
    return Working(lines, sorted(steps, key=lambda step: step[0]), words, known, stated)


def _without_answers(
    line: Line, key: Key | None, steps: list[tuple[int, Located | Worded]]
) -> Line:
    questions = [entry for entry in key.asked if not entry.amounts] if key else []
    while line.plain and (found := worded_answer(line, questions)):
        steps.append((line.number, found))
        questions.remove(found.entry)
        line = line._replace(plain=found.rest.strip("; "), typed="")
    return line


def _subjects(tokens: Sequence[Token]) -> Iterator[tuple[str, bool]]:
    """Each name that stands alone before an equals sign, and whether it has an argument."""
    for index, token in enumerate(tokens[:-1]):
        before = tokens[index - 1] if index else token
        is_operand = before.text in "*/^+-(" or (index and not token.spaced and before.text != "|")
        if token.kind != "word" or is_operand or token.text in FUNCTIONS:
            continue
        if before.kind == "number" and before.line == token.line and token.text not in CUSTOMARY:
            continue
        end = index
        if tokens[index + 1].text == "(" and not tokens[index + 1].spaced:
            end += 1 + (partner(list(tokens[index + 1 : index + 14]), 0) or 0)
            if before.kind == "relation" or any(t.text in "+-" for t in tokens[index + 3 : end]):
                continue
        if "".join(t.text for t in tokens[end + 1 : end + 3]).lstrip("|").startswith("="):
            yield canonical(token.text), end > index


def _used(statements: Sequence[Statement]) -> Iterator[str]:
    """The words that stand somewhere other than where a unit could."""
    for tokens in (side.tokens for statement in statements for side in statement.sides):
        for index, token in enumerate(tokens):
            earlier = [t for t in tokens[:index] if t.text not in "*/("][-1:]
            is_in_unit = bool(earlier) and earlier[0].kind == "word" and token.text in "KhgWJC"
            if token.kind == "word" and not (index and tokens[index - 1].kind == "number"):
                yield from () if is_in_unit else (token.text,)
