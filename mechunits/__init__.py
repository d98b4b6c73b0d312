"""Unit-aware engineering calculations, printed as hand calculations."""

from importlib import import_module
from typing import Any

from mechunits.errors import MechunitsError as MechunitsError
from mechunits.errors import MechunitsWarning as MechunitsWarning
from mechunits.version import __version__ as __version__

_AREAS = (
    "units.public", "document.public", "mechanics.stress", "mechanics.sections",
    "mechanics.tables", "checks.public", "mechanics.beams", "mechanics.frames", "mechanics.ritz",
    "mechanics.thin_walled", "checks.members", "checks.beam_design", "figures.public",
    "worksheet.public",
)  # fmt: skip


def __getattr__(name: str) -> Any:
    problems = []
    for area in _AREAS if not name.startswith("_") and name != "units" else ():
        try:
            module = import_module(f"mechunits.{area}")
        except Exception as error:
            problems.append(f"{area}: {error!r}")
            continue
        if name in getattr(module, "__all__", ()):
            return getattr(module, name)
    raise AttributeError(f"mechunits has no {name!r} {problems}")
