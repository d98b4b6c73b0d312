"""Find the statements in lines that mix maths with prose."""

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from mechunits.homework.reading.markup import Line
from mechunits.homework.reading.names import PREPOSITIONS, canonical
from mechunits.homework.reading.prose import separated
from mechunits.homework.reading.tokens import OPERATORS, Token, text_of, tokens_of

_PLACE_WORDS = PREPOSITIONS | {"point", "joint", "node", "support", "segment", "member", "section"}


@dataclass(frozen=True)
class Side:
    """One side of a chain, with the relation that leads to it ("" for the first)."""

    relation: str
    tokens: tuple[Token, ...]
    line: int


@dataclass(frozen=True)
class Statement:
    """A chain such as σ = M/W = 173 MPa, with the words just before and after it.

    A first side that is a phrase, as in "Moment at 4 m = 2 kN·m", has no tokens.
    """

    sides: tuple[Side, ...]
    before: str = ""
    after: str = ""

    @property
    def line(self) -> int:
        """The line that it starts on."""
        return self.sides[0].line


def passages(lines: Sequence[Line]) -> Iterator[tuple[Line, list[Token]]]:
    """Each line with its tokens and those of the lines that continue it."""
    first: Line | None = None
    tokens: list[Token] = []
    for line in lines:
        more = tokens_of(line.plain, line.number)
        if first and more and not _continues(tokens, more, line):
            yield first, tokens
            first, tokens = None, []
        if more:
            first = first or line
            tokens += _joined(tokens, more, line)
    if first:
        yield first, tokens


def _continues(tokens: list[Token], more: list[Token], line: Line) -> bool:
    if line.is_heading:
        return False
    is_open = tokens[-1].text in "=+-*/(" and not any(token.text == "=" for token in more[:3])
    is_equation = any(token.text == "=" for token in tokens)
    return more[0].text == "=" or (is_equation and is_open) or bool(_next_term(tokens, line))


def _next_term(tokens: list[Token], line: Line) -> list[Token]:
    """The sign of an indented line that goes on with a sum; it only looks like a bullet."""
    sign = re.match(r"\s+([-+−]) (?![^\W\d]\w* ?=|[^\W\d_]{4})", line.typed)
    since = text_of(tokens[-200:]).rpartition("=")
    is_unfinished = since[1] and re.search(r"[\w)] ?[-+*/^] ?[\d(]", since[2])
    return tokens_of(sign[1].replace("−", "-"), line.number) if sign and is_unfinished else []


def _joined(tokens: list[Token], more: list[Token], line: Line) -> list[Token]:
    """A sign that ends one line and is repeated on the next counts once."""
    if tokens and tokens[-1].text == more[0].text == "=":
        return more[1:]
    return more if more[0].text in "+-" else [*_next_term(tokens, line), *more]


def runs(tokens: list[Token], known: Container[str]) -> Iterator[tuple[bool, list[Token]]]:
    """The tokens in runs, each with whether it is maths that states something."""
    for is_maths, group in groupby(separated(tokens, known), key=lambda pair: pair[1]):
        run = [token for token, _ in group]
        yield is_maths and _states_something(run), run


def _states_something(run: list[Token]) -> bool:
    """Signs that stand in prose, as in "+ = tension" and "<br>", state nothing."""
    first, *others = sides_of(run)
    if any(side.relation == "=" for side in others):
        return not first.tokens or any(token.kind != "sign" for token in first.tokens)
    return bool(others) and bool(others[-1].tokens)


def statements_in(tokens: list[Token], known: Container[str]) -> list[Statement]:
    """The statements of one passage, in order."""
    found: list[Statement] = []
    words = ""
    for is_maths, run in runs(tokens, known):
        if not is_maths:
            words = f"{words} {text_of(run)}".strip()
            continue
        if found:
            found[-1] = replace(found[-1], after=words)
        _add(found, sides_of(run), words, known)
        words = ""
    return [*found[:-1], replace(found[-1], after=words)] if found else []


def _add(found: list[Statement], sides: list[Side], words: str, known: Container[str]) -> None:
    first = sides[0]
    is_remark = re.fullmatch(r"(?:\(.*\)|\S*)\W*", words) and not words.startswith((",", ";", "."))
    if not first.tokens and found and is_remark:  # the chain goes on after it
        found[-1] = replace(found[-1], sides=(*found[-1].sides, *sides[1:]))
    elif not first.tokens or _is_label(first.tokens, words, known):
        found.append(Statement((replace(first, tokens=()), *sides[1:]), words))
    else:
        subject = _without_stray_words(first.tokens, known)
        found.append(Statement((replace(first, tokens=subject), *sides[1:]), words))


def sides_of(run: list[Token]) -> list[Side]:
    """A run of maths cut at its relations."""
    starts = [-1, *(index for index, token in enumerate(run) if token.kind == "relation")]
    return [
        Side(
            run[start].text if start >= 0 else "",
            tuple(token._replace(line=0) for token in run[start + 1 : end]),
            run[max(end - 1, 0)].line,
        )
        for start, end in zip(starts, [*starts[1:], len(run)], strict=True)
    ]


def _is_label(tokens: Sequence[Token], words: str, known: Container[str]) -> bool:
    """In "Moment at 4 m = …" and "Reaction at A = …" the last words only say where."""
    last = words.rpartition(" ")[2].lower()
    if last not in _PLACE_WORDS or any(token.text in OPERATORS for token in tokens):
        return False
    if last in ("of", "from", "to", "by") and canonical(tokens[0].text) in known:
        return False
    return tokens[0].kind == "number" or bool(re.fullmatch("[A-Z]{1,2}", text_of(tokens)))


def _without_stray_words(tokens: tuple[Token, ...], known: Container[str]) -> tuple[Token, ...]:
    """In "gives a M = 5" and "AB M = 5", only M is the subject."""
    *leading, last = tokens
    if all(token.kind == "word" and token.spaced for token in tokens) and any(
        re.fullmatch("[aAI]|[A-Z]{2}", token.text) and token.text not in known for token in leading
    ):
        return (last,)
    return tokens
