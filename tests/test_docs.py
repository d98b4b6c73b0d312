"""Every Python example in the docs runs as a calculation, and every link leads somewhere."""

import re
from pathlib import Path

import pytest

import mechunits
from mechunits import render, run

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
PYTHON = re.compile(r"(?ms)^```python\n(.*?)^```")
EXAMPLES = {
    f"{page.stem}-{number}": code
    for page in PAGES
    for number, code in enumerate(
        re.findall(r"(?ms)^```python\n(.*?)^```", page.read_text("utf-8"))
    )
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_example(name, tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    script = tmp_path / "example.py"
    script.write_text(EXAMPLES[name], encoding="utf-8")
    assert render(run(script).document, "pdf").startswith(b"%PDF")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"(?s)```.*?```|`.*?`", "", page.read_text("utf-8"))
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_reference_lists_exactly_the_public_names():
    rows = re.findall(r"(?m)^\| \[.*", (ROOT / "docs/library.md").read_text("utf-8"))
    listed = set(re.findall(r"`(\w+)`", "\n".join(rows)))
    assert listed == set(mechunits.__all__)
    assert all(hasattr(mechunits, name) for name in listed)
