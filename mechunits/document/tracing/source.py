"""Python source with its comments: notes beside statements, and prose between them."""

from __future__ import annotations

import ast
import io
import re
import tokenize
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import groupby
from textwrap import dedent

from mechunits.document.blocks import Block, Bullets, Heading, Paragraph
from mechunits.document.text import prose
from mechunits.errors import Place

_FOR_TOOLS = re.compile(
    r"#\s*(noqa\b|nosec\b|(type|pragma|fmt|ruff|pylint|pyright|mypy|isort|flake8|mechunits)\s*:)"
    r"[^#]*|^#!.*|^#.*-\*-.*|^#.*\bcoding[:=]\s*[-\w.]+\s*$|^#[-=#*_~ ]{3,}$"
)


class Source:
    """The text of a script, a cell or a function, whose first line is `first_line` of its file."""

    def __init__(self, text: str, file: str, first_line: int = 1) -> None:
        self.file = file
        self._text = text
        self._skipped = first_line - 1
        self._lines = text.split("\n")
        self.tree = ast.increment_lineno(ast.parse(text, file), self._skipped)

    def line(self, number: int) -> str:
        """One line, by its number in the file."""
        index = number - self._skipped - 1
        return self._lines[index] if 0 <= index < len(self._lines) else ""

    def text(self, node: ast.expr | ast.stmt) -> str:
        """A node as it was typed."""
        if not hasattr(node, "lineno"):
            return ast.unparse(node)
        lines = [self.line(n).encode() for n in range(node.lineno, _end(node) + 1)]
        lines[-1] = lines[-1][: node.end_col_offset]
        lines[0] = b" " * node.col_offset + lines[0][node.col_offset :]
        return dedent(b"\n".join(lines).decode()).strip()

    def place(self, line: int) -> Place:
        """A line, for an error message."""
        return Place(self.file, line, source=self.line(line).strip())

    def note(self, statement: ast.stmt) -> str:
        """The comments that trail a statement, or the header of a block."""
        body = getattr(statement, "body", None)
        last = max(statement.lineno, body[0].lineno - 1) if body else _end(statement)
        trailing, own_line = self._comments
        found = [trailing.get(n) for n in range(statement.lineno, last + 1)]
        if not body:
            found += (own_line.get(n) for n in range(statement.lineno, last + 1))
        return "; ".join(filter(None, found))

    def comments_above(self, line: int) -> list[str]:
        """The run of comment lines that ends before this line; a blank line is an empty one."""
        own_line, first = self._comments[1], line
        while first - 1 > self._skipped and (
            first - 1 in own_line or not self.line(first - 1).strip()
        ):
            first -= 1
        comments = (own_line.get(n, "") for n in range(first, line))
        return ["" if _is_code(comment) else comment for comment in comments]

    @property
    def end_line(self) -> int:
        """The line after the last."""
        return self._skipped + len(self._lines) + 1

    @cached_property
    def ambiguous_attributes(self) -> frozenset[str]:
        """Attributes that are read from several owners, or that are also plain names."""
        owners: defaultdict[str, set[str]] = defaultdict(set)
        for node in ast.walk(self.tree):
            if isinstance(node, ast.Attribute):
                owners[node.attr].add(getattr(node.value, "id", "?"))
            elif isinstance(node, ast.Name):
                owners[node.id].add("")
        return frozenset(word for word, users in owners.items() if len(users) > 1)

    @cached_property
    def _comments(self) -> tuple[dict[int, str], dict[int, str]]:
        """Trailing comments and comments on their own line, by line, less what is for tools."""
        trailing: dict[int, str] = {}
        own_line: dict[int, str] = {}
        for token in tokenize.generate_tokens(io.StringIO(self._text).readline):
            if token.type == tokenize.COMMENT:
                line, column = token.start
                words = _FOR_TOOLS.sub("", token.string).lstrip("#").strip()
                (trailing if token.line[:column].strip() else own_line)[line + self._skipped] = (
                    words
                )
        return trailing, own_line


def first_line(statement: ast.stmt) -> int:
    """Where a statement starts, decorators included."""
    return min(node.lineno for node in [statement, *getattr(statement, "decorator_list", [])])


def prose_blocks(lines: list[str]) -> Iterator[Block]:
    """Lines of words as paragraphs; "## " starts a subheading, and "- " a list's item."""
    for kind, run in groupby(lines, key=lambda line: "#" if line.startswith("## ") else bool(line)):
        if kind == "#":
            yield from (Heading(prose(line[3:].strip())) for line in run)
        elif kind:
            opening, *items = re.split(r"(?:^|\n)[-*•] +", "\n".join(run))
            if opening:
                yield Paragraph(prose(opening.replace("\n", " ")))
            if items:
                yield Bullets(tuple(prose(item.replace("\n", " ")) for item in items))


def _is_code(comment: str) -> bool:
    """Whether a comment is a line switched off, whose stale value must not reach the sheet."""
    if not re.match(r"[\w.]+( *=|\()|import |from ", comment) or "\\" in comment:
        return False
    try:
        statement = ast.parse(comment).body[0]
    except (SyntaxError, ValueError):
        return False
    marks = ast.Call | ast.Mult | ast.Pow | ast.Constant | ast.alias
    return any(isinstance(node, marks) for node in ast.walk(statement))


def _end(node: ast.expr | ast.stmt) -> int:
    return node.end_lineno or node.lineno
