"""Imports run one way: a folder imports only from itself and from the rows below its own."""

import ast
from pathlib import Path

import mechunits

PACKAGE = Path(mechunits.__file__).parent
ROWS = [
    {"__init__", "__main__"},
    {"cli"},
    {"workflows"},
    {"homework", "audit"},
    {"worksheet", "formats"},
    {"checks"},
    {"mechanics"},
    {"figures"},
    {"document"},
    {"notation"},
    {"units"},
    {"files"},
    {"errors", "version"},
]
DEPTH = {folder: depth for depth, row in enumerate(ROWS) for folder in row}


def imported_modules(file):
    for node in ast.walk(ast.parse(file.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{file}: write imports in full"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_imports_run_downwards():
    upwards = []
    for file in PACKAGE.rglob("*.py"):
        own = file.relative_to(PACKAGE).with_suffix("").parts[0]
        for module in imported_modules(file):
            package, other, *_ = (*module.split("."), "__init__")
            if package == "mechunits" and other != own and DEPTH.get(other, 0) <= DEPTH[own]:
                upwards.append(f"{file.relative_to(PACKAGE)} imports {module}")
    assert upwards == []
