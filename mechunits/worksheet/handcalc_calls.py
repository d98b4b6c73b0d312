"""Put the working of a `@handcalc` function on the sheet, while handcalcs returns what it would.

handcalcs runs the function through `innerscope.call` to get its variables. On a sheet that one call
is traced instead, so the function still runs once and handcalcs writes its LaTeX from that run.
"""

import sys
from collections import ChainMap
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from mechunits.document.formula import Formula
from mechunits.document.recorder import active_recorder
from mechunits.document.tracing.instrument import TRACER


class _Scope(ChainMap[str, Any]):
    return_value: Any


class _TracingInnerscope:
    def __init__(self, original: Any) -> None:
        self._original = original

    def call(self, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Any:
        recorder, formula = active_recorder(), _as_formula(function)
        if recorder is None or recorder.quiet or not formula.traced.has_source:
            return self._original.call(function, *args, **kwargs)
        outcome = formula.traced.call(recorder, formula.relation, args, kwargs)
        scope = _Scope(dict(outcome.variables), function.__globals__)
        scope.return_value = outcome.value
        if isinstance(outcome.value, dict):  # `return locals()` must not hand the tracer out
            outcome.value.pop(TRACER, None)
        return scope


def show_handcalc_working() -> None:
    """Hook into handcalcs once a script has imported it. Outside a sheet the hook does nothing."""
    module: Any = sys.modules.get("handcalcs.decorator")
    if hasattr(module, "innerscope") and not isinstance(module.innerscope, _TracingInnerscope):
        module.innerscope = _TracingInnerscope(module.innerscope)


def is_handcalcs_output(value: Any) -> bool:
    """Whether a value is handcalcs' LaTeX, alone or with the result. The sheet has it typeset."""
    latex = value[0] if isinstance(value, tuple) and len(value) == 2 else value
    return isinstance(latex, str) and "handcalcs" in sys.modules and r"\begin{aligned}" in latex


@lru_cache(maxsize=64)
def _as_formula(function: Callable[..., Any]) -> Formula[..., Any]:
    return Formula(function, None)
