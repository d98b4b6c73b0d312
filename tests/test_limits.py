"""Past a stated limit the refusal is clear, under a cap on memory and processor time."""

import subprocess
import sys
import zipfile

import pytest

resource = pytest.importorskip("resource")
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")


def capped():
    resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31))
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))


def refusal(*words):
    command = [sys.executable, "-m", "mechunits", *words]
    done = subprocess.run(command, preexec_fn=capped, capture_output=True, text=True)
    assert done.returncode in (1, 2)
    assert "Traceback" not in done.stderr and "fault in mechunits" not in done.stderr
    return done.stdout + done.stderr


@pytest.mark.parametrize(
    ("command", "file", "text", "message"),
    [
        ("report", "a.py", "a = 1\n" * 1_000_000, "longer than"),
        ("report", "a.py", "x = " + "+".join("1" * 20_000), "Split"),
        ("report", "a.py", "while True:\n    print(1)", "grown past"),
        ("check", "a.txt", "x = 1 m\n" * 100_000, "limit|longer|more than"),
        ("check", "a.txt", "x = " + "(" * 400 + "1" + ")" * 400, "deep|nest"),
        ("check", "a.txt", "x = 9^9^9^9", "exponent|too large"),
        ("audit", "a.py", "x = " + "(" * 5000 + "1" + ")" * 5000, "unreadable-file"),
    ],
    ids=lambda value: value[:12],
)
def test_text_past_a_limit(tmp_path, command, file, text, message):
    (tmp_path / file).write_text(text)
    printed = refusal(command, tmp_path / file)
    assert any(word in printed for word in message.split("|")), printed[:500]


def test_a_small_workbook_that_unpacks_to_a_huge_one(tmp_path):
    with zipfile.ZipFile(
        tmp_path / "a.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1
    ) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(210_000_000))
    assert "unpacks" in refusal("audit", tmp_path / "a.xlsx")
