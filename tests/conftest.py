"""Fixtures for tests that write a script and look at what comes of it."""

import os
from pathlib import Path
from textwrap import dedent
from types import SimpleNamespace

import pytest

from mechunits import run
from mechunits.cli.main import main
from mechunits.formats.text import write_text

IMPORTS = (
    "import math, numpy as np; from mechunits import Q, check, formula, image, log, pi, sqrt, "
    "symbol, table; from mechunits.units import MPa, N, cm, deg, ft, inch, kN, kip, m, mm, psi\n"
)


@pytest.fixture
def script(tmp_path):
    """Write a script. The usual imports take line 1, or the line after the docstring."""

    def write(body, name="calc.py", docstring=None):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        head = f'"""{dedent(docstring)}"""\n' if docstring else ""
        path.write_text(head + IMPORTS + dedent(body).lstrip("\n"), encoding="utf-8")
        return path

    return write


@pytest.fixture
def sheet(script):
    """Run a script and give its sheet as text, with single spaces."""

    def text(body, docstring=None, **givens):
        document = run(script(body, docstring=docstring), **givens).document
        lines = write_text(document, width=400).splitlines()
        return "\n".join(" ".join(line.split()) for line in lines if line.strip())

    return text


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    """Run the command line in the test's own folder."""
    monkeypatch.chdir(tmp_path)

    def call(*words):
        status = main([os.fspath(word) if isinstance(word, Path) else word for word in words])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return call
