"""Where to look for a file that a script names."""

import sys
from pathlib import Path


def places_for(file: str | Path) -> list[Path]:
    """Beside the running script, then in the working folder."""
    path = Path(file).expanduser()
    return [Path(sys.path[0], path), path]


def locate(file: str | Path) -> Path:
    """The first of those places that exists, or else the last, for an error to name."""
    places = places_for(file)
    return next((place for place in places if place.exists()), places[-1])
