"""The script's own functions and classes.

Each body is checked once by itself, with only what its parameters declare, and again for each
different set of units that it is called with.
"""

from __future__ import annotations

import ast
from functools import reduce
from typing import TYPE_CHECKING, NamedTuple

from mechunits.audit.findings import Finding, Site
from mechunits.audit.inference.literals import coefficient
from mechunits.audit.inference.values import BARE, UNKNOWN, Value
from mechunits.audit.labels.meanings import is_factor
from mechunits.audit.scripts import bindings
from mechunits.audit.scripts.signatures import Parameter, Signature, signature_of
from mechunits.audit.scripts.things import Arguments, Function, Record, Thing, one_of

if TYPE_CHECKING:
    from mechunits.audit.scripts.modules import Module
    from mechunits.audit.scripts.walker import Walker

DEEPEST_CALL = 8
MOST_VISITS = 24  # of one body: past this a call's result is unknown, which keeps time linear

_TRANSPARENT = ("formula", "staticmethod", "classmethod", "property", "cache", "checked", "jit")


class _Visit(NamedTuple):
    """What one call led to in a function's body."""

    function: Function
    site: Site
    findings: list[Finding]


class OwnFunctions:
    """The functions that one module defines or calls."""

    def __init__(self, module: Module) -> None:
        self._module = module
        self._deferred: list[Function] = []
        self._signatures: dict[ast.AST, Signature] = {}
        self._results: dict[ast.AST, dict[object, Thing]] = {}
        self._visits: list[_Visit] = []
        self._active: list[ast.AST] = []

    def defer(self, function: Function) -> None:
        """Check a body by itself later, when every name that it may use is bound."""
        if not self._active:
            self._deferred.append(function)

    def defer_methods(self, cls: Record, methods: list[Function]) -> None:
        """Likewise for methods, which share one object that `__init__` fills first."""
        owner = Record(dict(cls.fields), "object")
        for method in sorted(methods, key=lambda m: _name(m) not in ("__init__", "__post_init__")):
            is_static = "staticmethod" in _decorators(method)
            self.defer(method if is_static else method._replace(owner=owner))

    def finish(self) -> None:
        """Check the deferred bodies, then place what calls found: in the body, or at the call."""
        checker = self._module.checker
        for function in self._deferred:  # which grows as nested functions are met
            checker.findings += self._visit(function, Arguments([], {}), alone=True)[1]
        in_bodies = {finding.site for finding in checker.findings}
        works = {visit.function.node for visit in self._visits if not visit.findings}
        for function, site, findings in self._visits:
            is_ours = function.home.module is self._module
            for place, fault in findings:
                if is_ours and (place in in_bodies or function.node not in works):
                    checker.report(fault, place)
                elif is_ours or place not in function.home.module.faulty_sites:
                    where = (
                        place.words
                        if is_ours
                        else f"{function.home.module.source.path.name}, {place.words}"
                    )
                    message = (
                        f"With these arguments, in {_name(function)}() at {where}: {fault.message}"
                    )
                    checker.report(fault._replace(message=message), site)

    def call_with_no_arguments(self, walker: Walker, function: Function) -> Thing:
        """The value of a property."""
        return self.call(walker, function, Arguments([], {}))

    def call(self, walker: Walker, callee: Function | Record, arguments: Arguments) -> Thing:
        """The result of calling a function, or the object that a class makes."""
        if isinstance(callee, Record):
            return self._instance(walker, callee, arguments)
        if not all(any(word in name for word in _TRANSPARENT) for name in _decorators(callee)):
            return UNKNOWN  # the decorator may change the arguments or the result
        given = self._checked_arguments(walker, callee, arguments)
        results = self._results.setdefault(callee.node, {})
        key = (callee.owner, *((name, _essence(thing)) for name, thing in given.items()))
        if key not in results:
            is_too_deep = callee.node in self._active or len(self._active) >= DEEPEST_CALL
            if is_too_deep or len(results) >= MOST_VISITS:
                return self._signature(callee).declared_result
            results[key], findings = self._visit(callee, Arguments([], given))
            if findings or any(isinstance(t, Value) and t.dimensioned for t in given.values()):
                self._visits.append(_Visit(callee, walker.checker.site, findings))
        return results[key]

    def _instance(self, walker: Walker, cls: Record, arguments: Arguments) -> Record:
        instance = Record(dict(cls.fields), "object")
        initialiser = cls.fields.get("__init__")
        if isinstance(initialiser, Function):
            self.call(walker, initialiser._replace(owner=instance), arguments)
            return instance
        fields = [name for name, field in cls.fields.items() if not isinstance(field, Function)]
        for name, thing in (
            dict(zip(fields, arguments.positional, strict=False)) | arguments.named
        ).items():
            declared = cls.fields.get(name)
            if isinstance(declared, Value) and declared.unit and isinstance(thing, Value):
                walker.checker.require(thing, declared, f"The field {name}")
                thing = thing if thing.carries_unit else declared._replace(number=None)
            instance.fields[name] = thing
        return instance

    def _checked_arguments(
        self, walker: Walker, callee: Function, arguments: Arguments
    ) -> dict[str, Thing]:
        """The arguments by name. One that breaks its declaration is reported here and dropped."""
        parameters = self._signature(callee).parameters[1 if callee.owner else 0 :]
        names = [parameter.name for parameter in parameters if parameter.is_positional]
        given = dict(zip(names, arguments.positional, strict=False)) | arguments.named
        for parameter in parameters:
            thing, label = given.get(parameter.name), parameter.label
            if label and label.trust == "firm" and isinstance(thing, Value):
                subject = f"The argument {parameter.name} of {_name(callee)}()"
                if not walker.checker.require(thing, label.written.value, subject):
                    given[parameter.name] = UNKNOWN
        return given

    def _signature(self, function: Function) -> Signature:
        if function.node not in self._signatures:
            self._signatures[function.node] = signature_of(function)
        return self._signatures[function.node]

    def _visit(
        self, function: Function, arguments: Arguments, alone: bool = False
    ) -> tuple[Thing, list[Finding]]:
        inner, signature = function.home.nested(), self._signature(function)
        self._active += [] if alone else [function.node]
        with inner.checker.aside() as findings:
            inner.checker.move_to(inner.module.source.site(function.node.lineno))
            for position, parameter in enumerate(signature.parameters):
                is_self = position == 0 and function.owner
                thing = function.owner if is_self else arguments.named.get(parameter.name)
                _bind_parameter(inner, parameter, thing, alone)
            result = _result(inner, function, signature)
        del self._active[len(self._active) - (not alone) :]
        return result, findings


