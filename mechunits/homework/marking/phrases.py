"""Ways of saying things that are rewritten into plain statements before the line is cut up."""

import re
from collections.abc import Sequence

from mechunits.homework.answers.expected import Expected

_END = r"(?:x ?= ?)?([\dLla](?:[\w./]*[\w])?(?: (?:mm|cm|m|ft|in)\b)?)"
_FROM_TO = rf"(?:[Ff]rom|[Bb]etween) {_END} (?:to|and) {_END}"
_REWRITES = (
    (r"https?://\S+", ""),
    (r"(?<=\w)\^?[-+]\)(?= ?=)", ")"),  # V(4+), just beside a step
    (r"(?<=[A-Za-z])\^?\*(?= ?=)", "_star"),
    (r"\b(?:Σ|[Ss]um(?: of)? |SUM ?)\s?(?=[FMVHXYT](?:[\W_\dA-Zxyz]))", "Σ"),
    (r"\b(Δ|Delta) (?=[^\W\d_](?:\b|_))", "Δ"),
    (r"(?<!\w)([A-Zα-ω]|sigma|tau|delta) (max|min|allow)(?= ?=)", r"\1_\2"),
    (r"(?<=\w)(?<!\ba)(?<!arc)(?=(?:sin|cos|tan|sqrt) ?[(α-ω^\d])", " "),
    (r"(?<==) ?(?:approx(?:\.|imately)?|about|roughly|ca\.) ", " "),
    (r" ?= ?(?:\?+|\.\.\.)(?=$|[,;) ])", ""),
    (r"^(\w+) ?\[([^\[\]=]+)\] ?(=.*\d)$", r"\1 \3 \2"),
    (r"% of\b", "% *"),
    (r"(?<=\d) ?(?:με|microstrain)\b", "e-6"),
    (r"\b(?:math|np)\.(?=[a-z])", ""),
    (r"\bx (?:in|∈) ?[\[(]([^\[\]()]+?)(?:, |; ?|,(?=\D))([^\[\]()]+)[\])]", r"\1 ≤ x ≤ \2"),
    (rf"^{_FROM_TO}(?=[:,])|(?<=[,(]){_FROM_TO}\)?$", lambda found: _as_range(found)),
    (rf"(=[^=]+ ){_FROM_TO}(?=$|[,;.])", r"\1for \2 ≤ x ≤ \3"),
    (r"(?<![\w,] )(?<!\w)(\w+(?:, \w+)+) = ([^=;]+?)\.?(?=$|;)", lambda found: _paired(found)),
)


def rephrased(text: str, asked: Sequence[Expected]) -> str:
    """The line with its ranges, lists and sums of forces each written one way."""
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    for entry in asked:
        text = _by_name(text, entry)
    return text


def _as_range(found: re.Match[str]) -> str:
    start, end = filter(None, found.groups())
    return f"{start} ≤ x ≤ {end}"


def _paired(found: re.Match[str]) -> str:
    """A statement for each name in "σ1, σ2 = 100, 40 MPa"."""
    names, values = found[1].split(", "), found[2].strip("()[]").split(", ")
    if len(names) != len(values):
        return found[0]
    unit = re.sub(r"^[-\d.,]+", "", values[-1])
    values = [value + unit * bool(re.fullmatch(r"[-\d.,]+", value)) for value in values]
    return "; ".join(f"{name} = {value}" for name, value in zip(names, values, strict=True))


def _by_name(text: str, entry: Expected) -> str:
    """An asked name in place of its note, as in "The reaction at A is 2 kN"."""
    words = [word for word in re.split("[,(;]", entry.note)[0].split() if word != "the"]
    if not words or not entry.amounts:
        return text
    note = " (?:the )?".join(map(re.escape, words))
    leads = r"(?:^|(?<=[.,;:] ))(?:(?:so|thus|hence|therefore|and),? )?(?:the )?"
    return re.sub(
        rf"(?i){leads}{note} ?(?:=|(?:is|:)(?= ?-?\d[^=]*$))", f"{entry.name} =", text, count=1
    )
