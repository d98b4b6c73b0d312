"""`mechunits profiles`: list and filter the I-beam tables."""

import argparse
import sys
from itertools import groupby

from mechunits.cli.console import ALL_WELL, FAILED
from mechunits.cli.listing import Cell, add_output_arguments, deliver_tables
from mechunits.mechanics.tables import search
from mechunits.mechanics.tables.catalogue import SHIPPED, profiles_in

EXAMPLES = """examples:
  mechunits profiles                               the tables
  mechunits profiles IPE HEA                       their profiles
  mechunits profiles W12 ipe300 --all              a family and one profile, with every column
  mechunits profiles --where "W_x >= 300 cm^3" --where "h <= 250 mm" --sort mass
  mechunits profiles IPE -o stock.xlsx             a table to edit and use as your own"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Describe the command's arguments."""
    parser.epilog = EXAMPLES
    parser.add_argument("names", nargs="*", metavar="NAME", help="a table, file, family or profile")
    parser.add_argument("--where", action="append", default=[], metavar="CONDITION", help="a limit")
    parser.add_argument("--sort", metavar="PROPERTY", help="order each table by this, least first")
    parser.add_argument("--all", action="store_true", help="show every column")
    add_output_arguments(parser)


def execute(arguments: argparse.Namespace) -> int:
    """List the profiles; exit 1 if none meets the conditions."""
    if not (arguments.names or arguments.where or arguments.sort or arguments.all):
        deliver_tables(arguments, "tables", [_overview()])
        return ALL_WELL
    shapes = search.find(arguments.names or list(SHIPPED), arguments.where, arguments.sort)
    if not shapes:
        print("No profile meets the conditions.", file=sys.stderr)
        return FAILED
    for_reading = not (arguments.all or arguments.output or arguments.format not in (None, "text"))
    keys = search.USUAL if for_reading else search.PROPERTIES
    tables = [search.as_rows(list(group), keys) for _, group in groupby(shapes, lambda s: s.table)]
    deliver_tables(arguments, "profiles", tables)
    return ALL_WELL


def _overview() -> list[list[Cell]]:
    tables = {name: profiles_in(name) for name in SHIPPED}
    rows: list[list[Cell]] = [[n, len(s), s[0].name, s[-1].name] for n, s in tables.items()]
    return [["table", "profiles", "from", "to"], *rows]
