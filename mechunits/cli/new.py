"""`mechunits new`"""

import argparse

from mechunits.cli.console import ALL_WELL
from mechunits.errors import MechunitsError
from mechunits.workflows.starter import examples, title_of, write_new


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the options."""
    parser.add_argument("name", nargs="?", metavar="NAME", help="the script to write, as NAME.py")
    parser.add_argument("--example", help="copy this example from the workbook")
    parser.add_argument("--list", action="store_true", help="list the examples")
    parser.epilog = """examples:
  mechunits new lintel
  mechunits new --list
  mechunits new dock --example overhanging_beam"""


def execute(arguments: argparse.Namespace) -> int:
    """Write the script, or list the examples."""
    if arguments.list:
        width = max(map(len, examples()), default=0)
        for name, script in examples().items():
            print(f"{name:{width}}  {title_of(script)}")
        return ALL_WELL
    name = arguments.name or arguments.example
    if not name:
        raise MechunitsError("the new script needs a name", "Try: mechunits new lintel")
    path = write_new(name, arguments.example)
    print(f'Wrote {path}. Make its sheet with: mechunits report "{path}"')
    return ALL_WELL
