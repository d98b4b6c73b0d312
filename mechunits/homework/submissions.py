"""What a class handed in: a folder of files, or one table with a row for each student."""

import re
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from mechunits.errors import FileError, MechunitsError, Place
from mechunits.files.tables import Cell, read_table
from mechunits.files.text import read_text
from mechunits.homework.roster import (
    Column,
    Student,
    by_label,
    columns_named,
    data_columns,
    student_named,
    students_in,
)
from mechunits.units.reading import decimal_mark

TABLES = (".csv", ".tsv", ".xlsx")
_NOT_WORKING = (*TABLES, ".py", ".ipynb", ".pyc")  # the key and the roster may lie in the folder
_WORKING_COLUMN = r"(?i)work(?:ing)?s?|solution|answers?|response|submission|text|решение"


class Submission(NamedTuple):
    """One student's working, as a file or as text; or the `problem` that there is with it."""

    student: str
    givens: dict[str, str]
    working: Path | str = ""
    problem: MechunitsError | None = None
    decimal: str | None = None

    @property
    def is_named(self) -> bool:
        """Whether the student is known by more than the name of a file."""
        return not isinstance(self.working, Path) or self.working.stem != self.student

    def text(self) -> str:
        """The working."""
        if self.problem:
            raise self.problem
        return read_text(self.working) if isinstance(self.working, Path) else self.working


def is_class(path: Path) -> bool:
    """Whether the path holds the working of many students."""
    return path.is_dir() or path.suffix.lower() in TABLES


def from_folder(folder: Path) -> list[Submission]:
    """A submission for each file, named after it and after the folders that it is in."""
    files = [path.relative_to(folder) for path in sorted(folder.rglob("*")) if path.is_file()]
    files = [
        path
        for path in files
        if path.suffix.lower() not in _NOT_WORKING
        and not any(part.startswith((".", "~$", "__")) for part in path.parts)
    ]
    if not files:
        fix = "Put a text or Markdown file in it for each student."
        raise FileError("the folder holds no working", fix, Place(str(folder)))
    return [Submission(path.with_suffix("").as_posix(), {}, folder / path) for path in files]


def from_table(path: Path, givens: Collection[str], names: Collection[str]) -> list[Submission]:
    """A submission for each row: its column of working, and its columns headed by `names`."""
    sheet = read_table(path)
    columns = data_columns(sheet)
    working = [column for column in columns if re.fullmatch(_WORKING_COLUMN, column.name)]
    answers = columns_named(columns, [name for name in names if name not in givens])
    if not working and not answers:
        fix = 'Head a column "Working", or give a key and a column for each name that it asks for.'
        raise FileError("no column holds working or answers", fix, sheet.header[0].place)
    decimal = decimal_mark(sheet.texts)
    students = students_in(sheet, columns_named(columns, givens))
    return [
        Submission(
            s.name, s.givens, "\n".join(_lines(row, working, answers, decimal)), None, decimal
        )
        for s, row in zip(students, sheet.rows, strict=True)
    ]


def _lines(
    row: Sequence[Cell], working: list[Column], answers: list[Column], decimal: str | None
) -> Iterator[str]:
    yield from (row[column.position].text for column in working)
    for column in answers:
        if text := column.text(row, decimal).lstrip("'= "):
            yield f"{column.name} = {text}"


def on_roster(submissions: Sequence[Submission], roster: Sequence[Student]) -> list[Submission]:
    """The submissions under their students' names and givens, then those who handed in nothing."""
    index = by_label(roster)
    found = [(each, student_named(each.student, index)) for each in submissions]
    present = {student.name for _, student in found if student}
    absent = [s for s in roster if s.name not in present]
    return [
        *(_enrolled(submission, student) for submission, student in found),
        *(
            Submission(s.name, s.givens, problem=FileError("no working was handed in"))
            for s in absent
        ),
    ]


def _enrolled(submission: Submission, student: Student | None) -> Submission:
    if student:
        return submission._replace(student=student.name, givens=student.givens | submission.givens)
    cause = f"{submission.student} matches no one student on the roster"
    return submission._replace(problem=FileError(cause, "Name it after the student or their ID."))
