"""A Markdown cell as blocks, with its LaTeX maths, tables and pictures."""

import re
from base64 import b64decode
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.amsmath import amsmath_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin

from mechunits.document.blocks import Block, Bullets, Equation, Heading, Listing, Paragraph, Table
from mechunits.document.pictures import picture
from mechunits.document.text import Span, Styled, Text, join
from mechunits.errors import FileError
from mechunits.files.text import read_bytes
from mechunits.notation.from_latex import read_latex
from mechunits.worksheet.script import Item, Prose, Section, standard_section

_STYLES: dict[str, Any] = {"strong": "bold", "em": "italic"}
_HTML_IMAGE = re.compile(r"""<img\b[^>]*?\bsrc=["']([^"']+)["'][^>]*>""")


def markdown_items(text: str, attachments: Mapping[str, str], folder: Path) -> Iterator[Item]:
    """A cell's items: a top heading, or one such as Given, starts a section."""
    for node in _parsed(text):
        title = node.children[0].content if node.type == "heading" and node.children else ""
        if title and (node.tag in ("h1", "h2") or standard_section(title)):
            yield Section(standard_section(title) or title.replace("**", ""))
        else:
            yield Prose(tuple(_Cell(attachments, folder).blocks(node)))


def markdown_blocks(text: str, attachments: Mapping[str, str], folder: Path) -> Iterator[Block]:
    """Markdown as blocks."""
    return (block for node in _parsed(text) for block in _Cell(attachments, folder).blocks(node))


def _parsed(text: str) -> list[SyntaxTreeNode]:
    parser = MarkdownIt("commonmark").enable("table").use(amsmath_plugin)
    parser.use(dollarmath_plugin, allow_digits=False, double_inline=True)
    as_markdown = _HTML_IMAGE.sub(r"![](<\1>)", text)
    return SyntaxTreeNode(parser.parse(as_markdown)).children


@dataclass(frozen=True)
class _Cell:
    attachments: Mapping[str, str]
    folder: Path

    def blocks(self, node: SyntaxTreeNode) -> Iterator[Block]:
        match node.type:
            case "heading":
                yield Heading(_words(node), 2 if node.tag <= "h3" else 3)
            case "math_block" | "math_block_label" | "amsmath":
                yield Equation(read_latex(node.content.strip()))
            case "fence" | "code_block":
                yield Listing(node.content.rstrip("\n"))
            case "bullet_list" | "ordered_list":
                yield Bullets(tuple(map(_words, node.children)), node.type == "ordered_list")
            case "table":
                header, *rows = (
                    tuple(map(_words, r.children)) for r in node.walk() if r.type == "tr"
                )
                yield Table(header, tuple(rows), align="l" * len(header))
            case "html_block":
                yield from markdown_blocks(
                    re.sub(r"</?\w[^>]*>|<!--.*?-->|<", " ", node.content).strip(),
                    self.attachments,
                    self.folder,
                )
            case _ if words := _words(node):
                yield Paragraph(words)
        yield from (self._figure(part) for part in node.walk() if part.type == "image")

    def _figure(self, node: SyntaxTreeNode) -> Block:
        """A picture that cannot be had leaves a warning in its place; nothing is fetched."""
        address = unquote(str(node.attrs["src"]))
        try:
            figure = picture(self._content(address), address[:60])
        except (FileError, ValueError, KeyError):
            text = f"The picture {address[:100]} is left out: it is not a local PNG, JPEG or SVG."
            return Paragraph(text, "warning")
        named_after_file = node.content.lower().endswith((".png", ".jpg", ".jpeg", ".svg"))
        return figure if named_after_file else replace(figure, caption=node.content)

    def _content(self, address: str) -> bytes:
        scheme, _, rest = address.partition(":")
        if scheme == "attachment":
            data = self.attachments[rest]
            return data.encode() if "<svg" in data else b64decode(data)
        if scheme == "data":
            return b64decode(rest.partition(",")[2])
        return read_bytes(self.folder / address)


def _words(node: SyntaxTreeNode) -> Text:
    """The running text in a node; blocks inside it follow one another on the line."""
    inlines = (part for part in node.walk() if part.type in ("inline", "math_block", "fence"))
    return join(" ", *(tuple(_spans(inline, None)) for inline in inlines))


def _spans(node: SyntaxTreeNode, style: Any) -> Iterator[Span]:
    if node.type.startswith("math_"):
        yield read_latex(node.content.strip())
    elif node.type in ("code_inline", "fence"):
        yield Styled(node.content, "code")
    elif node.type == "text" and node.content:
        yield Styled(node.content, style) if style else node.content
    elif node.type in ("softbreak", "hardbreak") or (
        node.type == "html_inline" and "<br" in node.content
    ):
        yield " "
    elif node.type != "image":
        for child in node.children:
            yield from _spans(child, _STYLES.get(node.type, style))
