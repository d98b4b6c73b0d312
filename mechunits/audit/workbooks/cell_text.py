"""Names and units in the text of cells and in their number formats."""

import re
from functools import lru_cache

from mechunits.audit.labels.captions import unit_in_caption
from mechunits.audit.labels.label import Label
from mechunits.audit.labels.letters import unit_borne_out
from mechunits.audit.labels.suffixes import unit_in_name
from mechunits.audit.labels.unit_text import Written, written_unit

LONGEST_NAME = 60


@lru_cache(maxsize=4096)
def name_in(caption: str) -> str:
    """A caption without its unit or its equals sign; its symbol, if it ends in one."""
    name = re.sub(r"\s*[(\[][^()\[\]]*[)\]]|[\s=:]+$", "", caption[:300]) or caption
    symbol = re.search(r", (\w{1,8})$", name)
    return symbol[1] if symbol and not written_unit(symbol[1]) else name[:LONGEST_NAME]


@lru_cache(maxsize=4096)
def unit_alone(text: str) -> Written | None:
    """The unit of a cell that holds nothing else."""
    is_wrapped = text[:1] + text[-1:] in ("()", "[]")
    return written_unit(text[1:-1].strip() if is_wrapped else text)


@lru_cache(maxsize=4096)
def unit_or_symbol(text: str, caption: str) -> Written | None:
    """The same where a symbol could stand instead: m is a unit beside "Span", not beside "Mass"."""
    if len(text) > 1 or not text.isalpha():
        return unit_alone(text)
    label = unit_in_caption(f"{caption}, {text}", name_in(caption), "")
    return label.written if label and label.written.value.unit == text else None


@lru_cache(maxsize=4096)
def unit_in_label(caption: str, origin: str) -> Label | None:
    """The unit in a caption such as "Span (m)"."""
    caption = caption[:300].rstrip(" =:")
    if "=" in caption:  # a formula in words, such as M = wL²/8 (kNm)
        caption = "".join(re.findall(r"\s[(\[][^=]*$", caption))
    if unit_alone(caption):
        return None
    label = unit_in_caption(caption, name_in(caption), origin) or unit_in_name(caption)
    return label and label._replace(origin=origin)


@lru_cache(maxsize=4096)
def unit_in_heading(lines: tuple[str, ...]) -> Label | None:
    """The unit in a column's heading, whose last line is given first."""
    if not lines:
        return None
    if len(lines) > 1 and lines[0] == "-" and (label := unit_in_heading(lines[1:])):
        return label
    written = unit_of(lines[0], " ".join(lines[1:]))
    if written and (len(lines) > 1 or len(lines[0]) > 1):
        return Label(written, "column header")
    return unit_in_label(lines[0], "column header")


@lru_cache(maxsize=256)
def text_in_format(number_format: str) -> str:
    """The text after the number in a format such as 0.0 "kN", unless it scales what it shows."""
    section = number_format[:300].partition(";")[0]
    parts = re.findall(r'"([^"]*)"|\\(.)|_.|\[[^\]]*\]|(General|.)', section)
    codes = "".join(code for _, _, code in parts)
    if "%" in codes:
        return "-"
    digits = [at for at, (_, _, code) in enumerate(parts) if code in ("0", "#", "General")]
    if not digits or re.search(r"[0#],(?![0#])", codes):
        return ""
    return "".join(map("".join, parts[digits[-1] + 1 :])).strip()


@lru_cache(maxsize=4096)
def unit_of(text: str, caption: str) -> Written | None:
    """The unit of a text that stands where a unit would, by a value with this caption."""
    return unit_alone(text) or unit_borne_out(text, caption)
