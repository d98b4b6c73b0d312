"""The unit in a comment or a caption: "kN/m", "span [m]", "mm, to the centre", "stress in MPa"."""

import math
import re
from collections.abc import Iterator
from functools import lru_cache

from mechunits.audit.labels.label import Label, Trust
from mechunits.audit.labels.meanings import named_dimensions, usual_dimensions, words_in
from mechunits.audit.labels.unit_text import Written, written_unit

LONGEST_CAPTION = 300

# Units that are also everyday words or the symbols of other things.
_DOUBTFUL = frozenset(
    "m s h t N W K J in In IN psi Psi bar bars Bar rad mil ton tons feet meters - % '".split()
)
_BRACKETED = re.compile(
    r"\[([^\[\]]+)\]|(?<![^\W\d])\(((?:[^()]|\([^()]*\))+)\)|(?<=\w)\((\w\w[^()]*)\)"
)
_CLAUSE_BREAK = re.compile(r"[,;:=|#]|\s[-–—]+\s|\s(?=[(\[])")
_CONVERSION = re.compile(r"(?:\bto|\binto|-+>|=>|→)\s*\[?([^\s,;\])]+)")
_IN_UNIT = re.compile(r"(?:^|(\S+)\s+)[Ii]n\s+(?=(\S.*))")
_QUANTITY = re.compile(r"(?<![\w.^/*-])(\d+(?:\.\d+)?) ?([^\W\d][^\s,;)]*)")


def unit_in_caption(
    text: str,
    name: str,
    origin: str,
    number: float | None = None,
    operands: frozenset[str] = frozenset(),
) -> Label | None:
    """The unit that a caption gives to `name`, whose formula reads the `operands`."""
    text = text.strip()
    if not text or len(text) > LONGEST_CAPTION:
        return None
    found = [
        (written, trust)
        for written, trust, subject in _candidates(text)
        if subject not in operands and _fits(written, trust, text, name)
    ]
    if not found:
        written = _restated(text, number)
        return Label(written, origin) if written else None
    written, trust = found[0]
    if trust != "aside" and any(
        other.value.readings != written.value.readings for other, _ in found
    ):
        return (
            Label(written, origin, "likely")
            if text.lstrip("[(").startswith(written.value.unit)
            else None
        )
    is_doubtful = written.value.unit in _DOUBTFUL and not _is_plainly_marked(written, text)
    return Label(
        written,
        origin,
        "likely"
        if is_doubtful and trust == "firm" and not usual_dimensions(f"{name} {text}")
        else trust,
    )


@lru_cache(maxsize=4096)
def _candidates(text: str) -> tuple[tuple[Written, Trust, str | None], ...]:
    """Each unit where a unit would be put, with the word that it is said of."""
    if whole := written_unit(text):
        return ((whole, "firm", None),)
    targets = [unit for target in _CONVERSION.findall(text) if (unit := written_unit(target))]
    if targets:
        return ((targets[-1], "aside", None),)
    if re.search(r"\b(?:from|convert\w*)\b.*\bfrom\b|\bconver", text, re.IGNORECASE):
        return ()
    placed = tuple(_placed_units(text))
    if len(placed) > 1 and placed[0][2] is not None and text.startswith(placed[0][2]):
        is_symbol = placed[0][2] in _DOUBTFUL or placed[0][2] == "Pa"
        return placed[:1] if is_symbol else placed  # in "W (cm3)" the W is no watt
    return placed


def _placed_units(text: str) -> Iterator[tuple[Written, Trust, str | None]]:
    for found in _BRACKETED.finditer(text):
        inner = (found[1] or found[2] or found[3]).strip()
        if unit := written_unit(inner) or written_unit(inner.removeprefix("in ")):
            yield unit, "firm", next(reversed(text[: found.start()].split()), None)
    clauses = [clause.strip() for clause in _CLAUSE_BREAK.split(text)]
    for position, clause in enumerate(clauses):
        if unit := written_unit(clause):
            yield unit, "firm", None
        elif clause[:1] not in "([":
            yield from _units_in_phrase(clause, leads=position == 0)


def _units_in_phrase(phrase: str, leads: bool) -> Iterator[tuple[Written, Trust, str | None]]:
    words = phrase.split()
    for found in _IN_UNIT.finditer(phrase):
        rest = found[2].split()
        if (unit := _leading_unit(rest)) and (len(rest) == 1 or unit.value.unit not in _DOUBTFUL):
            yield unit, "firm" if len(rest) <= 2 else "likely", found[1]
            return
    first = _leading_unit(words) if leads else None
    if first and (first.value.unit not in _DOUBTFUL or first.value.unit == "m"):
        if first.value.unit != "m" or words[1] not in ("is", "and", "of", "as", "or"):
            yield first, "likely" if first.value.unit == "m" else "firm", None
    elif len(words) > 1 and not re.search(r"\d$|^(?:per|of|by|and|or|not|the)$", words[-2]):
        last = written_unit(words[-1])
        if last and last.value.unit not in _DOUBTFUL - {"m"}:
            yield last, "likely", words[-2]


def _leading_unit(words: list[str]) -> Written | None:
    units = (written_unit(" ".join(words[:count])) for count in (4, 3, 2, 1))
    return next((unit for unit in units if unit), None)


def _is_plainly_marked(written: Written, text: str) -> bool:
    unit = written.value.unit
    return text in (unit, f"({unit})") or f"[{unit}]" in text or f"in {unit}" in text


def _fits(written: Written, trust: Trust, text: str, name: str) -> bool:
    """In "spacing (s)" and "thickness, t" the letter is a symbol, not seconds or tonnes."""
    unit, dimension = written.value.unit, written.value.dimension
    if unit not in _DOUBTFUL or unit in ("-", "%") or written.ambiguous:
        return True
    expected = named_dimensions(text) or usual_dimensions(name)
    if unit in ("h", "t") or (unit.lower().startswith("bar") and f"[{unit}]" not in text):
        return dimension in expected
    if _is_plainly_marked(written, text):
        return True
    if words_in(name)[:1] == (unit,) or re.search(r"factor|number|ratio|coeff", text, re.I):
        return False
    if unit in ("m", "in", "psi", "feet", "meters") and trust != "likely":
        return not (unit == "m" and re.search(r"mass|slope|exponent", text, re.I))
    return dimension in expected or (unit in ("m", "rad") and not expected)


def _restated(text: str, number: float | None) -> Written | None:
    """The unit in `t = 10  # 10 mm plate`, or in `E = 200e9  # 200 GPa`, where it is the SI one."""
    for digits, word in _QUANTITY.findall(text) if number else ():
        written = written_unit(word)
        if not written or not written.value.dimensioned or word in _DOUBTFUL - {"m"}:
            continue
        reading = written.value.readings[0]
        if math.isclose(float(digits), abs(number or 0)):
            return written
        if math.isclose(float(digits) * (reading.scale or 0), abs(number or 0)):
            si = written.value._replace(readings=(reading._replace(scale=1.0),), unit="")
            return Written(si, "SI")
    return None
