import csv
import io

import openpyxl
import pytest
from pypdf import PdfReader

BEAM = """
q = 4 * kN / m
L = 3 * m
n = 1
M: kN * m
M = q * L**2 / (8 * n)
check(M, at_most=10 * kN * m)  # moment
"""


def rows(command, *words):
    return list(csv.reader(io.StringIO(command("sweep", *words, "--format", "csv").out)))


@pytest.mark.parametrize(
    "spread", ["2 m..8 m", "2..8 m", "2 m..8000 mm by 1 m", "2 m, 3 m, 4 m, 5 m, 6 m, 7 m, 8 m"]
)
def test_values_and_utilisations_over_a_range(command, script, spread):
    header, *body = rows(command, script(BEAM), "--vary", f"L={spread}")
    assert header == ["L [m]", "M [kN·m]", "utilisation: moment", "outcome"]
    assert [float(row[1]) for row in body] == pytest.approx([L**2 / 2 for L in range(2, 9)])
    assert [row[3] for row in body] == ["OK"] * 3 + ["FAILS"] * 4


def test_the_limit_is_the_closed_form_rounded_to_the_safe_side(command, script):
    words = "--vary", "L=2 m..8 m", "--vary", "q=4 kN/m; 10 kN/m", "--limit"
    text = command("sweep", script(BEAM), *words).out
    assert "L ≤ 4.472 m at q = 4 kN/m" in text  # √20 = 4.47214
    assert "L ≤ 2.828 m at q = 10 kN/m" in text  # √8 = 2.82843
    assert (
        "n ≥ 3.2"
        in command("sweep", "calc.py", "--vary", "n=1..5", "--set", "L=8 m", "--limit").out
    )


def test_a_point_that_cannot_be_calculated_says_why(command, script):
    assert "divides by zero" in rows(command, script(BEAM), "--vary", "n=0..2")[1][-1]


def test_plot_labels_need_no_missing_glyph(command, script):
    path = script("L_2 = 3 * m\nσ_доп = 1\nM_bar = L_2**4 * σ_доп\ncheck(1, at_most=2)  # $")
    done = command("sweep", path, "--vary", "L_2=1..2 m", "--vary", "σ_доп=1; 2", "-o", "s.html")
    assert (done.status, done.err) == (0, "")


def test_spreadsheet_and_pdf(command, script, tmp_path):
    for file in ("s.xlsx", "s.pdf"):
        assert command("sweep", script(BEAM), "--vary", "L=2 m..8 m", "-o", file).status == 0
    assert openpyxl.load_workbook(tmp_path / "s.xlsx").active["B8"].value == pytest.approx(32)
    assert "Plots" in PdfReader(tmp_path / "s.pdf").pages[0].extract_text()


@pytest.mark.parametrize(
    "vary", ["L", "L=2 kN..8 kN", "x=1..2", "L=2 m..2 m", "L=1 m..9 m by 0.1 mm"]
)
def test_a_bad_range_is_refused(command, script, vary):
    done = command("sweep", script(BEAM), "--vary", vary)
    assert done.status == 2 and "Fix:" in done.err
