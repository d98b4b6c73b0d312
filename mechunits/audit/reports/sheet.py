"""An audit as a printable sheet: the findings, and a register of every quantity."""

from collections.abc import Iterator
from pathlib import Path

from mechunits.audit.findings import Audit, Entry, FileAudit, Finding
from mechunits.audit.reports.summary import coverage, outcome
from mechunits.document.blocks import Block, Heading, Marked, Paragraph, Table, Tone
from mechunits.document.document import Banner, Document
from mechunits.document.text import Styled, Text, counted

WIDEST_DEFINITION = 34
_TONES: dict[str, Tone] = {"error": "bad", "warning": "doubt", "note": "plain"}
_SCOPE = (
    "The files were read, not run. An expression counts as checked only where every unit in it "
    "is known. The audit finds faults of units; it does not show that a formula is the right one."
)


def as_document(audit: Audit) -> Document:
    """The sheet, ready for any format."""
    blocks: list[Block] = [Paragraph(f"{coverage(audit)}."), Paragraph(_SCOPE, "remark")]
    if len(audit.files) > 1:
        blocks.append(_overview(audit))
    for file in audit.files:
        blocks += _file(file) if file.findings or file.register else ()
    name = (
        Path(audit.files[0].file).name
        if len(audit.files) == 1
        else counted(len(audit.files), "file")
    )
    return Document("Audit of units", tuple(blocks), banner=_banner(audit), source_name=name)


def _banner(audit: Audit) -> Banner:
    summary = f"{outcome(audit)}; {audit.checked} of {audit.expressions} checked"
    if audit.exit_code:
        return Banner(summary, "FAULTS", "bad" if audit.tally("error") else "doubt")
    if audit.checked < audit.expressions or not audit.checked:
        return Banner(summary, "PARTIAL", "doubt")
    return Banner(summary, "CLEAN", "good")


def _overview(audit: Audit) -> Table:
    rows = tuple(
        (file.file, f"{file.checked} of {file.expressions}", outcome(Audit((file,))))
        for file in audit.files
    )
    return Table(("File", "Expressions checked", "Findings"), rows, align="lrl")


def _file(file: FileAudit) -> Iterator[Block]:
    yield Heading(file.file, 1)
    if file.findings:
        yield Heading("Findings")
        yield from map(_marked, file.findings)
    if file.register:
        yield Heading("Register of quantities")
        header = ("Place", "Quantity", "Defined as", "Unit", "Unit taken from")
        yield Table(header, tuple(map(_row, file.register)), align="lllll")


def _row(entry: Entry) -> tuple[Text, ...]:
    definition = entry.site.source.partition("  #")[0].split("=", 1)[-1].strip()
    shown = (
        definition if len(definition) <= WIDEST_DEFINITION else f"{definition[:WIDEST_DEFINITION]}…"
    )
    return (
        entry.site.words,
        entry.name,
        Styled(shown, "code"),
        entry.unit,
        entry.origin or "not known",
    )


def _marked(finding: Finding) -> Marked:
    site, fault = finding
    comment = (f"{fault.message} ", Styled("Fix: "), f"{fault.fix} ", Styled(fault.rule, "italic"))
    place = site.words.removeprefix("line ")
    return Marked(
        place, Styled(site.source, "code"), _TONES[fault.severity], fault.severity, comment
    )
