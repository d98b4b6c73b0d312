import json
import os
import re
import subprocess
import sys

import pint
import pytest
from pypdf import PdfReader

BEAM = "L = 3 * m\nM: kN * m\nM = 4 * kN / m * L**2 / 8\ncheck(M, at_most=5 * kN * m)  # moment\n"


def text_in(path):
    return " ".join(page.extract_text() for page in PdfReader(path).pages)


def test_a_pdf_beside_the_script_by_default(command, script):
    path = script(BEAM, "мост 1/балка.py")
    assert command("report", path).status == 0
    assert "Answers" in text_in(path.with_suffix(".pdf"))


def test_json_is_all_that_goes_to_standard_output(command, script):
    done = command("report", script(BEAM + "print('noise')"), "--format", "json")
    report = json.loads(done.out)
    moment = pint.UnitRegistry().Quantity(*report["values"]["M"].values())
    assert moment.m_as("N*m") == pytest.approx(4500)
    assert report["asked"] == ["M"]
    assert report["checks"][0]["label"] == "moment"
    assert report["checks"][0]["utilisation"] == pytest.approx(0.9)
    assert [step["line"] for step in report["steps"]] == [2, 4]


def test_a_failed_check_still_writes_the_sheet_and_exits_1(command, script, tmp_path):
    assert command("report", script(BEAM), "--set", "L=4 m", "-o", "out.html").status == 1
    assert "FAILS" in (tmp_path / "out.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "words",
    [
        ("none.py",),
        ("calc.py", "--set", "L"),
        ("calc.py", "-o", "a.xyz"),
        ("calc.py", "--digits", "0"),
        ("calc.py", "--format", "text", "-o", "calc.py"),
    ],
)
def test_unusable_input_exits_2(command, script, words):
    source = script(BEAM).read_text()
    done = command("report", *words)
    assert done.status == 2 and "Fix:" in done.err
    assert script(BEAM).read_text() == source


def test_in_a_folder_scripts_are_kept_apart_and_a_bad_one_stops_no_other(command, script, tmp_path):
    script("import builtins, os\nbuiltins.abs = None\nos.chdir('/')", "calcs/1_spoiler.py")
    script("import os\nos._exit(7)", "calcs/2_crash.py")
    script("1 / 0", "calcs/3_bad.py")
    script("a = abs(-2)", "calcs/beams/good.py")
    script("1 / 0", "calcs/_helper.py")
    done = command("report", "calcs", "-o", "out")
    assert done.status == 2
    assert "2_crash.py" in done.err and "3_bad.py:2" in done.err and "_helper" not in done.err
    assert (tmp_path / "out/beams/good.pdf").exists()


def test_a_package_is_never_replaced_by_an_incomplete_one(command, script, tmp_path):
    script(BEAM, "calcs/a.py", "First beam")
    script(BEAM, "calcs/b.py", "Second beam")
    assert command("report", "calcs", "-o", "all.pdf").status == 0
    whole = (tmp_path / "all.pdf").read_bytes()
    assert "Second beam" in str(PdfReader(tmp_path / "all.pdf").outline)
    script("1 / 0", "calcs/c.py")
    assert command("report", "calcs", "-o", "all.pdf").status == 2
    assert (tmp_path / "all.pdf").read_bytes() == whole
    assert "NOT RUN" in text_in(tmp_path / "all-incomplete.pdf")


def test_questions_hold_no_solution(command, script, tmp_path):
    done = command("report", script(BEAM), "--questions", "--format", "json")
    assert set(json.loads(done.out)["values"]) == {"L"} and "4.5" not in done.out
    (tmp_path / "class.csv").write_text("name,L [m]\nStudent A,2\nStudent B,7\n")
    words = "--questions", "--roster", "class.csv", "--format", "text", "-o", "sheets"
    assert command("report", "calc.py", *words).status == 0
    text = (tmp_path / "sheets/Student_B.txt").read_text(encoding="utf-8")
    assert "L = 7 m" in text and "Student B" in text and "Solution" not in text


def test_a_numeric_sheet_needs_no_heavy_import_and_any_console_will_do(script):
    code = (
        "import sys; from mechunits.cli.main import main; "
        f"main(['report', {str(script(BEAM + 'sigma = 1', 'ж.py'))!r}]); "
        "heavy = {'sympy', 'scipy', 'matplotlib', 'rich', 'lark'} & set(sys.modules); "
        "sys.exit(str(heavy) if heavy else 0)"
    )
    environment = {**os.environ, "PYTHONIOENCODING": "ascii"}
    done = subprocess.run([sys.executable, "-c", code], env=environment, capture_output=True)
    assert done.returncode == 0, done.stderr
    assert b"Wrote" in done.stdout


def test_ctrl_c_leaves_the_earlier_report(command, script, tmp_path):
    (tmp_path / "calc.pdf").write_bytes(b"earlier")
    done = command("report", script("raise KeyboardInterrupt"))
    assert done.status == 130 and "Stopped" in done.err
    assert (tmp_path / "calc.pdf").read_bytes() == b"earlier"


@pytest.mark.parametrize("word", ["--version", "--help"])
def test_version_and_help(command, capsys, word):
    with pytest.raises(SystemExit, match="0"):
        command(word)
    assert re.search(r"mechunits \d+\.\d+|examples:", capsys.readouterr().out)


def test_a_file_that_a_script_leaves_open_is_written_and_the_status_comes_through(script):
    path = script("_f = open(__file__ + '.log', 'w')\n_n = _f.write('kept')\ncheck(2, at_most=1)")
    done = subprocess.run([sys.executable, "-m", "mechunits", "report", path], capture_output=True)
    assert (done.returncode, path.with_suffix(".py.log").read_text()) == (1, "kept")
