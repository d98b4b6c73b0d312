"""Read each format back with a reader that is not ours."""

import io
import shutil
import subprocess
import zipfile
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader


def pdf_pages(data: bytes) -> list[str]:
    return [page.extract_text() for page in PdfReader(io.BytesIO(data)).pages]


class Page(HTMLParser):
    """An HTML page's text, and each of its tags with their attributes."""

    def __init__(self, source: str) -> None:
        super().__init__()
        self.text = ""
        self.tags: list[tuple[str, dict[str, str | None]]] = []
        self.feed(source)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data: str) -> None:
        self.text += data


def word_parts(data: bytes) -> dict[str, ElementTree.Element]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = (name for name in archive.namelist() if "media" not in name)
        return {name: ElementTree.fromstring(archive.read(name)) for name in names}


def run_tool(folder: Path, program: str, *arguments: str) -> str:
    """What an installed program prints; the test is skipped without it."""
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    done = subprocess.run([program, *arguments], cwd=folder, capture_output=True, timeout=300)
    assert done.returncode == 0, done.stdout.decode(errors="replace")[-2000:]
    return done.stdout.decode(errors="replace")


def compile_tex(source: bytes, folder: Path, engine: str = "pdflatex") -> bytes:
    (folder / "sheet.tex").write_bytes(source)
    run_tool(folder, engine, "-interaction=nonstopmode", "-halt-on-error", "sheet.tex")
    return (folder / "sheet.pdf").read_bytes()
