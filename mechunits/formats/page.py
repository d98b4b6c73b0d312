"""Set statements on a printed page. PDF, LaTeX and Word share these choices. Sizes are points."""

from typing import NamedTuple

from mechunits.document.text import Span, Styled, Text, spans
from mechunits.formats.parts import Statement, Statements
from mechunits.notation.breaking import Lines, break_lines
from mechunits.notation.widths import CODE_CHARACTER, text_width, width

PAPERS = {"A4": (595.28, 841.89), "Letter": (612.0, 792.0)}
MARGIN = 51.0
BODY_SIZE, NOTE_SIZE = 10.0, 8.5
INDENT, GAP, BOX_PADDING = 6.0, 10.0, 7.0
NOTE_WIDTH = 142.0
_LINES_OF_A_NOTE = 2.7  # a longer note would push the lines of its equation apart
_SAFETY = 1.03  # widths are estimates


class Setting(NamedTuple):
    """A statement's lines, and the line that its note stands beside: None puts it above them."""

    math: Lines
    note_line: int | None


class Column(NamedTuple):
    """The widths that a column of short statements gives to their maths and to their notes."""

    math: float
    note: float


def page_room(paper: str) -> float:
    """The width between the margins."""
    return PAPERS[paper][0] - 2 * MARGIN


def ems(text: Text) -> float:
    """The width of text on one line, in ems."""
    return sum(map(_span_ems, spans(text)))


def set_statement(statement: Statement, room: float) -> Setting:
    """Beside its note if it fits there, whole or broken at "="; else across the page."""
    whole = (room - INDENT) / BODY_SIZE / _SAFETY
    beside = whole - (NOTE_WIDTH + GAP) / BODY_SIZE
    is_short = ems(statement.note) * NOTE_SIZE <= _LINES_OF_A_NOTE * NOTE_WIDTH
    has_note = bool(spans(statement.note) or statement.badge)
    math = break_lines(statement.math, whole)
    if has_note and is_short and _free_line(math, beside) is None:
        stacked = break_lines(statement.math, whole, wanted=beside)
        math = math if _free_line(stacked, beside) is None else stacked
    return Setting(math, _free_line(math, beside, bool(statement.badge)) if is_short else None)


def set_columns(group: Statements, room: float) -> list[Column]:
    """As many columns as hold the entries, read across; none if they need lines of their own."""
    room -= 2 * BOX_PADDING if group.boxed else INDENT
    sizes = [
        Column(width(entry.math) * BODY_SIZE * _SAFETY + GAP, ems(entry.note) * NOTE_SIZE * _SAFETY)
        for entry in group.entries
    ]
    most = 2 if any(size.note for size in sizes) else 4
    for count in range(most, 0, -1):
        shares = [sizes[start::count] for start in range(min(count, len(sizes)))]
        maths = [max(size.math for size in share) for share in shares]
        notes = [max(size.note for size in share) for share in shares]
        needed = (
            m + (n if count > 1 else min(n, NOTE_WIDTH)) for m, n in zip(maths, notes, strict=True)
        )
        if max(needed) + GAP * (count > 1) <= room / count:
            return [Column(math, room / count - math) for math in maths]
    return []


def line_ems(math: Lines, index: int) -> float:
    """How far a line reaches."""
    return width(math.lines[index]) + (width(math.head) + 0.3 if math.head else 0)


def _free_line(math: Lines, room: float, from_last: bool = False) -> int | None:
    """The first or last line, if it leaves room for a note."""
    ends = (0, len(math.lines) - 1)
    return next((i for i in (ends[::-1] if from_last else ends) if line_ems(math, i) <= room), None)


def _span_ems(span: Span) -> float:
    if isinstance(span, str):
        return text_width(span)
    if isinstance(span, Styled):
        return (
            CODE_CHARACTER * len(span.text) if span.style == "code" else 1.1 * text_width(span.text)
        )
    return width(span)
