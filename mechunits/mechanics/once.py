"""A result that a model keeps shows its working once on a sheet, where it is first used."""

from typing import Any

from mechunits.document.blocks import Step
from mechunits.document.recorder import Known, active_recorder


def is_shown(value: Any) -> bool:
    """Whether there is no call to show this value's working: it has printed, or none is wanted."""
    recorder = active_recorder()
    return recorder is None or recorder.quiet or id(value) in recorder.named


def mark_shown(step: Step) -> None:
    """For the rest of the sheet, the step's value goes by its symbol."""
    if (recorder := active_recorder()) and step.symbol:
        recorder.named[id(step.value)] = Known(step.value, step.symbol, step.result)
