"""A class, from a folder or a table. The rod's stretch is 0.21225 mm × (1 + n/10)."""

import csv

import openpyxl
import pytest

from mechunits.cli.main import main
from mechunits.errors import FileError
from mechunits.homework.answers import key
from mechunits.homework.roster import read_roster


def scores(result):
    return {student["student"]: student["score"] for student in result["students"]}


def written(path, text):
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def test_the_sample_class(examples, calc, tmp_path):
    arguments = [examples / "class", "--key", calc("wing_box_shear"), "-o", tmp_path]
    arguments += ["--roster", examples / "roster.csv", "--format", "html"]
    assert main(["check", *map(str, arguments)]) == 1
    with (tmp_path / "gradebook.csv").open(encoding="utf-8-sig") as file:
        grades = [(row["Student"], row["n"], row["Score"]) for row in csv.DictReader(file)]
    assert grades == [
        ("Student A", "0", "1.0"),
        ("Student B", "3", "0.75"),
        ("Student C", "5", "0.5"),
        ("Student D", "3", ""),
    ]
    assert len(list((tmp_path / "feedback").glob("*.html"))) == 3
    assert "Commonest mistakes" in (tmp_path / "summary.html").read_text(encoding="utf-8")


def test_bad_files_stop_nobody_and_the_key_runs_once_a_variant(rod, tmp_path, check, monkeypatch):
    runs, run = [], key.run
    monkeypatch.setattr(
        key, "run", lambda path, **givens: runs.append(givens) or run(path, **givens)
    )
    rows = {"a": "2", "b": "5", "c": "2", "d": "", "e": "many", "f": "5"}
    for name in [*rows, "stranger"]:
        written(tmp_path / "class" / f"{name}.txt", "σ = 14.15 MPa\nδ = 0.2547 mm")
    (tmp_path / "class" / "f.txt").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1")
    roster = written(tmp_path / "roster.csv", "\n".join(["name,n", *map(",".join, rows.items())]))
    _, result = check(tmp_path / "class", "--key", rod, "--roster", roster)
    assert scores(result) == {"a": 1, "b": 0.5, "c": 1} | dict.fromkeys([*"def", "stranger"])
    assert runs.count({"n": "2"}) == 1
    assert result["mistakes"] == [{"name": "delta", "cause": "value", "students": 1}]


def test_a_table_of_answers_with_units_in_its_header(rod, tmp_path, check):
    text = "Student;n;σ [MPa];delta\nA;0;14,15;0,212 mm\nB;5;14,15;0,212 mm\nC;5;;0,318 mm\n"
    _, result = check(written(tmp_path / "answers.csv", text), "--key", rod)
    assert scores(result) == {"A": 1, "B": 0.5, "C": 0.5}


def test_a_workbook_of_working_and_a_gradebook_with_no_formulas(rod, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Name", "n", "Working"])
    book.active.append(["name", 2, "σ = 14.15 MPa\nδ = 0.2547 mm"])
    book.active["A2"], book.active["A2"].data_type = "=1+1", "s"
    book.save(tmp_path / "class.xlsx")
    grades = tmp_path / "grades.xlsx"
    assert main(["check", str(tmp_path / "class.xlsx"), "--key", str(rod), "-o", str(grades)]) == 0
    name, _, score, *_ = openpyxl.load_workbook(grades).active[2]
    assert (name.value, name.data_type, score.value) == ("=1+1", "s", 1)


def test_files_are_matched_by_name_or_id(rod, tmp_path, check):
    roster = written(tmp_path / "roster.csv", "Name,ID,N\nStudent A,70011,0\nStudent B,70012,5\n")
    written(tmp_path / "class" / "hw3_a_student.md", "δ = 0.212 mm")
    written(tmp_path / "class" / "70012-final.txt", "δ = 0.318 mm")
    _, result = check(tmp_path / "class", "--key", rod, "--roster", roster)
    assert scores(result) == {"Student A": 0.5, "Student B": 0.5}


def test_a_roster_gives_names_and_givens_as_text(tmp_path):
    path = written(tmp_path / "roster.csv", "Student;Group;n;L [m]\nStudent A;1;3;2,5\n")
    (student,) = read_roster(path)
    assert (student.name, student.givens) == ("Student A", {"n": "3", "L": "2.5 m"})


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Student,n\nA,1\nA,2\n", "listed twice"),
        ("Student,n [furlongs2x]\nA,1\n", "is not a unit"),
        ("Who,n\nA,1\n", "no column names the students"),
        ("Student,digit\nA,1\n", "'digit' is not a given"),
        ("Student,n,n\nA,1,2\n", "two columns"),
    ],
)
def test_a_roster_that_could_mislead_is_refused(text, cause, tmp_path):
    with pytest.raises(FileError, match=cause):
        read_roster(written(tmp_path / "roster.csv", text), ["n"])
