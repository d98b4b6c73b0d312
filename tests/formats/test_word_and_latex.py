"""Word and LaTeX files open in the programs that they are for."""

import io
import random
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfReader

from mechunits.document.blocks import Figure, Paragraph
from mechunits.document.document import Document
from mechunits.formats.render import render
from mechunits.notation.latex_symbols import COMMANDS
from tests.formats.readers import compile_tex, pdf_pages, run_tool, word_parts
from tests.formats.specimens import awkward, ordinary


def test_word_equations_are_native() -> None:
    body = word_parts(render(ordinary(), "docx"))["word/document.xml"]
    maths = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
    for tag in ("oMath", "f", "rad", "nary", "m", "acc", "d", "sSub", "sSup"):
        assert body.find(f".//{maths}{tag}") is not None
    assert "".join(next(body.iter(f"{maths}nary")).itertext()) == "Fz"


def test_libreoffice_opens_the_word_file(tmp_path: Path) -> None:
    (tmp_path / "sheet.docx").write_bytes(render(ordinary(), "docx"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    run_tool(tmp_path, "soffice", profile, "--headless", "--convert-to", "pdf", "sheet.docx")
    pages = PdfReader(tmp_path / "sheet.pdf").pages
    text = " ".join("".join(page.extract_text() for page in pages).split())
    assert f"Sheet {len(pages)} of {len(pages)}" in text
    assert "¿" not in text  # its sign for an equation that it cannot read
    assert len({image.data for page in pages for image in page.images}) == 3


@pytest.mark.parametrize("engine", ["pdflatex", "lualatex", "xelatex"])
def test_latex_compiles_with_its_figures(engine: str, tmp_path: Path) -> None:
    data = compile_tex(render(ordinary(), "tex"), tmp_path, engine)
    assert "137.0" in pdf_pages(data)[0]
    assert sum(len(page.images) for page in PdfReader(io.BytesIO(data)).pages) == 3
    assert "Missing character" not in (tmp_path / "sheet.log").read_text(errors="replace")


def test_latex_keeps_long_things_on_the_page(tmp_path: Path) -> None:
    compile_tex(render(awkward(), "tex"), tmp_path)
    assert "Overfull" not in (tmp_path / "sheet.log").read_text(errors="replace")


def test_no_character_or_photograph_stops_latex(tmp_path: Path) -> None:
    stream = io.BytesIO()
    Image.frombytes("RGB", (900, 900), random.Random(1).randbytes(3 * 900**2)).save(stream, "PNG")
    blocks = Paragraph(" ".join(COMMANDS) + " m² x₁ ½ € ł ү 梁"), Figure(stream.getvalue(), "png")
    assert "U+6881" in pdf_pages(compile_tex(render(Document("Title", blocks), "tex"), tmp_path))[0]
