"""Print or save a plain table, for the commands that list things."""

import argparse
import csv
import io
import json
from collections.abc import Sequence

from mechunits.cli.console import choose_format, deliver
from mechunits.errors import FileError

Cell = str | float | None
_FORMATS = ("text", "csv", "json", "xlsx")


def add_output_arguments(parser: argparse.ArgumentParser) -> None:
    """The options that say where a list goes."""
    parser.add_argument("-o", "--output", help="write to this file")
    parser.add_argument("--format", choices=_FORMATS, help="default: text, or the file's ending")


def deliver_tables(
    arguments: argparse.Namespace, key: str, tables: Sequence[Sequence[Sequence[Cell]]]
) -> None:
    """Tables, each led by its header row. In JSON their rows are listed under `key`."""
    chosen = choose_format(arguments.format, arguments.output, _FORMATS, "text")
    if chosen == "text":
        deliver("\n".join(map(_aligned, tables)), arguments.output)
    elif chosen == "json":
        rows = [dict(zip(header, row, strict=True)) for header, *body in tables for row in body]
        deliver(json.dumps({key: rows}, indent=1) + "\n", arguments.output)
    else:
        _deliver_grid(tables, chosen, arguments.output)


def _deliver_grid(
    tables: Sequence[Sequence[Sequence[Cell]]], chosen: str, output: str | None
) -> None:
    from mechunits.files.workbooks import write_table

    if len({tuple(table[0]) for table in tables}) > 1:
        raise FileError("these tables have different columns or units", "Name one of them.")
    rows = [tables[0][0], *(row for table in tables for row in table[1:])]
    if output is not None:
        write_table(output, rows)
    elif chosen == "xlsx":
        raise FileError("a workbook cannot go to the terminal", "Add -o list.xlsx.")
    else:
        text = io.StringIO()
        csv.writer(text, lineterminator="\n").writerows(rows)
        deliver(text.getvalue(), None)


def _aligned(table: Sequence[Sequence[Cell]]) -> str:
    """Words to the left and numbers to the right, with units on a line under the titles."""
    columns = []
    for heading, *cells in zip(*table, strict=True):
        title, _, unit = str(heading).removesuffix("]").partition(" [")
        texts = [
            title,
            unit,
            *(f"{c:g}" if isinstance(c, float | int) else c or "-" for c in cells),
        ]
        pad = str.ljust if all(isinstance(cell, str) for cell in cells) else str.rjust
        columns.append([pad(text, max(map(len, texts))) for text in texts])
    lines = ("  ".join(line).rstrip() for line in zip(*columns, strict=True))
    return "".join(f"{line}\n" for line in lines if line)
