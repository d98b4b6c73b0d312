"""Whatever is typed gives a marking or one of our errors, and is never run."""

import random

import pytest

from mechunits.errors import FileError
from mechunits.formats.render import render
from mechunits.homework.marking.marker import mark
from mechunits.homework.sheets.feedback import marked_sheet

WORDS = r"""
= = = = + - * / ^ ( ) [ ] | < > ≤ , ; : √ ² ⟨ ⟩ ° % $ { } _ ' → . ± ∫
0 1 2 0.5 1,5 1,500 1e300 1e-300 10^3 180 x x x L F M M(x) V(0) R_A m N kN mm °C lb t
sin sqrt max log pi EI at for is down so Q1 \frac \text ΣM dM/dx M_max true
"""
PIECES = (
    *WORDS.split(),
    *[" "] * 20,
    *["\n", "\nM = ", "\nx = ", "\nV = ", "\n0 < x < ", "\nsection: "] * 2,
)


@pytest.mark.parametrize("problem", [None, "central_point_load", "three_beam_shapes"])
def test_random_text_is_marked_and_typeset(problem, key_of):
    draw = random.Random(5)
    for _ in range(150):
        text = "".join(draw.choices(PIECES, k=draw.randint(3, 30)))
        marking = mark(text, "fuzz", key_of(problem) if problem else None)
        assert 0 <= marking.score <= 1, text
        assert render(marked_sheet(marking), "html"), text


@pytest.mark.parametrize(
    ("working", "reason"),
    [
        ("a = " + "(" * 200 + "1" + ")" * 200, "nested"),
        ("a = " + "-" * 400 + "1", "nested"),
        ("a = 9^9^9^9", "exponent"),
        ("a = 1e999 m", "out of range"),
        ("a = " + "1+" * 900 + "1", "more than 1000"),
        ("a = 1/0", "no finite"),
        ("P = 1,500 N", "comma"),
    ],
)
def test_a_statement_past_a_limit_is_unreadable(working, reason):
    refused, after = mark(f"{working}\nb = 2 + 2 = 4", "work").marks
    assert (refused.verdict, after.verdict) == ("unreadable", "correct")
    assert reason in refused.message


def test_formulas_that_double_at_each_step_are_cut_short():
    lines = [f"f{n}(x) = f{n - 1}(x) + f{n - 1}(2x)" for n in range(1, 16)]
    assert "unreadable" in {m.verdict for m in mark("\n".join(["f0(x) = x", *lines]), "w").marks}


@pytest.mark.parametrize("text", ["a = 1\n" * 6000, "a" * 6000])
def test_an_oversized_file_is_refused(text):
    with pytest.raises(FileError, match="too long"):
        mark(text, "work")


def test_python_in_working_is_not_run(tmp_path):
    target = tmp_path / "touched"
    (line,) = mark(f"a = __import__('pathlib').Path('{target}').touch()", "work").marks
    assert (line.verdict, target.exists()) == ("unreadable", False)
