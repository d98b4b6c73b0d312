"""Typed text made regular: one minus sign, one space, one dot, and ^ for superscripts."""

import re

from mechunits.errors import UnitError

LONGEST_TEXT = 200

_PLAIN = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣－", "-")
    | dict.fromkeys("\t\n\r\u00a0\u2002\u2003\u2007\u2009\u200a\u202f\u3000", " ")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
    | dict.fromkeys("⋅∙•", "·")
    | dict.fromkeys("′’‘", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("º˚", "°")
    | {"μ": "µ", "\u2126": "Ω", "\u212a": "K", "℃": "°C", "℉": "°F", "⁄": "/", "∕": "/", "∗": "*"}
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
    | dict(zip("０１２３４５６７８９．，", "0123456789.,", strict=True))
    | {"⅓": " 1/3", "⅔": " 2/3", "₂": "2", "％": "%", "＋": "+"}
)
_LOWERED = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")


def regular(text: str) -> str:
    """The text with each way of typing a sign reduced to one."""
    if len(text) > LONGEST_TEXT:
        raise UnitError(
            f"{text[:30]!r}… is too long: a quantity has at most {LONGEST_TEXT} letters"
        )
    if not text.isascii():
        text = re.sub("[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "^" + m[0].translate(_LOWERED), text)
    return " ".join(text.translate(_PLAIN).replace("**", "^").replace("''", '"').split())
