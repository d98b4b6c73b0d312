"""`mechunits check`: mark one student's working, or a class's."""

import argparse
import re
from pathlib import Path

from mechunits.cli.console import (
    ALL_WELL,
    FAILED,
    choose_format,
    deliver,
    parse_settings,
    progress,
    use_colour,
)
from mechunits.errors import MechunitsError
from mechunits.files.workbooks import write_table
from mechunits.formats.render import FORMATS
from mechunits.homework.classwork import Assignment
from mechunits.homework.marking.marker import Rules
from mechunits.homework.sheets.delivery import FeedbackFolder, class_summary, feedback, title_fields
from mechunits.homework.sheets.gradebook import Gradebook
from mechunits.homework.submissions import Submission, is_class
from mechunits.workflows.planning import names_folder

_FORMATS = ("text", "json", "pdf", "html")
_EXAMPLES = """examples:
  mechunits check working.txt                         check each step's units and arithmetic
  mechunits check working.txt --key beam.py --hints   compare with a key, hiding its values
  mechunits check working.md --key beam.py -o marked.pdf
  mechunits check class/ --key spring.py --roster roster.csv -o marked/
  mechunits check answers.xlsx --key spring.py -o grades.xlsx"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """The options of `check`."""
    parser.epilog = _EXAMPLES
    add = parser.add_argument
    add(
        "work",
        type=Path,
        metavar="WORK",
        help="a text or Markdown file; for a class, a folder, CSV or xlsx",
    )
    add("--key", type=Path, metavar="CALC", help="the calculation script that is the model answer")
    add("--set", action="append", metavar="NAME=VALUE", help="replace a given of the key")
    add("--roster", type=Path, metavar="FILE", help="a CSV or xlsx of students and their givens")
    add(
        "--tolerance",
        type=_share,
        default=Rules.tolerance,
        metavar="SHARE",
        help="how far a value may be from the key's: 2%% or 0.02 (default 1%%)",
    )
    add("--hints", "--hint", action="store_true", help="give the causes, but no right values")
    add("--format", choices=_FORMATS, help="default: text, or the ending of -o; pdf for a folder")
    add(
        "-o",
        "--output",
        metavar="FILE|FOLDER",
        help="for a class, a folder gets the gradebook and each student's sheet",
    )
    add("--gradebook", type=Path, metavar="FILE", help="write a class's grades to this CSV or xlsx")


def execute(arguments: argparse.Namespace) -> int:
    """Mark the working and deliver the result."""
    if arguments.set and not arguments.key:
        raise MechunitsError("--set replaces a given of the key", "Name the key with --key.")
    rules = Rules(arguments.tolerance, arguments.hints)
    assignment = Assignment(arguments.key, parse_settings(arguments.set), rules)
    submissions = assignment.submissions(arguments.work, arguments.roster)
    if is_class(arguments.work):
        return _check_class(assignment, submissions, arguments)
    return _check_one(assignment, submissions[0], arguments)


def _check_one(
    assignment: Assignment, submission: Submission, arguments: argparse.Namespace
) -> int:
    output = arguments.output
    format = choose_format(arguments.format, output, _FORMATS, "text")
    if (format in ("pdf", "html") and not output) or _is_folder(output):
        output = Path(
            output or arguments.work.parent, f"{arguments.work.stem}-marked{FORMATS[format].suffix}"
        )
    marking = assignment.marking(submission)
    fields = title_fields(assignment, submission)
    deliver(feedback(marking, fields, format, not output and use_colour()), output)
    if output and not arguments.output:
        print(f"Wrote {output}")
    return ALL_WELL if marking.ok else FAILED


def _check_class(
    assignment: Assignment, submissions: list[Submission], arguments: argparse.Namespace
) -> int:
    output, gradebook = _class_outputs(arguments)
    folder = Path(output) if output and _is_folder(output) else None
    format = choose_format(arguments.format, output, _FORMATS, "pdf" if folder else "text")
    sheets = FeedbackFolder(folder / "feedback", format, assignment) if folder else None
    book = Gradebook()
    for result in progress(assignment.results(submissions), len(submissions), "Marking"):
        book.add(result)
        if sheets:
            sheets.write(result)
    if gradebook:
        write_table(gradebook, book.rows())
    fields = title_fields(assignment, None)
    if folder:
        deliver(class_summary(book, fields, format), folder / f"summary{FORMATS[format].suffix}")
        output, format = None, "text"
    deliver(class_summary(book, fields, format, not output and use_colour()), output)
    return ALL_WELL if book.ok else FAILED


def _class_outputs(arguments: argparse.Namespace) -> tuple[str | None, Path | None]:
    """Where the sheets and the summary go, and where the gradebook does."""
    output = arguments.output
    if output and Path(output).suffix.lower() in (".csv", ".xlsx"):
        return None, Path(output)
    if arguments.format in ("pdf", "html") and not output:
        output = f"{arguments.work.resolve().with_suffix('')}-marked/"
    return output, arguments.gradebook or (
        Path(output, "gradebook.csv") if _is_folder(output) else None
    )


def _is_folder(output: str | None) -> bool:
    return output is not None and output != "-" and names_folder(output)


def _share(text: str) -> float:
    """2% or 0.02. A bare 1 or more can only be a percentage."""
    found = re.fullmatch(r"(\d*[.,]?\d+(?:e-\d+)?) ?(%?)", text.strip())
    number = float(found[1].replace(",", ".")) if found else 100.0
    share = number / 100 if number >= 1 or (found and found[2]) else number
    if share >= 1 or (share > 0.25 and "%" not in text):
        raise argparse.ArgumentTypeError(f"cannot use {text!r}: write a percentage, such as 0.5%")
    return share
