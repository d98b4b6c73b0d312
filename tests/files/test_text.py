"""Text files as different editors save them."""

from pathlib import Path

import pytest

from mechunits.errors import FileError, MechunitsWarning
from mechunits.files.text import LARGEST_FILE, read_python, read_text

RUSSIAN = "Балка на двух опорах\nq = 4 кН/м\n"
LONG_RUSSIAN = "Определить реакции опор и подобрать сечение двутавровой балки по прочности\n" * 2


def saved(folder: Path, data: bytes) -> Path:
    (folder / "work.txt").write_bytes(data)
    return folder / "work.txt"


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "code", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_every_unicode_form_reads_alike(tmp_path: Path, code: str, ending: str) -> None:
    assert read_text(saved(tmp_path, RUSSIAN.replace("\n", ending).encode(code))) == RUSSIAN


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (RUSSIAN, "cp1251"), ("L = 4 м\n", "cp1251"), ("d = 40 мм\n", "cp1251"),
        (LONG_RUSSIAN, "cp1251"), (LONG_RUSSIAN, "koi8_r"), (LONG_RUSSIAN, "cp866"),
        ("A = 5 mm²\n", "cp1252"), ("Poutre à 20 °C, Ø 12 × 3 – Träger\n", "cp1252"),
    ],
)  # fmt: skip
def test_a_code_page_is_guessed_aloud(tmp_path: Path, text: str, code: str) -> None:
    with pytest.warns(MechunitsWarning, match=f"work.txt:1.*{code}"):
        assert read_text(saved(tmp_path, text.encode(code))) == text


def test_invisible_differences_go(tmp_path: Path) -> None:
    assert read_text(saved(tmp_path, "4\u00a0m\u200b e\u0301".encode())) == "4 m é"


@pytest.mark.filterwarnings("error")
def test_a_script_may_declare_its_encoding(tmp_path: Path) -> None:
    text = "#!/usr/bin/env python\n# -*- coding: cp1250 -*-\n# Nośność\n"
    assert read_python(saved(tmp_path, text.encode("cp1250"))) == text
    with pytest.raises(FileError, match="not a text encoding"):
        read_python(saved(tmp_path, b"# coding: rot13\n"))


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (RUSSIAN.encode() + b"\xff", "work.txt:3.*damaged"),
        (b"%PDF-1.7", "a PDF"),
        (b"a long enough first line of text\n\0", "work.txt:2.*zero bytes"),
    ],
)
def test_what_is_not_text_is_refused(tmp_path: Path, data: bytes, message: str) -> None:
    with pytest.raises(FileError, match=message):
        read_text(saved(tmp_path, data))


def test_missing_huge_and_folder(tmp_path: Path) -> None:
    with saved(tmp_path, b"").open("wb") as file:
        file.truncate(LARGEST_FILE + 1)
    for name, message in [("work.txt", "limit"), ("wrok.txt", "mean.*work.txt"), (".", "folder")]:
        with pytest.raises(FileError, match=message):
            read_text(tmp_path / name)
