"""What holds for every format."""

import hashlib
import subprocess
import sys

import pytest

from mechunits.document.blocks import Bullets, Figure, Paragraph, Relation, Table, Values
from mechunits.document.document import Document, utilisation_text
from mechunits.errors import FileError
from mechunits.formats.render import FORMATS, render
from tests.formats.specimens import ordinary

IN_A_NEW_PROCESS = """
import hashlib
from mechunits.formats.render import FORMATS, render
from tests.formats.specimens import ordinary
print(*(hashlib.sha256(render(ordinary(), format)).hexdigest() for format in FORMATS))
"""


def test_another_process_writes_the_same_bytes(request: pytest.FixtureRequest) -> None:
    command = [sys.executable, "-c", IN_A_NEW_PROCESS]
    theirs = subprocess.check_output(command, cwd=request.config.rootpath, text=True).split()
    assert [hashlib.sha256(render(ordinary(), format)).hexdigest() for format in FORMATS] == theirs


@pytest.mark.parametrize("format", FORMATS)
def test_empty_and_ragged_blocks_are_written(format: str) -> None:
    tables = Table((), ()), Table(("a",), ()), Table((), ((), ("a", "b"))), Table((), ((),))
    blocks = (*tables, Values(()), Bullets(()), Paragraph(""), Relation("", ()))
    assert render(Document("", blocks), format)


@pytest.mark.parametrize("format", ["pdf", "html", "docx", "tex"])
@pytest.mark.parametrize("kind", ["svg", "png", "jpg"])
def test_a_damaged_figure_is_refused(format: str, kind: str) -> None:
    with pytest.raises(FileError, match="A figure cannot be read"):
        render(Document("Title", (Figure(b"not a picture", kind),)), format)


def test_an_unknown_format_lists_the_known_ones() -> None:
    with pytest.raises(FileError, match="pdf, html"):
        render(ordinary(), "odt")


@pytest.mark.parametrize(
    ("utilisation", "text"),
    [(0.85616, "0.856"), (1.0, "1.000"), (1.00004, "1.00004"), (float("nan"), "undefined")],
)
def test_a_utilisation_above_one_never_prints_as_one(utilisation: float, text: str) -> None:
    assert utilisation_text(utilisation) == text
