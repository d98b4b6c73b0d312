"""One student's marked sheet, as a document."""

from collections.abc import Iterator
from pathlib import Path

from mechunits.document.blocks import Block, Heading, Marked, Paragraph, Table, Tone
from mechunits.document.document import Banner, Document
from mechunits.document.text import Text
from mechunits.homework.marking.result import Marking
from mechunits.homework.reading.markup import Line
from mechunits.homework.sheets.typesetting import typeset
from mechunits.homework.verdicts import Mark, earns_credit
from mechunits.notation.names import name as symbol_for

_TONES: dict[str, Tone] = {
    "correct": "good", "follow-through": "good", "unreadable": "doubt", "wrong": "bad",
}  # fmt: skip


def marked_sheet(
    marking: Marking, fields: tuple[tuple[str, str], ...] = (), as_typed: bool = False
) -> Document:
    """The working with a mark on each line; typeset, unless it is wanted `as_typed`."""
    marks = {mark.line: mark for mark in marking.marks}
    lines = [
        _line(line, marks.get(line.number), marking, as_typed)
        for line in marking.working.lines
        if line.plain
    ]
    return Document(
        title="Marked working",
        blocks=(*_lead(marking), *lines, *_answers(marking)),
        fields=fields,
        banner=_banner(marking),
        source_name=Path(marking.source).name,
    )


def _line(line: Line, mark: Mark | None, marking: Marking, as_typed: bool) -> Block:
    keeps_text = as_typed or (mark is not None and mark.verdict == "unreadable")
    content: Text = line.typed.strip() if keeps_text else typeset(line, marking)
    if mark is None:
        is_title = line.is_heading and not as_typed
        return Heading(content) if is_title else Marked(str(line.number), content, "plain")
    if earns_credit(mark.verdict) and not mark.checked:
        return Marked(str(line.number), content, "doubt", "not checked", mark.message)
    label = "" if mark.verdict == "correct" else mark.cause or mark.verdict
    return Marked(str(line.number), content, _TONES[mark.verdict], label, mark.message)


def _lead(marking: Marking) -> Iterator[Block]:
    if first := marking.first_mistake:
        yield Paragraph(f"The first mistake is on line {first.line}.")


def _answers(marking: Marking) -> Iterator[Block]:
    if marking.answers:
        yield Heading("Answers")
        rows = tuple((symbol_for(name), verdict) for name, verdict in marking.answers)
        yield Table(("Asked", "Verdict"), rows, align="ll")


def _banner(marking: Marking) -> Banner:
    earned, possible = marking.credit
    summary = f"Credit for {earned} of {possible} {'answers' if marking.answers else 'lines'}"
    if count := len(marking.taken_as_stated):
        summary += f"; {count} {'line' if count == 1 else 'lines'} not checked"
    return Banner(summary, f"{100 * marking.score:.0f} %", _overall_tone(marking))


def _overall_tone(marking: Marking) -> Tone:
    """Full credit gets a tick unless it rests on a mistake, or on lines that were not checked."""
    if marking.score < 1:
        return "bad"
    if marking.taken_as_stated and not marking.answers:
        return "doubt"
    return "good" if marking.ok else "plain"
