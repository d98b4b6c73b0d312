"""A file of working, read into statements and answers in words."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mechunits.homework.answers.key import Key
from mechunits.homework.answers.worded import Worded, worded_answer
from mechunits.homework.marking.phrases import rephrased
from mechunits.homework.reading.markup import Line, plain_lines
from mechunits.homework.reading.names import (
    CUSTOMARY,
    FUNCTIONS,
    canonical,
    known_factors,
    looks_like_prose,
)
from mechunits.homework.reading.readings import Vocabulary
from mechunits.homework.reading.statements import Statement, passages, statements_in
from mechunits.homework.reading.tokens import Token, partner
from mechunits.homework.reading.typed_units import standing
from mechunits.homework.steps.ranges import Located, located
from mechunits.units.reading import decimal_mark


@dataclass(frozen=True)
class Working:
    """`steps` are in the order of their lines; `stated` has the lines that define each name."""

    lines: list[Line]
    steps: list[tuple[int, Located | Worded]]
    words: Vocabulary
    known: frozenset[str]  # the names that are not also words of prose
    stated: dict[str, list[int]]

    def states_after(self, name: str, line: int) -> bool:
        """Whether a later line gives the name a value."""
        return self.stated.get(name, [0])[-1] > line

    def is_repeated(self, name: str) -> bool:
        """Whether the name is given a value more than once."""
        return len(self.stated.get(name, ())) > 1


class _Subject(NamedTuple):
    word: Token
    is_applied: bool
    is_first: bool


def read_working(text: str, source: str, key: Key | None, decimal: str | None) -> Working:
    """Everything that the text states. The key, if there is one, supplies names."""
    lines = plain_lines(text, source)
    steps: list[tuple[int, Located | Worded]] = []
    maths = [_without_answers(line, key, steps) for line in lines]
    found = list(passages(maths))
    of_key = {*key.values, *key.symbols} if key else set()
    subjects = _without_products([s for _, tokens in found for s in _subjects(tokens)], of_key)
    stated: dict[str, list[int]] = {}
    for word, _, _ in subjects:
        stated.setdefault(canonical(word.text), []).append(word.line)
    defined = frozenset([*stated, *of_key])
    known = frozenset(name for name in defined if not looks_like_prose(name))
    statements: list[Statement] = []
    current = None
    for line, tokens in found:
        statements += (more := statements_in(tokens, known))
        placed, current = located(more, None if line.is_heading else current)
        steps += [(each.statement.line, each) for each in placed]
    functions = {canonical(word.text) for word, is_applied, _ in subjects if is_applied}
    functions |= {name for name, entry in key.values.items() if entry.curve} if key else set()
    decimal = decimal_mark(line.plain for line in lines) or decimal
    words = Vocabulary(defined, frozenset(_used(statements)), frozenset(functions), decimal)
    return Working(lines, sorted(steps, key=lambda step: step[0]), words, known, stated)


def _without_answers(
    line: Line, key: Key | None, steps: list[tuple[int, Located | Worded]]
) -> Line:
    questions = [entry for entry in key.asked if entry.is_worded] if key else []
    while line.plain and (found := worded_answer(line, questions)):
        steps.append((line.number, found))
        questions.remove(found.entry)
        line = line._replace(plain=found.rest.strip("; "), typed="")
    return line._replace(plain=rephrased(line.plain, key.asked if key else ()))


def _without_products(subjects: list[_Subject], of_key: set[str]) -> list[_Subject]:
    """In "M = FL = 20 kN·m", FL is no new name if F and L are names."""
    sure = of_key | {canonical(each.word.text) for each in subjects if each.is_first}
    return [
        each
        for each in subjects
        if each.is_first or len(known_factors(canonical(each.word.text), sure) or ()) < 2
    ]


def _subjects(tokens: Sequence[Token]) -> Iterator[_Subject]:
    """Each name that stands alone before an equals sign."""
    for index, token in enumerate(tokens[:-1]):
        before = tokens[index - 1] if index else token
        is_operand = before.text in "*/^+-(" or (index and not token.spaced and before.text != "|")
        if token.kind != "word" or is_operand or token.text in FUNCTIONS:
            continue
        if before.kind == "number" and before.line == token.line and token.text not in CUSTOMARY:
            continue
        if token.text == "K" and standing(before.text) and before.line == token.line and index:
            continue
        end = index
        if tokens[index + 1].text == "(" and not tokens[index + 1].spaced:
            end += 1 + (partner(tokens[index + 1 : index + 14], 0) or 0)
            if before.kind == "relation" or any(t.text in "+-" for t in tokens[index + 3 : end]):
                continue
        if "".join(t.text for t in tokens[end + 1 : end + 3]).lstrip("|").startswith("="):
            yield _Subject(token, end > index, before.kind != "relation")


def _used(statements: Sequence[Statement]) -> Iterator[str]:
    """The words that stand somewhere other than where a unit could."""
    for tokens in (side.tokens for statement in statements for side in statement.sides):
        for index, token in enumerate(tokens):
            earlier = [t for t in tokens[:index] if t.text not in "*/("][-1:]
            is_in_unit = bool(earlier) and token.text in ("K", "h", "g", "W", "J", "C")
            is_in_unit &= token.text == "K" or any(standing(t.text) == "sure" for t in earlier)
            if token.kind == "word" and not (index and tokens[index - 1].kind == "number"):
                yield from () if is_in_unit else (token.text,)