def _bind_parameter(inner: Walker, parameter: Parameter, thing: Thing | None, alone: bool) -> None:
    if thing is None:
        use_default = parameter.default and (not alone or parameter.label)
        thing = inner.evaluate(parameter.default) if use_default else UNKNOWN
    label = parameter.label
    if isinstance(thing, Value) and label and not thing.carries_unit and thing.form != "unit":
        thing = bindings.named(inner, parameter.name, UNKNOWN, parameter.node, "", label)
    elif isinstance(thing, Value) and thing.form in ("literal", "bare"):
        is_pure = is_factor(parameter.name, "", thing.number)
        thing = coefficient(thing.number) if is_pure else BARE._replace(number=thing.number)
    bindings.bind(inner, parameter.name, thing)


def _result(inner: Walker, function: Function, signature: Signature) -> Thing:
    if isinstance(function.node, ast.Lambda):
        return inner.evaluate(function.node.body)
    inner.execute(function.node.body)
    results = []
    for statement, thing in inner.returned:
        if signature.result and isinstance(thing, Value):
            inner.checker.move_to(inner.module.source.site(statement.lineno, statement.end_lineno))
            subject = f"The result of {_name(function)}()"
            thing = bindings.named(inner, subject, thing, statement, "", signature.result)
        results.append(thing)
    result = reduce(one_of, results) if results else UNKNOWN
    if isinstance(result, Value):
        form = "bare" if result.form == "literal" else result.form
        return Value(
            result.readings if form != "bare" else (), form, None, result.traits, result.unit
        )
    return result


def _essence(thing: Thing) -> object:
    """What about an argument can change the units in a body."""
    if isinstance(thing, Value):
        return thing.readings, thing.form, thing.traits, None if thing.dimensioned else thing.number
    return thing


def _name(function: Function) -> str:
    return getattr(function.node, "name", "lambda")


def _decorators(function: Function) -> list[str]:
    return [ast.unparse(node) for node in getattr(function.node, "decorator_list", ())]
