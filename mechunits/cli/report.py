from pathlib import Path

from mechunits.cli.console import *
from mechunits.formats.render import render
from mechunits.worksheet.run import run_file


def add_arguments(parser):
    parser.add_argument("calc")
    parser.add_argument("-o", "--output")
    parser.add_argument("--format")
    parser.add_argument("--set", action="append")


def execute(a):
    kind = choose_format(
        a.format, a.output, ("pdf", "html", "docx", "tex", "md", "text", "json"), "pdf"
    )
    c = run_file(Path(a.calc), parse_settings(a.set))
    deliver(
        render(c.document, kind),
        a.output or (None if kind in ("text", "json") else Path(a.calc).with_suffix("." + kind)),
    )
    return 0 if c.ok else 1
