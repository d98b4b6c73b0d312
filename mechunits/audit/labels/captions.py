"""The unit in a comment or caption: "kN/m", "span [m]", "mm, to the centre", "stress in MPa"."""

import math
import re

from mechunits.audit.labels.label import Label
from mechunits.audit.labels.letters import unit_borne_out
from mechunits.audit.labels.meanings import named_dimensions, usual_dimensions
from mechunits.audit.labels.mentions import DOUBTFUL, Mention, mentions_in
from mechunits.audit.labels.unit_text import Written, written_unit
from mechunits.audit.labels.words import words_in

LONGEST_CAPTION = 300

_QUANTITY = re.compile(r"(?<![\w.^/*-])(\d+(?:\.\d+)?) ?([^\W\d][^\s,;)]*)")


def unit_in_caption(
    text: str,
    name: str,
    origin: str,
    number: float | None = None,
    operands: frozenset[str] = frozenset(),
) -> Label | None:
    """The unit that a caption gives to `name`: a `number`, or a formula of the `operands`."""
    text = text.strip()
    if not text or len(text) > LONGEST_CAPTION:
        return None
    found = [m for m in mentions_in(text) if m.subject not in operands and _fits(m, text, name)]
    if not found:
        restated = unit_borne_out(text, name) or _restated(text, number)
        return Label(restated, origin) if restated else None
    written, trust, _ = found[0]
    if any(other.written.value.readings != written.value.readings for other in found):
        leads = text.lstrip("[(").startswith(written.value.unit)
        return Label(written, origin, "likely") if leads else None
    is_doubtful = written.value.unit in DOUBTFUL and not _is_plainly_marked(written, text)
    if trust == "firm" and is_doubtful and not usual_dimensions(f"{name} {text}"):
        trust = "likely"
    return Label(written, origin, trust)


def _is_plainly_marked(written: Written, text: str) -> bool:
    unit = written.value.unit
    return text in (unit, f"({unit})") or f"[{unit}]" in text or f"in {unit}" in text


def _fits(mention: Mention, text: str, name: str) -> bool:
    """In "spacing (s)" and "thickness, t" the letter is a symbol, not seconds or tonnes."""
    written, trust, _ = mention
    unit, dimension = written.value.unit, written.value.dimension
    if written.ambiguous:
        return trust == "firm" and not re.search(r"\d\b", text.replace(unit, ""))
    if unit not in DOUBTFUL or unit in ("-", "%"):
        return True
    expected = named_dimensions(text) or usual_dimensions(name)
    if unit in ("h", "t") or (unit.lower().startswith("bar") and f"[{unit}]" not in text):
        return dimension in expected
    if _is_plainly_marked(written, text):
        return True
    if words_in(name)[:1] == (unit,) or re.search(r"(?i)factor|number|ratio|coeff", text):
        return False
    if unit in ("m", "in", "psi", "feet", "meters") and trust != "likely":
        return not (unit == "m" and re.search(r"(?i)mass|slope|exponent", text))
    return dimension in expected or (unit in ("m", "rad", "N") and not expected)


def _restated(text: str, number: float | None) -> Written | None:
    """The unit in `t = 10  # 10 mm plate`. In `E = 200e9  # 200 GPa` it is the SI one."""
    if not number:
        return None
    for digits, word in _QUANTITY.findall(text):
        written = None if word in DOUBTFUL - {"m"} else written_unit(word)
        if not written or not written.value.dimensioned:
            continue
        reading = written.value.readings[0]
        if math.isclose(float(digits), abs(number)):
            return written
        if math.isclose(float(digits) * (reading.scale or 0), abs(number)):
            return Written(written.value._replace(readings=(reading._replace(scale=1),), unit=""))
    return None
