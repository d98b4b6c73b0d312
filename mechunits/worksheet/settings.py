"""The settings of a sheet, from its docstring or the command line."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from mechunits.errors import ScriptError

_CHOICES: dict[str, dict[str, Any]] = {
    "units": {"SI": "SI", "US": "US", "metric": "SI", "imperial": "US"},
    "paper": {"A4": "A4", "Letter": "Letter"},
    "digits": {str(digits): digits for digits in range(1, 13)},
}
SETTING_NAMES = tuple(_CHOICES)


@dataclass(frozen=True)
class Settings:
    """With no unit system set, results follow the author's own."""

    units: Literal["SI", "US"] | None = None
    paper: Literal["A4", "Letter"] = "A4"
    digits: int = 4


def read_settings(written: Mapping[str, str]) -> Settings:
    """Settings from their text, by lower-case name."""
    return Settings(**{key: _choice(key, text) for key, text in written.items()})


def _choice(key: str, text: str) -> Any:
    for spelling, value in _CHOICES[key].items():
        if spelling.lower() == text.strip().lower():
            return value
    allowed = (
        "a whole number from 1 to 12" if key == "digits" else " or ".join([*_CHOICES[key]][:2])
    )
    raise ScriptError(f"{key.capitalize()} cannot be {text.strip()!r}", f"Use {allowed}.")
