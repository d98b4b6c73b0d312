"""The script's own functions and classes.

Each body is checked once by itself, with only what its parameters declare, and again for each
different set of units that it is called with.
"""

from __future__ import annotations

import ast
from typing import TYPE_CHECKING, NamedTuple

from mechunits.audit.findings import Finding, Site
from mechunits.audit.inference.values import UNKNOWN, Value
from mechunits.audit.scripts.bodies import visit
from mechunits.audit.scripts.signatures import Signature, signature_of
from mechunits.audit.scripts.things import Arguments, Function, Record, Thing

if TYPE_CHECKING:
    from mechunits.audit.scripts.modules import Module
    from mechunits.audit.scripts.walker import Walker

DEEPEST_CALL = 8
MOST_VISITS = 24  # of one body: past this a call's result is unknown, which keeps time linear

# Any other decorator may change the arguments or the result.
_TRANSPARENT = ("formula", "staticmethod", "classmethod", "property", "cache", "check", "jit")


class _Call(NamedTuple):
    """A call, and what it led to in the function's body."""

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
        self._calls: list[_Call] = []
        self._active: list[ast.AST] = []

    def defer(self, function: Function) -> None:
        """Check a body by itself later, when every name that it may use is bound."""
        if not self._active:
            self._deferred.append(function)

    def defer_methods(self, cls: Record, methods: list[Function]) -> None:
        """Likewise for methods, which share one object that `__init__` fills first."""
        owner = Record(dict(cls.fields), "object")
        for method in sorted(methods, key=lambda m: not m.name.endswith("init__")):
            self.defer(method.bound_to(owner))

    def finish(self) -> None:
        """Check the deferred bodies, then place what the calls found."""
        checker = self._module.checker
        for function in self._deferred:  # which grows as nested functions are met
            checker.findings += visit(function, self._signature(function), None)[1]
        sound = {call.function.node for call in self._calls if not call.findings}
        reported = {(site, fault.rule) for site, fault in checker.findings}
        for call in self._calls:
            for finding in call.findings:
                if (finding.site, finding.fault.rule) in reported:
                    continue
                is_calls_fault = call.function.node in sound
                if not is_calls_fault:
                    reported.add((finding.site, finding.fault.rule))
                self._place(call, finding, is_calls_fault)

    def call(self, walker: Walker, callee: Function | Record, arguments: Arguments) -> Thing:
        """The result of calling a function, or the object that a class makes."""
        if isinstance(callee, Record):
            return self._instance(walker, callee, arguments)
        if not all(any(word in name for word in _TRANSPARENT) for name in callee.decorators):
            return UNKNOWN
        given = self._checked_arguments(walker, callee, arguments)
        results = self._results.setdefault(callee.node, {})
        key = (callee.owner, *((name, _essence(thing)) for name, thing in given.items()))
        if key not in results:
            is_too_deep = callee.node in self._active or len(self._active) >= DEEPEST_CALL
            if is_too_deep or len(results) >= MOST_VISITS:
                return self._signature(callee).declared_result
            results[key] = self._visit(callee, given, walker.checker.site)
        return results[key]

    def _visit(self, callee: Function, given: dict[str, Thing], site: Site) -> Thing:
        self._active.append(callee.node)
        result, findings = visit(callee, self._signature(callee), given)
        self._active.pop()
        known = [thing for thing in given.values() if isinstance(thing, Value) and thing.readings]
        if findings or len(known) == len(given):
            self._calls.append(_Call(callee, site, findings))
        return result

    def _place(self, call: _Call, finding: Finding, works_elsewhere: bool) -> None:
        """A clash is the call's fault if the body works for others, or is in another file."""
        place, fault = finding
        home = call.function.home.module
        is_clash = fault.severity == "error" or fault.rule == "mass-as-force"
        if home is self._module and not (is_clash and works_elsewhere):
            self._module.checker.report(fault, place)
        elif is_clash and place not in home.faulty_sites:
            where = f"{call.function.name}() ({home.source.path.name}, {place.words})"
            message = f"With these arguments, in {where}: {fault.message}"
            self._module.checker.report(fault._replace(message=message), call.site)

    def _instance(self, walker: Walker, cls: Record, arguments: Arguments) -> Record:
        instance = Record(dict(cls.fields), "object")
        initialiser = cls.fields.get("__init__")
        if isinstance(initialiser, Function):
            self.call(walker, initialiser.bound_to(instance), arguments)
            return instance
        fields = [name for name, field in cls.fields.items() if not isinstance(field, Function)]
        for name, thing in arguments.by_name(fields).items():  # of a dataclass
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
        given = arguments.by_name([p.name for p in parameters if p.is_positional])
        for parameter in parameters:
            thing, label = given.get(parameter.name), parameter.label
            if label and label.trust == "firm" and isinstance(thing, Value):
                subject = f"The argument {parameter.name} of {callee.name}()"
                if not walker.checker.require(thing, label.written.value, subject):
                    given[parameter.name] = UNKNOWN
        return given

    def _signature(self, function: Function) -> Signature:
        if function.node not in self._signatures:
            self._signatures[function.node] = signature_of(function)
        return self._signatures[function.node]


def _essence(thing: Thing) -> object:
    """What about an argument can change the units in a body."""
    if isinstance(thing, Value):
        return thing.readings, thing.form, thing.traits, None if thing.dimensioned else thing.number
    return thing
