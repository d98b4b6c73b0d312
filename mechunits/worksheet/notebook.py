"""A notebook as an outline: Markdown cells are prose, and code cells are statements."""

import ast
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from mechunits.document.blocks import Listing, Paragraph
from mechunits.document.tracing.source import Source
from mechunits.files.notebooks import Cell, read_notebook
from mechunits.worksheet import handcalcs_cells
from mechunits.worksheet.front_matter import FrontMatter, read_front_matter, split_fields
from mechunits.worksheet.markdown import markdown_items
from mechunits.worksheet.script import Item, Prose, outline, parse, standard_section

_RUN_AS_PYTHON = ("calc", "time", "capture", "prun")
# IPython's own lines: %magic, !shell and help?. They set up a session, and calculate nothing.
_IPYTHON_LINE = re.compile(r"^([ \t]*)(?:%time +|(%[a-z].*|![^=].*|[\w.]+\?\??)$)", re.MULTILINE)


def read_outline(path: Path) -> tuple[FrontMatter, tuple[Item, ...]]:
    """A notebook's front matter and items."""
    cells = [cell for cell in read_notebook(path) if cell.source.strip()]
    front, cells = _front_matter(cells, path)
    precision = handcalcs_cells.global_precision(cell.source for cell in cells)
    items: list[Item] = []
    for cell in cells:
        if cell.kind == "markdown":
            items += markdown_items(cell.source, cell.attachments, path.parent)
        else:
            items += code_items(cell.source, f"{path} [cell {cell.number}]", precision)
    opening = _opening_prose(items) if cells and cells[0].kind == "markdown" else 0
    introduction = (block for item in items[:opening] for block in getattr(item, "blocks", ()))
    front = replace(front, introduction=(*front.introduction, *introduction))
    return front, tuple(items[opening:])


def code_items(cell: str, file: str, precision: int | None = None) -> Iterator[Item]:
    """The items of one code cell. Line numbers stay those of the cell."""
    magic = re.match(r"(\s*)%%(\w+)(.*)", cell)
    word, options = (magic[2], magic[3]) if magic else ("calc", "")
    code = _plain_python(magic[1] + cell[magic.end() :] if magic else cell)
    if word in ("render", "tex"):
        yield from handcalcs_cells.cell_items(code, options, partial(_parsed, file), precision)
    elif word in _RUN_AS_PYTHON:
        yield from outline(_parsed(file, code))
    elif word in ("markdown", "latex"):
        yield from markdown_items(cell[magic.end() if magic else 0 :], {}, Path(file).parent)
    else:
        yield Prose((Listing(cell), Paragraph(f"This %%{word} cell was not run.", "warning")))


def _front_matter(cells: list[Cell], path: Path) -> tuple[FrontMatter, list[Cell]]:
    """The front matter, and the cells without it: from a Markdown title, or from a docstring."""
    for index, cell in enumerate(cells):
        taken = _from_markdown(cell.source) if cell.kind == "markdown" else _from_code(cell.source)
        if taken:
            rest = [*cells[:index], cell._replace(source=taken[1]), *cells[index + 1 :]]
            return read_front_matter(taken[0], path.stem), rest
        if cell.kind == "markdown":
            break
    return read_front_matter("", path.stem), cells


def _from_markdown(text: str) -> tuple[str, str] | None:
    """A `# Title` with the `Key: value` lines under it, as a docstring; and the rest."""
    title = re.match(r"\s*# +(.+)", text)
    if title is None or standard_section(title[1]):
        return None
    head, *sections = re.split(r"(?m)^(?=#{1,6} )", text[title.end() :])
    lines = [re.sub(r"^\*\*([^*]+?)(?::\*\*|\*\*:)", r"\1:", line) for line in head.split("\n")]
    kept, pairs = split_fields([line.rstrip() for line in lines])
    docstring = "\n".join([title[1], "", *(f"{key}: {value}" for key, value in pairs)])
    return docstring, "\n".join([*kept, "".join(sections)])


def _from_code(code: str) -> tuple[str, str] | None:
    found = re.match(r'\s*r?"""(.*?)"""', code, re.DOTALL)
    return (found[1], "\n" * found[0].count("\n") + code[found.end() :]) if found else None


def _opening_prose(items: list[Item]) -> int:
    """How many items come before the first section or statement."""
    return next((i for i, item in enumerate(items) if not isinstance(item, Prose)), len(items))


def _plain_python(code: str) -> str:
    code = _IPYTHON_LINE.sub(lambda line: line[1] + "pass" * bool(line[2]), code)
    return handcalcs_cells.without_magic_import(code)


def _parsed(file: str, code: str) -> Source:
    """A cell's source, in which `display(a, b)` shows a and b as if they stood alone."""

    class Shown(ast.NodeTransformer):
        def visit_Expr(self, node: ast.Expr) -> Any:
            match node.value:
                case ast.Call(ast.Name("display"), [_, *_] as shown):
                    return [ast.copy_location(ast.Expr(value), node) for value in shown]
            return node

    source = parse(code, file)
    Shown().visit(source.tree)
    return source
