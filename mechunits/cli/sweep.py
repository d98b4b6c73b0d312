"""`mechunits sweep`"""

import argparse
import codecs
from pathlib import Path

from mechunits.cli import console
from mechunits.cli.options import add_script_options, settings_of
from mechunits.files.workbooks import table_bytes
from mechunits.formats.render import render
from mechunits.formats.wording import plain
from mechunits.workflows.sweep.output import describe_limit, sweep_document, sweep_rows
from mechunits.workflows.sweep.study import Study

_SPREADSHEETS = ("csv", "xlsx")
_FORMATS = ("text", *_SPREADSHEETS, "pdf", "html", "docx", "md")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the options."""
    parser.add_argument("script", type=Path, metavar="CALC", help="a script or a notebook")
    parser.add_argument(
        "--vary",
        action="append",
        required=True,
        metavar='"L=2 m..8 m"',
        help="a given and its range or list; once or twice",
    )
    parser.add_argument("--points", type=int, metavar="N", help="points in a range (default: 7)")
    parser.add_argument("--limit", action="store_true", help="find where each check just passes")
    parser.add_argument("-o", "--output", metavar="FILE")
    parser.add_argument("--format", choices=_FORMATS, help="default: from -o's ending, else text")
    add_script_options(parser)
    parser.epilog = """examples:
  mechunits sweep beam.py --vary "L=2 m..8 m" --limit
  mechunits sweep beam.py --vary "L=2 m..8 m by 0.5 m" --vary "q=5 kN/m; 10 kN/m" -o study.pdf
  mechunits sweep beam.py --vary "L=2..8 m" --points 25 -o study.xlsx"""


def execute(arguments: argparse.Namespace) -> int:
    """Run the sweep. Points that fail their checks are its findings, so they do not fail it."""
    format = console.choose_format(arguments.format, arguments.output, _FORMATS, "text")
    overrides, settings = console.parse_settings(arguments.set), settings_of(arguments)
    study = Study(arguments.script, arguments.vary, arguments.points, overrides, settings)
    grid = study.grid()
    points = [study.at(givens) for givens in console.progress(grid, len(grid), "Sweeping")]
    limits = list(study.limits(points)) if arguments.limit else None
    output = arguments.output
    if output is None and format not in ("text", "csv"):
        output = arguments.script.with_name(f"{arguments.script.stem}-sweep.{format}")
    if format in _SPREADSHEETS:
        data = table_bytes(sweep_rows(study, points), format)
        console.deliver(data if output else data.removeprefix(codecs.BOM_UTF8), output)
    else:
        document = sweep_document(study, points, limits, plots=format != "text")
        console.deliver(render(document, format), output)
    if output:
        print(
            *(plain(describe_limit(study, limit)) for limit in limits or ()),
            f"Wrote {output}",
            sep="\n",
        )
    return console.BAD_INPUT if all(point.error for point in points) else console.ALL_WELL
