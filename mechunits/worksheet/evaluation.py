"""A quick run for values alone, with any of a script's names forced."""

from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from types import CodeType
from typing import Any

from mechunits.document.recorder import muted
from mechunits.document.tracing.statements import names_bound_within
from mechunits.errors import ScriptError
from mechunits.files.text import read_bytes
from mechunits.worksheet.environment import Output, as_main
from mechunits.worksheet.script import Deferred, Statement, load_script
from mechunits.worksheet.session import compiled, explained


def evaluate(path: str | Path, values: Mapping[str, Any]) -> dict[str, Any]:
    """The script's final variables when each name in `values` takes that value once assigned."""
    path = Path(path)
    namespace: dict[str, Any] = {"__name__": "__main__", "__file__": str(path)}
    program = _program(path, read_bytes(path))
    with as_main(path, []), muted(), Output().capturing(), explained(str(path)):
        for code, names in program:
            exec(code, namespace)
            namespace.update({name: values[name] for name in names if name in values})
    return {name: value for name, value in namespace.items() if not name.startswith("_")}


@lru_cache(maxsize=8)
def _program(path: Path, content: bytes) -> list[tuple[CodeType, list[str]]]:
    """Each statement's code, with the names that it is the last to assign. Cached by content."""
    items = load_script(path).items
    if any(isinstance(item, Deferred) for item in items):
        fix = "Write that cell's equations out as Python."
        raise ScriptError("a `%%render sympy` cell cannot be run again with other values", fix)
    statements = [item for item in items if isinstance(item, Statement)]
    last = {name: s for s in statements for name in names_bound_within(s.node)}
    with explained(str(path)):
        return [
            (compiled([s.node], s), [n for n in names_bound_within(s.node) if last[n] is s])
            for s in statements
        ]
