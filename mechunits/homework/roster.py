"""A roster: a table with a row for each student, and a column for each personal given."""

import re
import warnings
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple
from unicodedata import normalize

from mechunits.errors import FileError, MechunitsWarning, Place
from mechunits.files.tables import Cell, Sheet, read_table
from mechunits.homework.reading.names import canonical
from mechunits.homework.reading.typed_units import meanings
from mechunits.units.reading import decimal_mark

_FULL_NAME = r"(?:student|full)? ?name|students?|фио|студент|имя"
_NAME_PART = r"(?:first|last|given|family) ?name|surname|фамилия"
_OTHER_NAME = (
    r"(?:student )?(?:id|number|no\.?|id number)|user ?name|login|e-?mail(?: address)?|file"
)
_NOT_DATA = r"group|class|section|notes?|comments?|remarks?|date|time(?:stamp)?|#|группа"
_BLANKS = ("-", "–", "—", "n/a", "?")


class Student(NamedTuple):
    """`givens` are typed text by name; `aliases` are what else a file may be named after."""

    name: str
    givens: dict[str, str]
    aliases: tuple[str, ...]
    place: Place


class Column(NamedTuple):
    """A column of data: "L [m]" is named L, and its bare numbers are metres."""

    position: int
    name: str
    unit: str
    place: Place

    def text(self, row: Sequence[Cell], decimal: str | None) -> str:
        """The row's value with its unit, its number written with the table's decimal mark."""
        cell = row[self.position]
        if cell.number is not None:
            return f"{cell.number:.12g}".replace(".", decimal or ".") + f" {self.unit}".rstrip()
        if cell.text.lower() in _BLANKS:
            return ""
        text = re.sub(r"^\(([\d.,]+)\)$|^([\d.,]+)-$", r"-\1\2", cell.text)  # as accounts write
        is_bare = re.fullmatch(r"[-−+]?[\d.．,\s]+(?:[eE][-+]?\d+)?", text)
        return f"{normalize('NFKC', text)} {self.unit}".strip() if is_bare else text


def read_roster(path: str | Path, givens: Collection[str] | None = None) -> list[Student]:
    """The students in order. With the script's `givens`, other columns are left out."""
    sheet = read_table(path)
    columns = data_columns(sheet)
    if givens is None:
        return students_in(sheet, [c for c in columns if not _is(_NOT_DATA, c.name)])
    personal = columns_named(columns, givens)
    taken = {column.position for column in personal}
    unused = [c.name for c in columns if c.position not in taken and not _is(_NOT_DATA, c.name)]
    if unused:
        cause = f"the column {unused[0]!r} is not a given of the script"
        fix = f"Its givens are {', '.join(givens) or 'none'}."
        if not personal:
            raise FileError(cause, fix, sheet.header[0].place)
        warnings.warn(f"{path}: {cause}, and is left out. {fix}", MechunitsWarning, stacklevel=2)
    return students_in(sheet, personal)


def students_in(sheet: Sheet, personal: Sequence[Column]) -> list[Student]:
    """A student for each row, with the givens in these columns."""
    named, others = _name_columns(sheet)
    decimal = decimal_mark(sheet.texts)
    found: dict[str, Student] = {}
    for row in sheet.rows:
        name = " ".join(row[index].text for index in named).strip()
        aliases = tuple(row[index].text for index in others if row[index].text)
        if name in found and aliases and aliases != found[name].aliases:
            name = f"{name} ({aliases[0]})"
        if not name or name in found:
            cause = f"{name} is listed twice" if name else "the row has no student's name"
            raise FileError(cause, "Give each row a name of its own.", row[0].place)
        givens = {c.name: _with_point(c.text(row, decimal), decimal) for c in personal}
        found[name] = Student(name, givens, aliases, row[0].place)
    if not found:
        raise FileError("the table lists no students", "Add a row for each.", sheet.header[0].place)
    return list(found.values())


