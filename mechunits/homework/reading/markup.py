"""Strip Markdown and LaTeX from working, and spell each sign one way. Lines keep their numbers."""

import re
import unicodedata
import warnings
from typing import NamedTuple

from mechunits.errors import FileError, Place
from mechunits.homework.limits import LONGEST_LINE, MOST_CHARACTERS, MOST_LINES
from mechunits.notation.from_latex import read_latex
from mechunits.notation.to_text import to_text


class Line(NamedTuple):
    """A line as it was typed, and as plain text with regular signs."""

    number: int
    typed: str
    plain: str
    is_heading: bool


_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣－", "-")
    | dict.fromkeys("×·⋅∙•∗", "*")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("≈≅≃≡＝", "=")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\u2061\u2062\ufeff`", "")
    | dict.fromkeys("′’‘", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("º˚∘", "°")
    | dict.fromkeys("〈\u2329‹", "⟨")
    | dict.fromkeys("〉\u232a›", "⟩")
    | {"∑": "Σ", "∆": "Δ", "⩽": "≤", "⩾": "≥", "∣": "|", "ϕ": "φ", "ϵ": "ε", "ϑ": "θ", "ℓ": "l"}
    | {"½": " 1/2 ", "¼": " 1/4 ", "¾": " 3/4 ", "⅓": " 1/3 ", "⅔": " 2/3 ", "⅛": " 1/8 "}
)
_LIST_MARKER = r"^(?:\s*(?:>\s|[-*+•]\s+(?:\[[ xX]\]\s)?|#+\s|//))*\s*"
_NUMBERING = r"^(?:\d{1,2}(?:\.\d{1,2})*[.)]|\(?[a-z]\)|\((?:\d{1,2}|[ivx]+)\))\s+(?![-+*/=]\s|=)"
_EMPHASIS = r"(?<![\w)\]*])(\*{1,3}|__)(?=[^\s*])([^*].{0,400}?|[^*])(?<=[^\s*])\1(?![\w(])"
_DECORATION = r"\\(?:begin|end)\{\w+\*?\}|\\(?:tag|label)\{[^}]*\}|\\boxed|\\displaystyle|&"
_MATHS = r"\$\$?([^$]+)\$\$?|\\\((.+?)\\\)|\\\[(.+?)\\\]"
_REWRITES = (
    (r"<sub>(\w+)</sub>", r"_\1"),
    (r"<sup>([-\w.]+)</sup>", r"^(\1)"),
    (r"\*\*", "^"),
    (r"=+>|-+>", " → "),
    (r"<[-=]{2,}| // | @ |[\u2600-\u27bf\U0001f300-\U0001faff\ufe0f](?<![✓✔✗✘])", " ; "),
    (r"<=|=<", "≤"),
    (r">=", "≥"),
    (r"\+/-", "±"),
    (r"!=|=/=", "≠"),
    (r":=|==|~=|=~|~(?=\s*-?\d)", "="),
    (r"=\s*=", "="),
    (r"<(\s*[xz]\s*(?:[-+][^<>=≤≥,;]{1,40})?)>", r"⟨\1⟩"),
    (r"_[({]([\w, ]{1,20})[)}]", lambda found: "_" + re.sub("[ ,]", "", found[1])),
    (r"(_[^\W\d_]+),(?=[^\W\d_]+\b(?!_))|(_\d),(?=[^\W\d_]{3})", r"\1\2_"),
)


def plain_lines(text: str, source: str) -> list[Line]:
    """Every line of the working; one that is too long to be working refuses the whole file."""
    typed = text.split("\n")
    if len(text) > MOST_CHARACTERS or len(typed) > MOST_LINES:
        raise FileError(
            f"the working is too long: the limit is {MOST_LINES} lines "
            f"and {MOST_CHARACTERS} characters",
            "Put each problem in a file of its own.",
            Place(source),
        )
    for number, line in enumerate(typed, 1):
        if len(line) > LONGEST_LINE:
            cause = f"the line is too long: the limit is {LONGEST_LINE} characters"
            raise FileError(cause, "Write one step on each line.", Place(source, number))
    return [
        Line(number, line.rstrip(), _plain(line), line.lstrip().startswith("#"))
        for number, line in enumerate(typed, 1)
    ]


def _plain(line: str) -> str:
    if re.fullmatch(r"\s*(?:(?:```|~~~)\w*|[-=*_|:\s$]*|\\[\[\]])\s*", line):
        return ""
    text = re.sub(_LIST_MARKER, "", line)
    text = re.sub(_EMPHASIS, r"\2", _table_cells(text)).strip()
    text = _regular(_without_latex(re.sub(_NUMBERING, "", text)))
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    return " ".join(text.split())


def _table_cells(text: str) -> str:
    """A table row reads as "name: value"; the bars of |M| hug what they hold."""
    row = re.fullmatch(r"\| (.*) \|", text.strip())
    return re.sub(r"(?<=\s)\|(?=\s)", ":", row[1]) if row else text


def _without_latex(text: str) -> str:
    if re.search(_MATHS, text):
        return re.sub(_MATHS, lambda found: _latex_as_text(found[found.lastindex or 0]), text)
    # The inside of a $$ block, or LaTeX that was typed without its dollars.
    is_latex = re.search(r"\\[A-Za-z]{2}|\\[,;\\]|&\s*=", text)
    return _latex_as_text(text.replace("$", "")) if is_latex else text.replace("\\_", "_")


def _latex_as_text(source: str) -> str:
    source = re.sub(r"\\(?:SI|qty)\{([^{}]*)\}|\\(?:si|unit)(?=\{)", r"\1\\,\\text", source)
    if "{cases}" in source:
        source = re.sub(r",?\s*&\s*(?:\\text\{ ?(?:for|if) ?\})?", r"\\text{ for }", source)
    rows = re.sub(_DECORATION, " ", source).replace("{,}", ",").split("\\\\")
    with warnings.catch_warnings(action="ignore"):
        texts = [to_text(read_latex(row)) for row in rows if row.strip()]
    return re.sub(r"; (?=\s*[=≈])", " ", "; ".join(texts))


def _regular(text: str) -> str:
    if text.isascii():
        return text.replace("`", "")
    text = re.sub("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ]+", lambda found: "^" + found[0], text)
    text = re.sub("[₀-₉ₐ-ₜᵢ-ᵪ]+", lambda found: "_" + found[0], text)
    return unicodedata.normalize("NFKC", text.translate(_SIGNS)).translate(_SIGNS)
