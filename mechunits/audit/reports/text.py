"""An audit as a compiler would print it."""

from mechunits.audit.findings import Audit, Finding
from mechunits.audit.reports.summary import summary

WIDEST_SOURCE = 160
_COLOURS = {"error": 31, "warning": 33, "note": 36}


def as_text(audit: Audit, colour: bool = False) -> str:
    """Each finding with its source and its fix, then the summary."""
    findings = (_finding(file, finding, colour) for file, finding in audit.findings)
    return "".join(findings) + f"{summary(audit)}\n"


def _finding(file: str, finding: Finding, colour: bool) -> str:
    site, fault = finding
    place = ":".join(str(part) for part in (file, site.cell, site.line) if part)
    severity = (
        f"\x1b[1;{_COLOURS[fault.severity]}m{fault.severity}\x1b[0m" if colour else fault.severity
    )
    lines = [f"{_printable(place)}: {severity}: {_printable(fault.message)} [{fault.rule}]"]
    if site.source:
        ellipsis = "…" if len(site.source) > WIDEST_SOURCE else ""
        lines.append(f"    {_printable(site.source[:WIDEST_SOURCE])}{ellipsis}")
    return "\n".join([*lines, f"  Fix: {_printable(fault.fix)}", "", ""])


def _printable(text: str) -> str:
    """An audited file must not be able to steer the terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)
