"""Notebooks, handcalcs functions and forallpeople quantities come in unchanged."""

import base64
import json
import math
import re

import pytest
from handcalcs import handcalc
from handcalcs.handcalcs import LatexRenderer

from mechunits import MechunitsError, approx, run
from mechunits.document.blocks import Figure, Table
from mechunits.formats.render import render
from mechunits.units import kN, m

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'


@pytest.fixture
def notebook(tmp_path):
    def write(*cells):
        pasted = {"a.svg": {"image/svg+xml": base64.b64encode(SVG.encode()).decode()}}
        content = [
            {"cell_type": "markdown", "source": [cell[3:]], "attachments": pasted}
            if cell.startswith("md:")
            else {"cell_type": "code", "source": cell.splitlines(keepends=True)}
            for cell in cells
        ]
        path = tmp_path / "book.ipynb"
        path.write_text(json.dumps({"cells": content, "nbformat": 4}))
        return path

    return write


def text_of(path):
    return re.sub(" +", " ", render(run(path).document, "text").decode())


def test_a_handcalcs_notebook_with_forallpeople(notebook, command):
    path = notebook(
        "md:# Lintel\nProject: Barn\n\nIt carries $w_u$ **only**.\n\n![Sketch](attachment:a.svg)",
        "%matplotlib inline\n!echo never\nimport handcalcs.render\nimport forallpeople as si\n"
        "si.environment('structural')\nkN, m = si.kN, si.m",
        "md:## Given",
        "%%render\n# Parameters\nw = 4 * kN / m  # load\nL = 3 * m",
        "md:## Solution\n$$M = \\frac{w L^2}{8}$$\n\n| a | b |\n|---|---|\n| 1 | 2 |",
        "%%render long\n## At midspan\nM = w * L**2 / 8  # moment\ndisplay(M)",
    )
    done = run(path)
    assert (done.document.title, done.document.fields) == ("Lintel", (("Project", "Barn"),))
    assert done["M"] == approx(4.5 * kN * m)
    assert {Figure, Table} <= {type(block) for block in done.document.blocks}
    text = text_of(path)
    assert "M = (w · L²)/8 = (4 kN/m · (3 m)²)/8 = 4.5 kN·m moment" in text
    assert "At midspan" in text and "Parameters" not in text and "environment" not in text
    assert command("report", path, "--set", "L=4 m").status == 0


@pytest.mark.parametrize(
    ("cell", "printed"),
    [
        ("%%render params\nc = a / b", "c = 0.6667\n"),
        ("%%render\nc = (a / b)", "c = 0.6667\n"),
        ("%%render symbolic\nc = a / b", "c = a/b\n"),
        ("%%render\n# Symbolic\nc = a / b", "c = a/b\n"),
        ("%%render short 2\nc = a / b", "c = a/b = 2/3 = 0.67\n"),
        ("%%render 2\nc = a / b / 1000", "= 0.0006667\n"),
        ("%%tex sci_not 2\nc = 1000 * a / b", "= 6.67 × 10²\n"),
        ("%%render\nif a < b: c = a + b; d = c * 2", "a < b: 2 < 3 is true"),
        ("%%render sympy\nc = e", "c = a + 2 · b = 2 + 2 · 3 = 8\n"),
    ],
)
def test_cell_options(notebook, cell, printed):
    before = "import sympy\na, b = sympy.symbols('a b')\ne = a + 2 * b\na = 2\nb = 3"
    assert printed in text_of(notebook(before if "sympy" in cell else "a = 2\nb = 3", cell))


def test_an_error_names_its_cell_and_line(notebook):
    with pytest.raises(MechunitsError, match=r"book.ipynb \[cell 2\]:3: zz is not defined"):
        run(notebook("a = 1", "%%render\nb = a\nc = zz"))


HANDCALC = """
from handcalcs import handcalc
_calls = []

@handcalc(precision=2)
def moment(w, L):
    M = w * L**2 / 8
    return M

latex, M_1 = moment(4 * kN / m, 3 * m)
open(__file__ + ".tex", "w").write(latex)
"""


def test_a_handcalc_function_returns_what_it_would_and_shows_its_working(sheet, tmp_path):
    @handcalc(precision=2)
    def moment(w, L):
        M = w * L**2 / 8
        return M

    assert "= (w · L²)/8 = (4 kN/m · (3 m)²)/8 = 4.5 kN·m" in sheet(HANDCALC)
    latex = (tmp_path / "calc.py.tex").read_text()
    assert latex == moment(4 * kN / m, 3 * m)[0]
    assert "4.50" in latex and "kN" in latex


FORMULAS = [
    "sigma_allow = alpha * tau_xy + b",
    "f_c_prime = sqrt(alpha) / b",
    "lamb = b**2 - tau_xy / (alpha + b)",
    "M_max = sin(alpha) * Omega_1",
    "phi = (alpha + b) * Omega_1 / 8",
]


@pytest.mark.parametrize("line", FORMULAS)
def test_symbols_and_values_agree_with_handcalcs(script, line):
    given = {"alpha": 1.5, "b": 4.0, "tau_xy": 2.25, "Omega_1": 0.75}
    scope = {**given, "sqrt": math.sqrt, "sin": math.sin}
    exec(line, scope)
    options = {"override": "short", "precision": 6, "sci_not": None}
    theirs = LatexRenderer(line, scope, options).render().split("=")
    source = "from math import sin\n" + "".join(f"{k} = {v}\n" for k, v in given.items()) + line
    ours = json.loads(render(run(script(source)).document, "json"))["steps"][-1]

    def symbols(latex):
        bare = re.sub(r"\\(left|right|cdot|frac|mathrm|operatorname)|[{} &]", " ", latex)
        return re.findall(r"[A-Za-z]+|\d+", bare)

    def numbers(latex):
        return [float(number) for number in re.findall(r"\d+\.?\d*", latex)]

    assert symbols(ours["formula"]) == symbols(theirs[1])
    assert numbers(ours["substituted"]) == numbers(theirs[2])
    assert numbers(ours["result"]) == pytest.approx(numbers(theirs[3]), rel=1e-3)
