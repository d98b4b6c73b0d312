"""A plain-float script laid out as a workbook, in several of the ways that people do it."""

import ast
import re
from pathlib import Path

import openpyxl
from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName

from mechunits.audit.labels.captions import unit_in_caption

LAYOUTS = ("next cell", "label", "column header", "number format", "unit first", "two sheets")


def write_workbook(script: str, layout: str, path: Path) -> None:
    """One cell for each assignment of the script."""
    workbook = openpyxl.Workbook()
    inputs = workbook.active
    inputs.title = "Design data"
    working = workbook.create_sheet("Working") if layout == "two sheets" else inputs
    lines = script.splitlines()
    addresses: dict[str, str] = {}
    assignments = [node for node in ast.parse(script).body if isinstance(node, ast.Assign)]
    for position, node in enumerate(assignments, 2):
        name, comment = node.targets[0].id, lines[node.lineno - 1].partition("#")[2]
        label = unit_in_caption(comment, name, "")
        content = _content(node.value, addresses)
        sheet = working if isinstance(content, str) else inputs
        cell = _place(sheet, layout, position, name, label.written.value.unit if label else "")
        cell.value = content
        addresses[name] = cell.coordinate
        if layout == "two sheets":
            addresses[name] = f"v{position}_"
            target = f"'{sheet.title}'!${cell.column_letter}${cell.row}"
            workbook.defined_names[addresses[name]] = DefinedName(addresses[name], attr_text=target)
    workbook.save(path)


def _place(sheet, layout: str, position: int, name: str, unit: str):
    captioned = f"{name} [{unit}]" if unit else name
    if layout == "column header":
        sheet[f"{get_column_letter(position)}1"] = captioned
        return sheet.cell(2, position)
    sheet.cell(position, 1, captioned if layout == "label" else name)
    cell = sheet.cell(position, 3)
    if unit and layout == "number format":
        cell.number_format = f'0.00" {unit}"'
    elif unit and layout != "label":
        sheet.cell(position, 2 if layout == "unit first" else 4, unit)
    return cell


def _content(node: ast.expr, addresses: dict[str, str]) -> float | str:
    text = ast.unparse(node)
    if re.fullmatch(r"-?[\d.]+(e[-+]\d+)?", text):
        return float(text)
    text = text.replace("math.pi", "PI()").replace("math.", "").replace("**", "^")
    text = re.sub(r"\b[a-z]+(?=\()", lambda found: found[0].upper(), text)
    return "=" + re.sub(
        r"(?<![\w.])[A-Za-z]\w*", lambda f: addresses.get(f[0], f[0]), text
    ).replace(" ", "")
