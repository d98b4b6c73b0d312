"""The web page, and the fragment for notebooks."""

import re
from pathlib import Path

import pytest

from mechunits.document.blocks import Figure
from mechunits.formats.html import fragment
from mechunits.formats.render import render
from tests.formats.readers import Page, pdf_pages, run_tool
from tests.formats.specimens import DRAWING, awkward, bending, ordinary

BROWSER = ("chromium", "--headless", "--no-sandbox", "--disable-background-networking")


def tags_of_drawing(addition: str) -> list[tuple[str, dict[str, str | None]]]:
    return Page(fragment([Figure(DRAWING.replace("</svg>", f"{addition}</svg>").encode())])).tags


def test_the_page_needs_nothing_else() -> None:
    tags = Page(render(ordinary(), "html").decode()).tags
    names = {tag for tag, _ in tags}
    assert {"math", "mfrac", "svg"} <= names
    assert not {"script", "link"} & names
    assert all(attributes["src"].startswith("data:") for tag, attributes in tags if tag == "img")


@pytest.mark.parametrize(
    "addition",
    [
        "<script>document.title = 1</script>",
        '<rect onclick="document.title = 1"/>',
        "<style>* { color: red }</style>",
        '<image href="other.png"/>',
        '<rect fill="url(other.svg#a)"/>',
    ],
)
def test_a_drawing_with_more_than_shapes_loads_as_an_image(addition: str) -> None:
    assert [tag for tag, _ in tags_of_drawing(addition)] == ["div", "style", "figure", "img"]


def test_drawings_do_not_share_ids() -> None:
    ids = []
    for size in (1, 2):
        tags = dict(tags_of_drawing(f'<pattern id="a" width="{size}"/><rect fill="url(#a)"/>'))
        assert tags["rect"]["fill"] == f"url(#{tags['pattern']['id']})"
        ids.append(tags["pattern"]["id"])
    assert ids[0] != ids[1]


def test_the_styles_of_a_fragment_reach_nothing_else() -> None:
    styles = re.search("<style>(.*)</style>", fragment([bending()]), re.DOTALL)[1]
    selectors = ",".join(re.findall(r"([^{}]+)\{", styles)).split(",")
    assert all(selector.strip().startswith((".mechunits", "@media")) for selector in selectors)


def test_a_browser_prints_it_with_the_title_block_on_each_page(tmp_path: Path) -> None:
    (tmp_path / "sheet.html").write_bytes(render(awkward(), "html"))
    options = (f"--user-data-dir={tmp_path}", "--print-to-pdf=sheet.pdf", "sheet.html")
    run_tool(tmp_path, *BROWSER, *options)
    pages = pdf_pages((tmp_path / "sheet.pdf").read_bytes())
    assert len(pages) > 1
    assert all("Checked" in text for text in pages)
