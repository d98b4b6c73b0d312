"""`mechunits materials`: list and filter the materials."""

import argparse
from collections.abc import Sequence

from mechunits.cli.console import ALL_WELL
from mechunits.cli.listing import Cell, add_output_arguments, deliver_tables
from mechunits.mechanics.tables.materials import Material, all_materials, materials_like

EXAMPLES = """examples:
  mechunits materials                    all of them
  mechunits materials s355 6061          those whose names hold these
  mechunits materials --format json      with their sources"""
_UNITS = {"E": "GPa", "G": "GPa", "rho": "kg/m^3", "f_y": "MPa", "f_u": "MPa", "alpha": "1/K"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Describe the command's arguments."""
    parser.epilog = EXAMPLES
    parser.add_argument("names", nargs="*", metavar="NAME", help="a name, or part of one")
    add_output_arguments(parser)


def execute(arguments: argparse.Namespace) -> int:
    """List the materials."""
    found = [each for name in arguments.names for each in materials_like(name)] or all_materials()
    header = [
        "name",
        *(f"{key} [{unit}]" for key, unit in _UNITS.items()),
        "nu",
        "condition",
        "source",
    ]
    table: list[Sequence[Cell]] = [header, *map(_row, found)]
    for_reading = not arguments.output and arguments.format in (None, "text")
    deliver_tables(arguments, "materials", [[row[:-1] for row in table] if for_reading else table])
    return ALL_WELL


def _row(material: Material) -> list[Cell]:
    numbers = (float(f"{getattr(material, key).m_as(unit):.6g}") for key, unit in _UNITS.items())
    return [material.name, *numbers, material.nu, material.condition, material.source]
