"""Output is wholly new, or still wholly the old file."""

import errno
import os
from pathlib import Path

import pytest

from mechunits.errors import FileError
from mechunits.files.output import write_atomically


def test_it_makes_folders_and_an_ordinary_file(tmp_path: Path) -> None:
    target, ordinary = tmp_path / "новая папка" / "sheet.md", tmp_path / "ordinary"
    ordinary.touch()
    write_atomically(target, "σ\n")
    assert target.read_bytes() == "σ\n".encode()
    assert target.stat().st_mode == ordinary.stat().st_mode


@pytest.mark.parametrize(
    ("step", "failure", "raised", "message"),
    [
        ("fsync", OSError(errno.ENOSPC, "No space left"), FileError, "disk space"),
        ("replace", PermissionError(errno.EACCES, "In use"), FileError, "has it open"),
        ("fsync", KeyboardInterrupt(), KeyboardInterrupt, None),
    ],
)
def test_a_failure_leaves_the_old_file(
    tmp_path, monkeypatch, step, failure, raised, message
) -> None:
    def fail(*_: object) -> None:
        raise failure

    target = tmp_path / "sheet.pdf"
    target.write_bytes(b"old")
    monkeypatch.setattr(os, step, fail)
    with pytest.raises(raised, match=message):
        write_atomically(target, b"new")
    assert [(path, path.read_bytes()) for path in tmp_path.iterdir()] == [(target, b"old")]


def test_a_folder_in_the_way_is_named(tmp_path: Path) -> None:
    with pytest.raises(FileError, match="cannot be written"):
        write_atomically(tmp_path, b"new")
