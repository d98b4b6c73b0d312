"""Steps that a model puts on the sheet unasked: its worked inputs, and each result once."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from mechunits.document.blocks import Step
from mechunits.document.recorder import Known, active_recorder, collected
from mechunits.notation.names import name
from mechunits.notation.values import value_node

T = TypeVar("T")


def show_worked_inputs(inputs: Mapping[str, Any]) -> None:
    """A step for each input that the calling line works out in the call: h = 2·b = 160 mm."""
    recorder = active_recorder()
    if recorder is None:
        return
    worked = {
        id(a.value): a for a in recorder.arguments() if not a.is_name and a.formula != a.numbers
    }
    for key, value in inputs.items():
        if argument := worked.get(id(value)):
            result = value_node(value)
            recorder.add(Step(name(key), argument.formula, argument.numbers, result, value=value))


def is_shown(value: Any) -> bool:
    """Whether there is no call to show this value's working: it has printed, or none is wanted."""
    recorder = active_recorder()
    return recorder is None or recorder.quiet or id(value) in recorder.named


def mark_shown(step: Step) -> None:
    """For the rest of the sheet, the step's value goes by its symbol."""
    if (recorder := active_recorder()) and step.symbol:
        recorder.named[id(step.value)] = Known(step.value, step.symbol, step.result)


def once(formula: Callable[..., T], *arguments: Any) -> T:
    """Call a formula, leaving out any step that the sheet has printed word for word."""
    recorder = active_recorder()
    if recorder is None or recorder.quiet:
        return formula(*arguments)
    with collected() as blocks:
        value = formula(*arguments)
    recorder.add(*(block for block in blocks if block not in recorder.blocks))
    return value
