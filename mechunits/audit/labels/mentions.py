"""The places in a caption where a unit would be put, and the units that stand there."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from mechunits.audit.labels.label import Trust
from mechunits.audit.labels.unit_text import Written, written_unit
from mechunits.audit.labels.words import word_set

# Units that are also everyday words or the symbols of other things.
DOUBTFUL = word_set("m s h t N W K J in In IN psi Psi bar bars Bar rad feet meters - % '")

_BRACKETED = re.compile(
    r"\[([^\[\]]+)\]"
    r"|(?<![^\W\d])\(((?:[^()]|\([^()]*\))+)\)(?!\w)"
    r"|(?<=\w)\((m|\w[^()]+)\)"  # "Load(kN)", but not "load(s)"
)
_CLAUSE_BREAK = re.compile(r"[,;:=|#]|\s[-–—]+\s|\s(?=[(\[])")
_CONVERSION = re.compile(r"(?:\bto|\binto|-+>|=>|→)\s*\[?([^\s,;\])]+)")
_IN_UNIT = re.compile(r"(?:^|(\S+)\s+)[Ii]n\s+(?=(\S.*))")
_NOT_BEFORE_A_UNIT = re.compile(r"\d$|^(?:per|of|by|and|or|not|the|from|for)$")


class Mention(NamedTuple):
    """A unit in a caption, and the word that it is said of: L in "with L in m"."""

    written: Written
    trust: Trust = "firm"
    subject: str | None = None


@lru_cache(maxsize=4096)
def mentions_in(text: str) -> tuple[Mention, ...]:
    """The units that a caption may be giving, likeliest first."""
    if whole := written_unit(text):
        return (Mention(whole),)
    if targets := [unit for word in _CONVERSION.findall(text) if (unit := written_unit(word))]:
        return (Mention(targets[-1], "aside"),)
    if re.search(r"\bconver[ts]", text, re.IGNORECASE):
        return ()
    bracketed, others = list(_in_brackets(text)), list(_in_clauses(text))
    if "=" in text and len(bracketed + others) > 1:  # a derivation, such as MPa × mm² = N
        return (Mention((bracketed + others)[-1].written, "aside"),)
    if bracketed:  # in "W (cm3)" the W is no watt
        others = [m for m in others if m.written.value.unit not in DOUBTFUL | {"Pa"}]
    return (*bracketed, *others)


def _in_brackets(text: str) -> Iterator[Mention]:
    for found in _BRACKETED.finditer(text):
        inner = (found[1] or found[2] or found[3]).strip()
        if unit := written_unit(inner) or written_unit(inner.removeprefix("in ")):
            yield Mention(unit, subject=next(reversed(text[: found.start()].split()), None))


def _in_clauses(text: str) -> Iterator[Mention]:
    for position, clause in enumerate(map(str.strip, _CLAUSE_BREAK.split(text))):
        words = clause.split()
        if clause == "in" and position and not text.endswith("in"):  # "angle, in (0, 90)"
            continue
        if unit := written_unit(clause):
            yield Mention(unit)
        elif len(words) > 1 and clause[0] not in "([":
            opening = _at_start(words) if position == 0 else None
            yield from filter(None, [_after_in(clause) or opening or _at_end(words)])


def _after_in(clause: str) -> Mention | None:
    """As in "stress in MPa"."""
    for found in _IN_UNIT.finditer(clause):
        rest = found[2].split()
        unit = _leading_unit(rest)
        if unit and (len(rest) == 1 or unit.value.unit not in DOUBTFUL):
            return Mention(unit, "firm" if len(rest) <= 2 else "likely", found[1])
    return None


def _at_start(words: list[str]) -> Mention | None:
    """As in "kN/m dead load" or "m above ground"."""
    unit = _leading_unit(words)
    if unit and unit.value.unit == "m" and words[1] not in ("is", "and", "of", "as", "or"):
        return Mention(unit, "likely")
    return Mention(unit) if unit and unit.value.unit not in DOUBTFUL else None


def _at_end(words: list[str]) -> Mention | None:
    """As in "dead load kN/m"."""
    unit = None if _NOT_BEFORE_A_UNIT.search(words[-2]) else written_unit(words[-1])
    is_clear = unit and unit.value.unit not in DOUBTFUL - {"m"}
    return Mention(unit, "likely", words[-2]) if unit and is_clear else None


def _leading_unit(words: list[str]) -> Written | None:
    units = (written_unit(" ".join(words[:count])) for count in (4, 3, 2, 1))
    return next(filter(None, units), None)
