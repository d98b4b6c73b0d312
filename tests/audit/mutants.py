"""Plant one unit fault at a time in correct designs, and count how many the audit finds.

`python -m tests.audit.mutants` tries every fault, prints the shares and lists the misses.
"""

import ast
import contextlib
import io
import random
import re
import runpy
import tempfile
import warnings
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from mechunits.audit.run import audit
from mechunits.units.foreign import is_quantity
from mechunits.units.registry import Unit
from tests.audit.sheets import LAYOUTS, write_workbook

CALCS = sorted((Path(__file__).parents[2] / "calcs").glob("*/*.py"))
FLOATS = sorted((Path(__file__).parent / "correct" / "floats").glob("*.py"))
DISCIPLINES = sorted((Path(__file__).parent / "correct" / "disciplines").glob("*.py"))
GROUPS = ("calcs", "plain floats", "workbooks")

_CONVERSIONS = (1e3, 1e4, 1e6, 1e9, 1e-6, 1e-8, 1e-12, 1728, 12000, 3600)
_OTHER_SIZE = {"m": "mm", "mm": "m", "kN": "N", "MPa": "kPa", "GPa": "MPa", "ft": "in", "in": "ft",
               "kNm": "Nm", "ksi": "psi", "psi": "ksi", "cm4": "mm4", "cm3": "mm3", "mm2": "cm2",
               "kip-ft": "kip-in", "kips": "lbf", "kW": "W", "kN/m": "N/m"}  # fmt: skip


class Mutant(NamedTuple):
    """A design with one fault of "dimension" or "scale"."""

    original: Path
    kind: str
    line: int
    text: str


def mutants_of(group: str) -> list[Mutant]:
    """Every fault that can be planted in a group of designs."""
    paths = {"calcs": CALCS, "other disciplines": DISCIPLINES}.get(group, FLOATS)
    return [mutant for path in paths for mutant in _mutants(path, group == "calcs")]


def faults_in(text: str, group: str, folder: Path, layout: str) -> list:
    """The errors and warnings in a script, or in the workbook made from it."""
    path = folder / ("design.xlsx" if group == "workbooks" else "design.py")
    if group == "workbooks":
        write_workbook(text, layout, path)
    else:
        path.write_text(text, encoding="utf-8")
    return [finding for _, finding in audit([path]).findings if finding.fault.severity != "note"]


def missed(mutants: list[Mutant], group: str, folder: Path) -> list[Mutant]:
    """The mutants that pass the audit. Each workbook takes a layout at random."""
    chance = random.Random(6)
    return [m for m in mutants if not faults_in(m.text, group, folder, chance.choice(LAYOUTS))]


@cache
def _mutants(path: Path, has_quantities: bool) -> list[Mutant]:
    text = path.read_text(encoding="utf-8")
    lines = text.splitlines()
    dimensioned = _quantities_in(path) if has_quantities else _labelled_in(lines)
    edits = [
        edit
        for node in ast.walk(ast.parse(text))
        for edit in _edits(node, dimensioned, has_quantities)
    ]
    mutants = []
    for kind, node, replacement in edits:
        if node.lineno == node.end_lineno and not (has_quantities and kind == "scale"):
            old = lines[node.lineno - 1].encode()
            new = old[: node.col_offset] + f"({replacement})".encode() + old[node.end_col_offset :]
            mutants.append((kind, node.lineno, new.decode()))
    mutants += () if has_quantities else _relabellings(lines)
    return [
        Mutant(path, kind, number, "\n".join([*lines[: number - 1], line, *lines[number:]]))
        for kind, number, line in mutants
    ]


def _quantities_in(path: Path) -> set[str]:
    """The names that have a dimension, found by running the script rather than by auditing it."""
    with warnings.catch_warnings(), contextlib.redirect_stdout(io.StringIO()):
        warnings.simplefilter("ignore")
        names = runpy.run_path(str(path))
    values = {name: 1 * x if isinstance(x, Unit) else x for name, x in names.items()}
    return {name for name, x in values.items() if is_quantity(x) and not x.dimensionless}


def _labelled_in(lines: list[str]) -> set[str]:
    pattern = r"(\w+) =.*#(?!.*(?:-\]?|deg|degrees|rad)$)|(\w+_(?:m|mm|kN\w*|[MG]Pa|[cm]m\d)) ="
    return {found[1] or found[2] for line in lines if (found := re.match(pattern, line))}


def _edits(node: ast.AST, dimensioned: set[str], has_quantities: bool) -> Iterator[tuple]:
    """A wrong power, a lost or inverted factor, a product for a sum, a lost or wrong conversion."""
    if not isinstance(node, ast.BinOp):
        return
    left, right = (f"({ast.unparse(side)})" for side in (node.left, node.right))
    left_has, right_has = (getattr(s, "id", "") in dimensioned for s in (node.left, node.right))
    number = getattr(node.right, "value", None)
    if isinstance(node.op, ast.Pow) and left_has and isinstance(number, int):
        yield "dimension", node, f"{left}**{number + 1}"
        yield "dimension", node, f"{left}**{number - 1}"
    elif isinstance(node.op, ast.Add | ast.Sub) and (left_has or right_has):
        yield "dimension", node, f"{left} * {right}"
    elif isinstance(node.op, ast.Mult | ast.Div):
        sign, opposite = ("*", "/") if isinstance(node.op, ast.Mult) else ("/", "*")
        if right_has:
            # Among floats, a number left on its own is a valid value in whatever unit.
            if has_quantities or any(
                getattr(n, "id", "") in dimensioned for n in ast.walk(node.left)
            ):
                yield "dimension", node, left
            yield "dimension", node, f"{left} {opposite} {right}"
        elif number in _CONVERSIONS:
            yield "scale", node, left
            yield "scale", node, f"{left} {opposite} {right}"
            yield "scale", node, f"{left} {sign} {number * 10}"


def _relabellings(lines: list[str]) -> Iterator[tuple[str, int, str]]:
    """A label in a unit of another size."""
    for number, line in enumerate(lines, 1):
        code, _, unit = line.partition("  # ")
        if unit in _OTHER_SIZE:
            yield "scale", number, f"{code}  # {_OTHER_SIZE[unit]}"


def _print_shares() -> None:
    for group in (*GROUPS, "other disciplines"):
        mutants = mutants_of(group)
        with tempfile.TemporaryDirectory() as folder:
            misses = missed(mutants, group, Path(folder))
        for miss in misses:
            print(f"    {miss.original.name}:{miss.line}: {miss.text.splitlines()[miss.line - 1]}")
        for kind in sorted({mutant.kind for mutant in mutants}):
            planted, lost = (sum(m.kind == kind for m in some) for some in (mutants, misses))
            print(f"{group}, {kind}: {planted - lost} of {planted} ({1 - lost / planted:.1%})")


if __name__ == "__main__":
    _print_shares()
