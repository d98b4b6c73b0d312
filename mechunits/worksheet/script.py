"""A calculation as an outline: section titles, prose and statements, in order."""

import ast
import hashlib
import linecache
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from mechunits.document.blocks import Block
from mechunits.document.tracing.source import Source, first_line, prose_blocks
from mechunits.errors import FileError, Place, ScriptError
from mechunits.files.text import read_bytes, read_python
from mechunits.worksheet.front_matter import FrontMatter, read_front_matter

STANDARD_SECTIONS = ("Given", "Asked", "Relationships", "Solution")
LARGEST_SCRIPT = 5_000_000  # characters
_NUMBER_THEN_WORD = r"(?<![\w.])(\d+\.?\d*) *(?!(?:if|else|for|and|or|j|[eE]\d*)\b)([^\W\d]\w*)"


class Section(NamedTuple):
    """The start of a section."""

    title: str


class Prose(NamedTuple):
    """Blocks that the author wrote out."""

    blocks: tuple[Block, ...]


class Look(NamedTuple):
    """How a notebook cell asks for its steps to print."""

    formula: bool = True
    result: bool = True
    decimals: int | None = None
    scientific: bool = False
    hidden: bool = False


class Statement(NamedTuple):
    """A top-level statement."""

    node: ast.stmt
    source: Source
    look: Look = Look()


class Deferred(NamedTuple):
    """A cell whose code depends on the variables at that point in the run."""

    items: Callable[[dict[str, Any]], Iterable["Item"]]


Item = Section | Prose | Statement | Deferred


@dataclass(frozen=True)
class Script:
    """A script or a notebook, read but not run."""

    path: Path
    digest: str
    front: FrontMatter
    items: tuple[Item, ...]


def load_script(path: Path) -> Script:
    """Read a calculation from its file."""
    if path.suffix.lower() == ".ipynb":
        from mechunits.worksheet.notebook import read_outline

        return Script(path, _digest(path), *read_outline(path))
    source = parse(read_python(path), str(path))
    docstring = ast.get_docstring(source.tree)
    front = read_front_matter(_as_typed(source, docstring), path.stem)
    return Script(path, _digest(path), front, tuple(outline(source, skip=docstring is not None)))


def parse(text: str, file: str) -> Source:
    """Parse source, and keep its text where formulas and tracebacks will look for it."""
    if len(text) > LARGEST_SCRIPT:
        cause = f"the script is longer than {LARGEST_SCRIPT:,} characters"
        raise FileError(cause, "Split it, or read its data from a file.", Place(file))
    linecache.cache[file] = (len(text), None, [f"{line}\n" for line in text.split("\n")], file)
    try:
        return Source(text, file)
    except SyntaxError as error:
        raise syntax_error(error, file) from None
    except (RecursionError, MemoryError, ValueError) as error:
        fix = "Split the longest expression into steps, and check that this is a Python script."
        raise ScriptError(f"Python cannot read this file: {error}", fix, Place(file)) from None


def syntax_error(error: SyntaxError, file: str) -> ScriptError:
    """A syntax error in our words, with the usual slip of a missing * named."""
    text = (error.text or "").strip()
    bare = re.search(_NUMBER_THEN_WORD, text.partition("#")[0])
    fix = f"Multiply a number by its unit: {bare[1]} * {bare[2]}." if bare else "Correct this line."
    if kept := re.search(r"(?:[*/]|=\s*[\d.]+) *(in)\b|^(lambda) *=", text):
        fix = f"Python keeps the word {kept[1] or kept[2]}: write {'inch' if kept[1] else 'lamb'}."
    if "character" in error.msg:
        fix = "Delete the character, or retype it in plain signs: - for minus, ** for a power."
    place = Place(error.filename or file, error.lineno, source=text)
    return ScriptError(f"this is not valid Python: {error.msg}", fix, place)


def outline(source: Source, skip: int = 0) -> Iterator[Item]:
    """The statements after the first `skip`, with the comments between them."""
    for node in source.tree.body[skip:]:
        if not node.col_offset:
            yield from _comment_items(source.comments_above(first_line(node)))
        yield Statement(node, source)
    yield from _comment_items(source.comments_above(source.end_line))


def standard_section(title: str) -> str | None:
    """Given, Asked, Relationships or Solution, if the title is one of them in any case."""
    word = title.strip().removesuffix(":").strip().capitalize()
    return word if word in STANDARD_SECTIONS else None


def _comment_items(lines: list[str]) -> Iterator[Item]:
    run: list[str] = []
    for line in lines:
        cell = re.match(r"%%(?:(?:render|tex|calc)\b.*)?\s*(?:\[\w+\])?\s*(.*)", line)
        title = cell[1] if cell else standard_section(line)
        if title:
            yield from (Prose(tuple(prose_blocks(run))), Section(standard_section(title) or title))
            run = []
        else:
            run.append("" if cell else line)
    yield Prose(tuple(prose_blocks(run)))


def _as_typed(source: Source, docstring: str | None) -> str:
    r"""The docstring's text. Python would make a tab of the \t in $\tau$, so LaTeX stays raw."""
    if docstring is None:
        return ""
    typed = source.text(source.tree.body[0])
    quoted = re.fullmatch(r'''("""|\'\'\'|"|')(.*)\1''', typed, re.DOTALL)
    return quoted[2] if quoted and re.search(r"\$[^$]*(?<!\\)\\[a-z]", typed) else docstring


def _digest(path: Path) -> str:
    return hashlib.sha256(read_bytes(path)).hexdigest()
