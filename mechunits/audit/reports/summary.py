"""The sentences that sum up an audit, in every format."""

from mechunits.audit.findings import Audit
from mechunits.document.text import counted


def outcome(audit: Audit) -> str:
    """What was found: "2 errors, 1 note"."""
    counts = [counted(n, s) for s in ("error", "warning", "note") if (n := audit.tally(s))]
    silenced = sum(file.silenced for file in audit.files)
    return (", ".join(counts) or "No findings") + (f" ({silenced} silenced)" if silenced else "")


def coverage(audit: Audit) -> str:
    """How much was checked, so that silence is not mistaken for a pass."""
    expressions, files = counted(audit.expressions, "expression"), counted(len(audit.files), "file")
    return f"Checked {audit.checked} of {expressions} in {files}"


def summary(audit: Audit) -> str:
    """The last line of a run."""
    return f"{outcome(audit)}. {coverage(audit)}."
