"""Units that are nearly always something else: V is a shear, A an area, min the least."""

import re

from mechunits.audit.inference.measures import LENGTH
from mechunits.audit.labels.meanings import named_dimensions, usual_dimensions
from mechunits.audit.labels.unit_text import Written, written_unit

_SPELT_OUT = {"V": "volts", "A": "amps", "Ω": "ohms", "L": "litres", "min": "minutes"}
_PLACED_AS_A_UNIT = re.compile(r"(?:^|[\[(]|, |\bin )(\w{1,3})(?:[\]),]|$)")


def unit_borne_out(text: str, name: str) -> Written | None:
    """Such a unit in a caption, if the caption or the name speaks of what it measures."""
    for symbol in _PLACED_AS_A_UNIT.findall(text):
        written = written_unit(_SPELT_OUT[symbol]) if symbol in _SPELT_OUT else None
        if written is None or "factor" in text:
            continue
        expected = named_dimensions(text) or usual_dimensions(name)
        if written.value.dimension in expected and LENGTH not in expected:
            return written._replace(value=written.value._replace(unit=symbol))
    return None
