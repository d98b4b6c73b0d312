"""`mechunits audit`: find unit mistakes in scripts, notebooks and workbooks."""

import argparse

from mechunits.audit.reports.formats import FORMATS, write_audit
from mechunits.audit.reports.summary import summary
from mechunits.audit.rules import RULES
from mechunits.audit.run import audit, files_in
from mechunits.cli.console import choose_format, deliver, progress, use_colour

EXAMPLES = """examples:
  mechunits audit beam.py loads.xlsx            list the findings
  mechunits audit design/ -o audit.pdf          a sheet with a register of every quantity
  mechunits audit . --format sarif              for code scanning
  mechunits audit . --ignore mixed-systems      leave out a rule

To silence one line, end it with  # mechunits: ignore[rule]

rules:
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Describe the command's options."""
    rules = (f"  {name:22}{rule.severity:9}{rule.summary}" for name, rule in RULES.items())
    parser.epilog = EXAMPLES + "\n".join(rules)
    parser.add_argument(
        "paths", nargs="+", metavar="PATH", help="a .py, .ipynb or .xlsx file, or a folder"
    )
    parser.add_argument(
        "-o", "--output", metavar="FILE", help="write here; a PDF goes to audit.pdf by default"
    )
    parser.add_argument("--format", choices=FORMATS, help="default: by the ending of -o, else text")
    parser.add_argument(
        "--ignore", action="append", default=[], metavar="RULE", help="leave out a rule"
    )


def execute(arguments: argparse.Namespace) -> int:
    """Audit the paths and give the exit status."""
    chosen = choose_format(arguments.format, arguments.output, FORMATS, "text")
    output = arguments.output or ("audit.pdf" if chosen == "pdf" else None)
    files = files_in(arguments.paths)
    ignored = [name for names in arguments.ignore for name in names.split(",")]
    result = audit(progress(files, len(files), "Auditing"), ignored)
    deliver(write_audit(result, chosen, use_colour() and not output), output)
    if output and output != "-":
        print(f"{summary(result)} Wrote {output}.")
    return result.exit_code
