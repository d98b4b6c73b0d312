"""Tables as people and spreadsheets save them."""

import zipfile
from pathlib import Path

import openpyxl
import pytest

from mechunits.errors import FileError
from mechunits.files import workbooks
from mechunits.files.tables import read_table
from mechunits.files.workbooks import open_workbook, write_table


def texts(path: Path) -> list[list[str]]:
    sheet = read_table(path)
    return [[cell.text for cell in row] for row in (sheet.header, *sheet.rows)]


def csv_file(folder: Path, text: str) -> Path:
    (folder / "table.csv").write_text(text, encoding="utf-8")
    return folder / "table.csv"


@pytest.mark.parametrize(
    "text",
    [
        'name,h [mm],W [cm3]\nA,100,"34,2"\nB,200,194\n',
        "name;h [mm];W [cm3]\nA;100;34,2\nB;200;194",
        "sep=;\nname;h [mm];W [cm3];\nA;100;34,2;\nB;200;194;\n",
        "name\th [mm]\tW [cm3]\n\nA\t 100 \t34,2\n\t\t\nB\t200\t194\n",
        "Stock list, yard 2\nChecked;2024\n\nname;h [mm];W [cm3]\nA;100;34,2\nB;200;194\n",
        "# a, b; c; d; e\n;name;h [mm];W [cm3]\n;A;100;34,2\n;B;200;194\n;Total;300;228,2\n",
        "name;h;W\n-;mm;(cm3)\nA;100;34,2\nname;h;W\nB;200;194\n",
    ],
)
def test_layouts_give_the_same_table(tmp_path: Path, text: str) -> None:
    expected = [["name", "h [mm]", "W [cm3]"], ["A", "100", "34,2"], ["B", "200", "194"]]
    assert texts(csv_file(tmp_path, text)) == expected


def test_a_first_row_of_words_is_not_taken_for_units(tmp_path: Path) -> None:
    assert texts(csv_file(tmp_path, "student,L\nStudent A,absent\nStudent B,4\n"))[1][1] == "absent"


def test_cells_know_their_lines_and_short_rows_are_filled(tmp_path: Path) -> None:
    sheet = read_table(csv_file(tmp_path, 'Title\n\na,b,c\n"x\ny",1,2\nz,3\n'))
    assert [(row[2].text, row[2].place.line) for row in sheet.rows] == [("2", 4), ("", 6)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("a,b\nx,1\ny,2,5\n", "csv:3.*no heading"),
        ('a,b\n"x,1\ny,2\n', "csv:2.*never"),
    ],
)
def test_a_broken_table_is_refused_with_its_line(tmp_path: Path, text: str, message: str) -> None:
    with pytest.raises(FileError, match=message):
        read_table(csv_file(tmp_path, text))


def test_a_workbook_with_a_cover_sheet_and_a_title(tmp_path: Path) -> None:
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Data")
    for row in (["Stock list"], [], [None, "name", "W"], [None, "A", 1.234], [None, "B", "=C4*2"]):
        sheet.append(row)
    book.save(tmp_path / "table.xlsx")
    (_, stored), (_, uncalculated) = read_table(tmp_path / "table.xlsx").rows
    assert (stored.number, stored.place.cell) == (1.234, "Data!C4")
    assert (uncalculated.number, uncalculated.text) == (None, "=C4*2")


def test_damaged_and_oversized_workbooks(tmp_path: Path, monkeypatch) -> None:
    path = tmp_path / "table.xlsx"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", " " * 5000)
    with pytest.raises(FileError, match="damaged"):
        open_workbook(path)
    monkeypatch.setattr(workbooks, "LARGEST_UNPACKED", 1000)
    with pytest.raises(FileError, match="unpacks"):
        open_workbook(path)


def test_written_text_never_becomes_a_formula(tmp_path: Path) -> None:
    rows = [["name", "mark"], ["=1+1", -2.5], ["@Студент", 3]]
    write_table(tmp_path / "marks.csv", rows)
    assert texts(tmp_path / "marks.csv")[1:] == [["'=1+1", "-2.5"], ["'@Студент", "3"]]
    write_table(tmp_path / "marks.xlsx", rows)
    sheet = open_workbook(tmp_path / "marks.xlsx").active
    assert (sheet["A2"].value, sheet["A2"].data_type, sheet["B2"].value) == ("=1+1", "s", -2.5)


def test_a_markdown_fence_is_no_row(tmp_path: Path) -> None:
    assert texts(csv_file(tmp_path, "```csv\nname,n\nA,1\n```\n")) == [["name", "n"], ["A", "1"]]
