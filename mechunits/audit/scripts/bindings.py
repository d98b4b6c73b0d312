"""Giving things names: assignments, loop variables, keyword arguments and dictionary keys."""

from __future__ import annotations

import ast
from collections.abc import Sequence
from typing import TYPE_CHECKING

from mechunits.audit.declarations import declare
from mechunits.audit.inference.literals import literal
from mechunits.audit.inference.values import BARE, UNKNOWN, Value
from mechunits.audit.labels.captions import unit_in_caption
from mechunits.audit.labels.label import Label
from mechunits.audit.labels.unit_text import Written, written_unit
from mechunits.audit.scripts.labelling import Located
from mechunits.audit.scripts.shadowing import note_rebinding
from mechunits.audit.scripts.things import Items, Record, Thing, as_value, element_of, one_of

if TYPE_CHECKING:
    from mechunits.audit.scripts.walker import Walker


def assign(
    walker: Walker, target: ast.expr, thing: Thing, statement: ast.stmt, label: Label | None = None
) -> None:
    """Follow an assignment, checking the value against whatever unit is declared for it."""
    comment = walker.labelling.comment_after(statement)
    if isinstance(target, ast.Tuple | ast.List):
        _unpack(walker, target.elts, thing, statement, comment)
        return
    name = _name_of(target)
    label = label or walker.scope.declared.get(name)
    _store(walker, target, named(walker, name, thing, statement, comment, label))


def named(
    walker: Walker, name: str, thing: Thing, node: Located, comment: str, label: Label | None = None
) -> Thing:
    """A thing as it is known once it has a name, and perhaps a comment or an annotation."""
    if isinstance(thing, Items) and thing.things and all(map(_is_literal, thing.things)):
        label = label or walker.labelling.label(name, comment, BARE, node)
        return Items((named(walker, name, BARE, node, comment, label),)) if label else thing
    if not isinstance(thing, Value) or thing.form == "unit":
        return thing
    if thing.form == "literal" and not comment and _is_home_made_unit(name, thing):
        return Value(form="quantity")
    label = label or walker.labelling.label(name, comment, thing, node)
    label = label and _applied(walker, label, thing)
    walker.module.has_quantities |= thing.carries_unit
    return declare(walker.checker, name, thing, label, comment)


def named_part(
    walker: Walker, name: str, thing: Thing, node: Located, neighbours: Sequence[Located]
) -> Thing:
    """A keyword argument or a dictionary's value. On a line of its own, it may have a comment."""
    checker, site = walker.checker, walker.checker.site
    has_own_line = node.lineno > site.position
    comment = walker.labelling.comment_after(node, neighbours) if has_own_line else ""
    label = unit_in_caption(name, name, "key") if name.endswith((")", "]")) else None
    if not (comment or label or walker.labelling.of_name(name)):
        return BARE._replace(number=as_value(thing).number) if _is_literal(thing) else thing
    checker.site = walker.module.source.site(node.lineno, node.end_lineno) if has_own_line else site
    result = named(walker, name, thing, node, comment, label)
    checker.site = site
    return result


def bind_quietly(walker: Walker, target: ast.expr, thing: Thing) -> None:
    """Bind a loop variable or the like, which only its suffix can label."""
    if isinstance(target, ast.Tuple | ast.List):
        for part, element in zip(target.elts, _elements(thing, target.elts), strict=True):
            bind_quietly(walker, part, element)
    elif walker.labelling.of_name(name := _name_of(target)):
        _store(walker, target, named(walker, name, thing, target, ""))
    else:
        _store(walker, target, BARE if _is_literal(thing) else thing)


def bind(walker: Walker, name: str, thing: Thing) -> None:
    """Bind a name in the walker's scope."""
    note_rebinding(walker, name, thing)
    walker.scope.bind(name, thing)


def extend(walker: Walker, target: ast.expr, addition: Thing) -> None:
    """A list or an array has gained or changed an element."""
    if not isinstance(target, ast.Name | ast.Attribute):
        if isinstance(target, ast.Subscript):
            extend(walker, target.value, UNKNOWN)
        return
    whole = walker.evaluate(target)
    if isinstance(whole, Items):
        _store(walker, target, Items((element_of(Items((*whole.things, addition))),)))
    elif isinstance(whole, Value) and whole.form != "any":
        _store(walker, target, one_of(whole, addition))
    elif isinstance(whole, Record) and whole.kind == "dict":
        whole.fields["[]"] = one_of(whole.fields.get("[]", addition), addition)


def _applied(walker: Walker, label: Label, value: Value) -> Label | None:
    """What a label means in a script that imports a units library."""
    unit = label.written.value
    if value.form == "any":  # it may be a quantity, which a comment says nothing sure about
        return label if unit.carries_unit or not walker.module.library else None
    if unit.form == "unit" and not (value.carries_unit or walker.module.has_quantities):
        # A script of floats may borrow the units just for its annotations.
        return label._replace(written=Written(unit._replace(form="plain", number=None)))
    return label


def _unpack(
    walker: Walker, targets: list[ast.expr], thing: Thing, statement: ast.stmt, comment: str
) -> None:
    """In `b, L = 300, 6  # mm, m`, each name takes its own part of the comment."""
    elements = _elements(thing, targets)
    parts = [part.strip() for part in comment.split(",")]
    if len(parts) != len(targets) or not all(map(written_unit, parts)):
        is_shared = all(map(_is_literal, elements)) and not (
            len(parts) > 1 and written_unit(parts[0])
        )
        parts = [comment if is_shared else ""] * len(targets)
    for target, element, part in zip(targets, elements, parts, strict=True):
        if isinstance(target, ast.Name | ast.Attribute):
            _store(walker, target, named(walker, _name_of(target), element, target, part))
        else:
            bind_quietly(walker, target, element)


def _elements(thing: Thing, targets: list[ast.expr]) -> Sequence[Thing]:
    if any(isinstance(target, ast.Starred) for target in targets):
        return [UNKNOWN] * len(targets)
    if isinstance(thing, Items) and len(thing.things) == len(targets):
        return thing.things
    return [element_of(thing)] * len(targets)


def _store(walker: Walker, target: ast.expr, thing: Thing) -> None:
    match target:
        case ast.Name(name) | ast.Starred(ast.Name(name)):
            bind(walker, name, thing)
        case ast.Attribute(owner, name) | ast.Subscript(owner, ast.Constant(str(name))):
            record = walker.evaluate(owner)
            if isinstance(record, Record):
                # Fields are not undone after a branch, so they keep whatever either side gave.
                earlier = record.fields.get(name, thing) if walker.scope.is_branching else thing
                record.fields[name] = one_of(earlier, thing)
        case ast.Subscript(owner):
            extend(walker, owner, thing)


def _name_of(target: ast.expr) -> str:
    match target:
        case ast.Name(name) | ast.Attribute(_, name) | ast.Subscript(_, ast.Constant(str(name))):
            return name
        case ast.Subscript(owner) | ast.Starred(owner):
            return _name_of(owner)
    return ""


def _is_literal(thing: Thing) -> bool:
    return isinstance(thing, Value) and thing.form == "literal"


def _is_home_made_unit(name: str, value: Value) -> bool:
    """After `mm = 1e-3`, `300 * mm` is in no unit that a comment could be trusted to name."""
    is_scale = value.number == 1 or value.readings[:1] != literal(1.0).readings[:1]
    return len(name) > 1 and is_scale and written_unit(name) is not None
