"""Unit-aware engineering calculations, printed as hand calculations.

The public names are listed in `__init__.pyi`. Each is imported when it is first used, so a script
pays only for what it needs.
"""

import os
import re
import sys
from importlib import import_module
from typing import Any


def _public_modules() -> dict[str, str]:
    with open(os.path.join(os.path.dirname(__file__), "__init__.pyi"), encoding="utf-8") as stub:
        found = re.findall(r"from (\S+) import \(?\s*(\w+)", stub.read())
    return {name: module for module, name in found}


_MODULES = _public_modules()
__all__ = [name for name in _MODULES if not name.startswith("_")]


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"mechunits has no {name!r}", name=name, obj=sys.modules[__name__])
    value = globals()[name] = getattr(import_module(_MODULES[name]), name)
    return value


def __dir__() -> list[str]:
    return list(_MODULES)


def _join_jupyter() -> None:
    shell = getattr(sys.modules.get("IPython"), "get_ipython", lambda: None)()
    if shell is not None:
        from mechunits.workflows.jupyter import install

        for name in __all__:  # so that every class that can be displayed is there to be found
            __getattr__(name)
        install(shell)


_join_jupyter()
