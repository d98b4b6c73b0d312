"""The units that a function declares: in annotations, comments, its docstring and its names."""

import ast
from typing import NamedTuple

from mechunits.audit.inference.values import UNKNOWN, Value
from mechunits.audit.labels.label import Label
from mechunits.audit.scripts.annotations import annotated_unit, checked_dimensions
from mechunits.audit.scripts.labelling import documented_units
from mechunits.audit.scripts.things import Function


class Parameter(NamedTuple):
    """One parameter, with its unit if it declares one."""

    node: ast.arg
    label: Label | None
    default: ast.expr | None
    is_positional: bool

    @property
    def name(self) -> str:
        """The parameter's name."""
        return self.node.arg


class Signature(NamedTuple):
    """A function's parameters and the declared unit of its result."""

    parameters: list[Parameter]
    result: Label | None

    @property
    def declared_result(self) -> Value:
        """What is known of the result without looking at the body."""
        value = self.result.written.value if self.result else UNKNOWN
        return value._replace(form="quantity") if value.carries_unit else value


def signature_of(function: Function) -> Signature:
    """Read a function's declarations."""
    node, home = function.node, function.home
    positional = [*node.args.posonlyargs, *node.args.args]
    rest = [*node.args.kwonlyargs, *filter(None, (node.args.vararg, node.args.kwarg))]
    defaults = dict(zip(reversed(positional), reversed(node.args.defaults), strict=False))
    defaults |= {
        a: d for a, d in zip(node.args.kwonlyargs, node.args.kw_defaults, strict=True) if d
    }
    docstring = "" if isinstance(node, ast.Lambda) else ast.get_docstring(node) or ""
    arguments = positional + rest
    documented = documented_units(docstring, [argument.arg for argument in arguments])
    checked = checked_dimensions(getattr(node, "decorator_list", []))
    documented |= {a.arg: label for a, label in zip(positional, checked, strict=False) if label}

    def label_of(argument: ast.arg) -> Label | None:
        has_own_line = argument.lineno > node.lineno
        comment = home.labelling.comment_after(argument, arguments) if has_own_line else ""
        noted = home.labelling.label(argument.arg, comment, UNKNOWN, argument)
        return annotated_unit(home, argument.annotation) or documented.get(argument.arg) or noted

    parameters = [Parameter(a, label_of(a), defaults.get(a), a in positional) for a in arguments]
    result = annotated_unit(home, getattr(node, "returns", None)) or documented.get("return")
    return Signature(parameters, result or home.labelling.of_name(function.name))
