"""Stand-in numbers for symbolic dimensions, so that a section can be drawn."""

from collections.abc import Callable
from typing import Any

from mechunits.mechanics.sections.scalars import Scalar
from mechunits.mechanics.sections.section import Section
from mechunits.units.symbols import is_symbolic

_USUAL = {"b": 0.65, "w": 0.65, "r": 0.5, "t": 0.09}  # beside a depth of 1, by first letter


def symbols_in(section: Section) -> list[Any]:
    """The symbols in its outlines, by name."""
    coordinates = [c for piece in section._outlines for point in piece.points for c in point]
    return sorted({s for c in coordinates if is_symbolic(c) for s in c.free_symbols}, key=str)


def sketcher(section: Section) -> Callable[[Scalar], float]:
    """A function that gives a number for any of the section's lengths, in usual proportions."""
    sizes = {key: section._si(key) for key in section._dimensions}
    known = {key: v for key, v in sizes.items() if not getattr(v, "free_symbols", None)}
    depth = max((float(v) / _usual(key) for key, v in known.items()), default=1.0)
    values: dict[Any, float] = {}
    for key, size in sizes.items():
        if key not in known and len(size.free_symbols) == 1:
            (only,) = size.free_symbols
            values.setdefault(only, depth * _usual(key) / float(size.subs(only, 1)))
    values = {s: depth * _usual(s.name) for s in symbols_in(section)} | values
    return lambda length: float(length.subs(values) if is_symbolic(length) else length)


def _usual(key: str) -> float:
    return _USUAL.get(key[0].lower(), 1.0)
