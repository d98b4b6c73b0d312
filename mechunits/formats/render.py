"""The table of output formats. A new format is one module and one line here."""

from importlib import import_module
from typing import NamedTuple

from mechunits.document.document import Document
from mechunits.errors import FileError


class Format(NamedTuple):
    """A format's file ending, and its writer: a function from a document to text or bytes."""

    suffix: str
    module: str  # imported only when it is used
    writer: str


FORMATS = {
    "pdf": Format(".pdf", "mechunits.formats.pdf.sheet", "write_pdf"),
    "html": Format(".html", "mechunits.formats.html", "write_html"),
    "docx": Format(".docx", "mechunits.formats.docx.archive", "write_docx"),
    "tex": Format(".tex", "mechunits.formats.tex.source", "write_tex"),
    "md": Format(".md", "mechunits.formats.markdown", "write_markdown"),
    "text": Format(".txt", "mechunits.formats.text", "write_text"),
    "json": Format(".json", "mechunits.formats.json", "write_json"),
}


def render(document: Document, format: str = "pdf") -> bytes:
    """The whole file that holds the document in a format; text is UTF-8."""
    if format not in FORMATS:
        raise FileError(f'There is no format "{format}".', f"Choose from {', '.join(FORMATS)}.")
    _, module, writer = FORMATS[format]
    written: str | bytes = getattr(import_module(module), writer)(document)
    return written.encode() if isinstance(written, str) else written
