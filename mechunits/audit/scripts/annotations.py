"""Units in annotations: `kN * m`, `Length`, `"mm"`, `Annotated[float, "mm"]`."""

from __future__ import annotations

import ast
from typing import TYPE_CHECKING

from mechunits.audit.inference.known_units import value_of_kind
from mechunits.audit.inference.measures import ONE
from mechunits.audit.inference.values import Value
from mechunits.audit.labels.label import Label
from mechunits.audit.labels.unit_text import Written, written_unit
from mechunits.audit.scripts.things import Ours, Text
from mechunits.units import kinds as kinds_module
from mechunits.units.kinds import kind_in

if TYPE_CHECKING:
    from mechunits.audit.scripts.walker import Walker


def annotated_unit(walker: Walker, node: ast.expr | None) -> Label | None:
    """The unit that an annotation declares."""
    written = _written(walker, node) if node else None
    return Label(written, "annotation") if written else None


def asked_number(walker: Walker, node: ast.AnnAssign) -> Label | None:
    """In a calculation script, `ratio: float` asks for a pure number."""
    is_calculation = walker.module.library == "mechunits" and walker.scope.parent is None
    if is_calculation and ast.unparse(node.annotation) == "float":
        return Label(Written(Value((ONE,), "unit", unit="-")), "annotation")
    return None


def checked_dimensions(decorators: list[ast.expr]) -> list[Label | None]:
    """What pint's `@ureg.check("[length]", None)` declares of each positional parameter."""
    for decorator in decorators:
        match decorator:
            case ast.Call(ast.Attribute(_, "check"), parts):
                texts = (str(getattr(part, "value", "")).strip("[]") for part in parts)
                kinds = (kind_in(vars(kinds_module).get(text.capitalize())) for text in texts)
                return [kind and Label(Written(value_of_kind(kind)), "decorator") for kind in kinds]
    return []


def alias_text(node: ast.expr) -> str | None:
    """The text in `Annotated[float, "mm"]`, or in `NewType("mm", float)`."""
    match node:
        case ast.Subscript(ast.Name("Annotated") | ast.Attribute(_, "Annotated"), ast.Tuple(parts)):
            texts = (
                n.value for part in parts[1:] for n in ast.walk(part) if isinstance(n, ast.Constant)
            )
            return next((text for text in texts if isinstance(text, str)), None)
        case ast.Call(
            ast.Name("NewType") | ast.Attribute(_, "NewType"), [ast.Constant(str(text)), _]
        ):
            return text
    return None


def _written(walker: Walker, node: ast.expr) -> Written | None:
    match node:
        case ast.BinOp(inner, ast.BitOr(), ast.Constant(None)):
            return _written(walker, inner)
        case ast.Subscript(ast.Name("Annotated"), ast.Tuple([_, ast.Name() | ast.BinOp() as unit])):
            return _written(walker, unit)
    thing = walker.evaluate(node)
    if isinstance(thing, Text):
        return written_unit(thing.text.strip("[]"))
    if isinstance(thing, Ours) and (kind := kind_in(thing.target)):
        return Written(value_of_kind(kind))
    if isinstance(thing, Value) and thing.form == "unit":
        return Written(thing) if thing.readings else None
    is_alias = isinstance(node, ast.Name | ast.BinOp) and not isinstance(thing, Ours)
    return written_unit(ast.unparse(node).replace(" ", "")) if is_alias else None  # mm = float
