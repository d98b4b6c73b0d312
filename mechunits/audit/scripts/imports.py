"""Import statements. A neighbouring module is read like any audited file, and never run."""

from __future__ import annotations

import ast
from typing import TYPE_CHECKING

from mechunits.audit.inference.values import UNKNOWN
from mechunits.audit.scripts import members
from mechunits.audit.scripts.quantities import LIBRARIES, REGISTRIES, import_all_units
from mechunits.audit.scripts.things import Imported, Record, Thing

if TYPE_CHECKING:
    from mechunits.audit.scripts.walker import Walker

# Their quantities are unknown to us, and must not be taken for floats in the unit of a comment.
_OTHER_LIBRARIES = ("astropy", "unyt", "quantities", "unum", "scipp")


def plain_import(walker: Walker, node: ast.Import) -> None:
    """`import numpy as np`"""
    for alias in node.names:
        path = alias.name if alias.asname else alias.name.partition(".")[0]
        walker.scope.bind(alias.asname or path, _module(walker, path, 0))


def from_import(walker: Walker, node: ast.ImportFrom) -> None:
    """`from mechunits.units import kN, m`"""
    path = node.module or ""
    module = _module(walker, path, node.level)
    for alias in node.names:
        if alias.name == "*":
            _import_all(walker, path, module)
            continue
        if isinstance(module, Record):
            thing = module.fields.get(alias.name)
        else:
            thing = None if node.level else members.imported(walker, f"{path}.{alias.name}")
        thing = thing or _neighbour(walker, f"{path}.{alias.name}".lstrip("."), node.level)
        if alias.name == "ureg" and thing in (None, Imported(f"{path}.ureg")):
            walker.module.library, thing = "pint", Imported("pint.registry")  # pint's usual name
        walker.scope.shadowed.pop(alias.asname or alias.name, None)
        walker.scope.bind(alias.asname or alias.name, thing or UNKNOWN)


def _import_all(walker: Walker, path: str, module: Thing) -> None:
    if isinstance(module, Record):
        walker.scope.names.update(module.fields)
    elif path in REGISTRIES:
        import_all_units(walker, path)
    else:
        walker.module.stars.append(path)


def _module(walker: Walker, path: str, level: int) -> Thing:
    root = path.partition(".")[0]
    if not level and root in LIBRARIES:
        walker.module.library = root
    elif root in _OTHER_LIBRARIES or path.endswith("physics.units"):
        walker.module.library = walker.module.library or root
    is_known = not level and root in (*LIBRARIES, *members.MATHS)
    neighbour = None if is_known else _neighbour(walker, path, level)
    return neighbour or (UNKNOWN if level else members.imported(walker, path))


def _neighbour(walker: Walker, path: str, level: int) -> Record | None:
    module = walker.module.neighbour(path, level)
    if module is None:
        return None
    walker.module.library = walker.module.library or module.library
    return Record(dict(module.scope.names), "module")
