"""Read `--vary`: "L=2 m..8 m", "L=2..8 m by 0.5 m", or a list, "L=2 m; 3 m; 5 m"."""

import math
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from mechunits.errors import MechunitsError
from mechunits.units.foreign import as_quantity, is_quantity
from mechunits.units.reading import read_quantity
from mechunits.worksheet.overrides import refuse_unused, replacement

DEFAULT_POINTS = 7
MOST_RUNS = 10_000
_FORM = 'Write --vary "L=2 m..8 m", "L=2 m..8 m by 0.5 m" or "L=2 m; 3 m; 5 m".'


class Axis(NamedTuple):
    """A given and the values that it takes. Only a range has values between them too."""

    name: str
    values: tuple[Any, ...]
    is_range: bool


def read_axis(text: str, givens: Mapping[str, Any], points: int | None) -> Axis:
    """The values that an option spells out, each of the same kind as the given itself."""
    name, equals, spread = (part.strip() for part in text.partition("="))
    if not (equals and spread):
        raise MechunitsError(f"cannot read --vary {text!r}", _FORM)
    refuse_unused({name: None}, list(givens), ())
    old = givens[name]
    ranged = re.fullmatch(r"(.+?)\s*(?:\.{2,3}|…)\s*(.+?)(?:\s+(?:by|step)\s+(.+))?", spread)
    if not ranged or isinstance(old, str | bool):
        items = (item for item in re.split(r";|,\s+|(?<=\D),", spread) if item.strip())
        return Axis(name, tuple(replacement(name, item, old) for item in items), False)
    end = replacement(name, ranged[2], old)
    start = replacement(name, _with_unit_of(ranged[1], end), old)
    return Axis(name, _spaced(name, start, end, ranged[3], points), True)


def _with_unit_of(text: str, end: Any) -> Any:
    """In "2..8 m" the unit serves both ends."""
    bare = is_quantity(end) and re.fullmatch(r"[-−+\d.,eE\s]+", text)
    return type(end)(read_quantity(text).magnitude, end.units) if bare else text


def _spaced(
    name: str, start: Any, end: Any, step: str | None, points: int | None
) -> tuple[Any, ...]:
    unit = as_quantity(start).units
    first, last = as_quantity(start).m_as(unit), as_quantity(end).m_as(unit)
    if step:
        size = abs(
            as_quantity(replacement(name, step, start - start)).m_as(
                as_quantity(start - start).units
            )
        )
    elif (
        points is None
        and isinstance(start, int)
        and isinstance(end, int)
        and abs(last - first) <= 20
    ):
        size = 1  # a count, such as a number of bolts
    else:
        size = abs(last - first) / max((points or DEFAULT_POINTS) - 1, 1)
    if not size or abs(last - first) / size >= MOST_RUNS:
        raise MechunitsError(f"the range of {name} has no steps, or over {MOST_RUNS:,}", _FORM)
    count, signed = math.floor(abs(last - first) / size + 1e-9), math.copysign(size, last - first)
    numbers = [float(f"{first + i * signed:.12g}") for i in range(count + 1)]
    return tuple(like(start, number) for number in numbers)


def like(sample: Any, number: float) -> Any:
    """A number in the unit of the sample; a whole one stays whole if the sample is."""
    if is_quantity(sample):
        return type(sample)(number, sample.units)
    return int(number) if isinstance(sample, int) and number == int(number) else number