def data_columns(sheet: Sheet) -> list[Column]:
    """The columns that do not say who the student is."""
    named, others = _name_columns(sheet)
    columns = [
        _column(index, cell)
        for index, cell in enumerate(sheet.header)
        if index not in (*named, *others)
    ]
    names = [column.name for column in columns]
    if twice := next((c for c in columns if names.count(c.name) > 1), None):
        raise FileError(f"two columns are headed {twice.name!r}", "Remove one.", twice.place)
    return columns


def _column(position: int, heading: Cell) -> Column:
    found = re.fullmatch(r"(.+?)(?: ?\[(.*)\]| \((.*)\)|, (.*))", heading.text)
    name, unit = (found[1], found[found.lastindex or 1]) if found else (heading.text, "")
    return Column(position, name.strip(), unit.strip("- "), heading.place)


def columns_named(columns: Iterable[Column], names: Collection[str]) -> list[Column]:
    """The columns headed by these names, renamed to match. Capitals count only where they must."""
    found = []
    for column in columns:
        heading = column.name.replace(" ", "_")
        exact = [name for name in names if canonical(name) == canonical(heading)]
        near = [name for name in names if canonical(name.lower()) == canonical(heading.lower())]
        if len(exact or near) != 1:
            continue
        if column.unit and not meanings(column.unit):
            cause = f"{column.unit!r} in the heading of {column.name} is not a unit"
            raise FileError(cause, 'Write a heading such as "F [kN]".', column.place)
        found.append(column._replace(name=(exact or near)[0]))
    return found


def by_label(students: Iterable[Student]) -> dict[str, list[Student]]:
    """The students by each name or alias, reduced to its words."""
    index: dict[str, list[Student]] = {}
    for student in students:
        texts = (
            student.name,
            *student.aliases,
            *(re.split(r"@|\.\w+$", a)[0] for a in student.aliases),
        )
        for label in {label for text in texts for label in _labels(_words(text))}:
            index.setdefault(label, []).append(student)
    return index


def student_named(text: str, index: Mapping[str, list[Student]]) -> Student | None:
    """The one student whose name or alias is in a file's name: "hw3_student_a"."""
    words = _words(text)[:12]
    for length in range(len(words), 0, -1):
        parts = (words[start : start + length] for start in range(len(words) - length + 1))
        labels = [label for part in parts for label in _labels(part)]
        # A short number in a longer name is that of the homework as likely as of the student.
        labels = [x for x in labels if length == len(words) or len(x) > 3]
        if found := {s.name: s for label in labels for s in index.get(label, ())}:
            return next(iter(found.values())) if len(found) == 1 else None
    return None


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def _labels(words: list[str]) -> set[str]:
    return {"".join(words), "".join(sorted(words))} - {""}


def _name_columns(sheet: Sheet) -> tuple[list[int], list[int]]:
    """The columns that make up the name, and those that hold other names for the student."""
    full, parts, others = (
        [index for index, cell in enumerate(sheet.header) if _is(pattern, cell.text)]
        for pattern in (_FULL_NAME, _NAME_PART, _OTHER_NAME)
    )
    named = sorted(parts + full[:1]) if len(parts) == 1 else parts or full[:1] or others[:1]
    if not named:
        fix = 'Head the column of names "Student" or "Name".'
        raise FileError("no column names the students", fix, sheet.header[0].place)
    return named, [index for index in (*full, *others) if index not in named]


def _is(pattern: str, heading: str) -> bool:
    return bool(
        re.fullmatch(pattern, " ".join(heading.lower().replace("_", " ").split()).strip(":*"))
    )


def _with_point(text: str, decimal: str | None) -> str:
    """A given as it reads alone, away from the table that settled what its comma means."""
    if decimal == ",":
        return re.sub(r"^([-−]?\d+),(\d+)(?![\d.,])", r"\1.\2", text)
    return re.sub(r"(?<=\d),(?=\d{3}\b)", "", text) if decimal == "." else text
