"""One visit to the body of one of the script's own functions."""

from __future__ import annotations

import ast
from functools import reduce
from typing import TYPE_CHECKING

from mechunits.audit.findings import Finding
from mechunits.audit.inference.literals import coefficient
from mechunits.audit.inference.values import BARE, UNKNOWN, Source, Value
from mechunits.audit.labels.meanings import is_factor
from mechunits.audit.scripts import bindings
from mechunits.audit.scripts.signatures import Parameter, Signature
from mechunits.audit.scripts.things import Function, Thing, one_of

if TYPE_CHECKING:
    from mechunits.audit.scripts.walker import Walker


def visit(
    function: Function, signature: Signature, given: dict[str, Thing] | None
) -> tuple[Thing, list[Finding]]:
    """The result and the findings with these arguments; with None, for any arguments."""
    inner = function.home.nested()
    with inner.checker.aside() as findings:
        inner.checker.move_to(inner.module.source.site(function.node.lineno))
        for position, parameter in enumerate(signature.parameters):
            is_self = position == 0 and function.owner
            thing = function.owner if is_self else _argument(inner, parameter, given)
            bindings.bind(inner, parameter.name, thing or UNKNOWN)
        return _result(inner, function, signature), findings


def _argument(inner: Walker, parameter: Parameter, given: dict[str, Thing] | None) -> Thing:
    name, label = parameter.name, parameter.label
    thing = UNKNOWN if given is None else given.get(name) or inner.evaluate(parameter.default)
    if not isinstance(thing, Value) or thing.carries_unit:
        return thing
    if label:
        return bindings.named(inner, name, UNKNOWN, parameter.node, "", label)
    if thing.form in ("literal", "bare"):
        is_pure = is_factor(name, "", thing.number)
        return coefficient(thing.number) if is_pure else BARE._replace(number=thing.number)
    return thing


def _result(inner: Walker, function: Function, signature: Signature) -> Thing:
    if isinstance(function.node, ast.Lambda):
        return inner.evaluate(function.node.body)
    inner.execute(function.node.body)
    results = []
    for statement, thing in inner.returned:
        if signature.result and isinstance(thing, Value):
            inner.checker.move_to(inner.module.source.site(statement.lineno, statement.end_lineno))
            subject = f"The result of {function.name}()"
            thing = bindings.named(inner, subject, thing, statement, "", signature.result)
        results.append(thing)
    result = reduce(one_of, results) if results else UNKNOWN
    if not isinstance(result, Value):
        return result
    # It serves every call with these units, so it keeps nothing of this call's numbers or names.
    sources = () if result.unit else (Source(f"{function.name}()", inner.checker.site.words),)
    return (
        BARE
        if result.form == "literal"
        else result._replace(number=None, sources=sources, powers=())
    )
