"""An author's text stays text, in every place and in every format."""

import json
import re
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

from mechunits.document import blocks
from mechunits.document.document import Banner, Document
from mechunits.document.text import Styled
from mechunits.formats.package import render_package
from mechunits.formats.render import FORMATS, render
from mechunits.notation.tree import Code, Letters, Number, Words
from tests.formats.readers import Page, compile_tex, pdf_pages, run_tool, word_parts
from tests.formats.specimens import DRAWING

MARKUP = r"""#x$y$\z{a}%&lt;<b>*c*_d_[e](f)|~^"--@g//`h`]]>/*"""
PLACES = """title field value summary mark source heading prose remark warning bold italic code item
relation assumes cited note label given caption header cell chosen figure listing about work sign
comment"""
IN_TEXT = PLACES.split()
IN_MATHS = ["words", "letters", "verbatim"]


def document(markup: str = MARKUP) -> Document:
    t = {place: f"{place}{markup}" for place in IN_TEXT + IN_MATHS}
    one = Number("1")
    body = (
        blocks.Heading(t["heading"], 1),
        *(blocks.Paragraph(t[kind], kind) for kind in ("prose", "remark", "warning")),
        *(blocks.Paragraph(Styled(t[style], style)) for style in ("bold", "italic", "code")),
        blocks.Bullets((t["item"],)),
        blocks.Relation(t["relation"], (one,), t["assumes"], t["cited"]),
        blocks.Step(None, None, None, one, t["note"]),
        blocks.Equation(Words(t["words"])),
        blocks.Equation(Letters(t["letters"], upright=True)),
        blocks.Equation(Code(t["verbatim"])),
        blocks.Verdict(t["label"], one, True, None),
        blocks.Values((blocks.Step(None, None, None, one, t["given"]),), boxed=True),
        blocks.Table((t["header"],), ((t["cell"],), (t["chosen"],)), t["caption"], "l", (1,)),
        blocks.Figure(DRAWING.encode(), caption=t["figure"]),
        blocks.Listing(t["listing"], t["about"]),
        blocks.Marked("1", t["work"], "bad", t["sign"], t["comment"]),
    )
    banner = Banner(t["summary"], t["mark"], "good")
    return Document(t["title"], body, ((t["field"], t["value"]),), banner, t["source"])


def missing(text: str, places: list[str] = IN_TEXT + IN_MATHS, markup: str = MARKUP) -> list[str]:
    joined = re.sub(r"[\s\N{ZERO WIDTH SPACE}]", "", text)
    return [place for place in places if place + markup not in joined]


def test_pdf() -> None:
    assert missing("".join(pdf_pages(render(document(), "pdf")))) == []


def test_package() -> None:
    cover, contents, *_ = pdf_pages(render_package([document()], f"title{MARKUP}"))
    assert missing(cover, ["title", "field", "value"]) == []
    assert missing(contents, ["title", "source", "label"]) == []


def test_html() -> None:
    assert missing(Page(render(document(), "html").decode()).text) == []


def test_markdown() -> None:
    page = Page(MarkdownIt("commonmark").enable("table").render(render(document(), "md").decode()))
    assert missing(page.text, IN_TEXT) == []
    assert not {"b", "a"} & {tag for tag, _ in page.tags}


def test_text() -> None:
    assert missing(render(document(), "text").decode()) == []


def test_json() -> None:
    report = json.loads(render(document(), "json"))
    texts = [report["title"], report["checks"][0]["label"], report["steps"][0]["note"]]
    assert missing("".join(texts), ["title", "label", "note"]) == []


def test_word() -> None:
    parts = word_parts(render(document(), "docx")).values()
    assert missing("".join(text for part in parts for text in part.itertext())) == []


def test_latex(tmp_path: Path) -> None:
    compile_tex(render(document(), "tex"), tmp_path)
    assert missing(run_tool(tmp_path, "pdftotext", "-raw", "sheet.pdf", "-")) == []


@pytest.mark.parametrize("format", [name for name in FORMATS if name not in ("pdf", "docx")])
def test_control_codes_do_not_get_through(format: str) -> None:
    assert not re.search(b"[\0\x1b]", render(document("\0\x1b[2J\ud800"), format))


def test_control_codes_break_no_binary_file() -> None:
    damaged = document("\0\x1b\ud800")
    assert "prose" in pdf_pages(render(damaged, "pdf"))[0]
    assert "prose" in "".join(word_parts(render(damaged, "docx"))["word/document.xml"].itertext())
