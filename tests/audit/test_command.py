"""`mechunits audit`: formats, exit codes, settings and files that cannot be read."""

import json
import zipfile
from pathlib import Path

import pypdf
import pytest

from mechunits.cli.main import main

FAULTY = "M = 45  # kNm\nW = 500e3  # mm3\nsigma = M / W  # MPa"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("beam.py").write_text(FAULTY)


def run(capsys, *words):
    return main(["audit", *words]), capsys.readouterr().out


def test_text(capsys):
    code, out = run(capsys, "beam.py")
    assert code == 1
    assert out.startswith("beam.py:3: error: sigma should be")
    assert out.endswith("1 error. Checked 1 of 1 expression in 1 file.\n")


def test_json(capsys):
    report = json.loads(run(capsys, "beam.py", "--format", "json")[1])
    (finding,) = report["findings"]
    expected = {"file": "beam.py", "line": 3, "rule": "scale-mismatch", "severity": "error"}
    assert expected.items() <= finding.items()
    assert [(row["name"], row["unit"], row["origin"]) for row in report["register"]][:1] == [
        ("M", "kNm", "comment")
    ]


def test_sarif(capsys):
    Path("beam.py").rename("my beam.py")
    report = json.loads(run(capsys, ".", "--format", "sarif")[1])
    (result,) = report["runs"][0]["results"]
    rule = report["runs"][0]["tool"]["driver"]["rules"][result["ruleIndex"]]
    place = result["locations"][0]["physicalLocation"]
    assert (report["version"], rule["id"], result["level"]) == ("2.1.0", "scale-mismatch", "error")
    assert (place["artifactLocation"]["uri"], place["region"]["startLine"]) == ("my%20beam.py", 3)


def test_sheet(capsys):
    assert run(capsys, "beam.py", "-o", "sheet.pdf")[0] == 1
    text = pypdf.PdfReader("sheet.pdf").pages[0].extract_text()
    assert all(words in text for words in ("Register of quantities", "sigma = M / W", "1 of 1"))


def test_source_stays_text_in_html(capsys):
    Path("beam.py").write_text(FAULTY + ", <script>")
    out = run(capsys, "beam.py", "--format", "html")[1]
    assert "&lt;script&gt;" in out and "<script>" not in out


def test_notes_alone_pass(capsys):
    Path("beam.py").write_text("a = 1  # m\nb = 2  # ft")
    code, out = run(capsys, "beam.py")
    assert code == 0 and "[mixed-systems]" in out


@pytest.mark.parametrize(
    ("comment", "code"),
    [
        ("mechunits: ignore", 0),
        ("mechunits: ignore[bare-number, scale-mismatch]", 0),
        ("noqa: scale-mismatch", 0),
        ("mechunits: ignore[bare-number]", 1),
        ("noqa: E501", 1),
    ],
)
def test_silencing_a_line(capsys, comment, code):
    Path("beam.py").write_text(f"{FAULTY}  # {comment}")
    assert run(capsys, "beam.py")[0] == code


@pytest.mark.parametrize(
    ("setting", "code"),
    [
        ('ignore = ["scale-mismatch"]', 0),
        ('exclude = ["b*.py"]', 0),
        ('per-file-ignores = {"beam.py" = ["scale-mismatch"]}', 0),
        ('per-file-ignores = {"old/*" = ["scale-mismatch"]}', 1),
        ('ignore = ["scale"]', 2),
        ('ignore = "scale-mismatch"', 2),
        ("ignored = []", 2),
        ("ignore = [", 2),
    ],
)
def test_settings(capsys, setting, code):
    Path("pyproject.toml").write_text(f"[tool.mechunits.audit]\n{setting}")
    assert run(capsys, ".")[0] == code


def test_unreadable_files_are_reported_and_the_rest_go_on(capsys, monkeypatch):
    monkeypatch.setattr("mechunits.files.workbooks.LARGEST_UNPACKED", 1000)
    Path("a.py").write_text("x = (")
    Path("a.xlsx").write_text("not a workbook")
    Path("a.ipynb").write_text("[]")
    Path("deep.py").write_text("x = " + "-" * 2000 + "1")
    with zipfile.ZipFile("big.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("sheet.xml", " " * 2000)
    code, out = run(capsys, ".", "--format", "json")
    rules = [finding["rule"] for finding in json.loads(out)["findings"]]
    assert (code, sorted(rules)) == (1, ["scale-mismatch", *["unreadable-file"] * 5])


def test_nothing_usable(capsys):
    Path("a.py").write_text("x = (")
    assert [run(capsys, name)[0] for name in ("a.py", "missing.py")] == [2, 2]
