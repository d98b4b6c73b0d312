"""What an audit gives: findings, a register of quantities, and how much was checked."""

from typing import NamedTuple

from mechunits.audit.rules import RULES, Severity


class Site(NamedTuple):
    """A line of a script, a cell of a workbook, or a line in a cell of a notebook."""

    position: int = 0  # for putting sites in reading order
    line: int | None = None
    cell: str | None = None
    source: str = ""
    remarks: str = ""  # the comments here, which may silence rules

    @property
    def words(self) -> str:
        """The place in a sentence: "line 12", "Loads!B4", "cell 3, line 2"."""
        if not self.line:
            return self.cell or ""
        return f"{self.cell}, line {self.line}" if self.cell else f"line {self.line}"


class Fault(NamedTuple):
    """What is wrong and how to mend it."""

    rule: str
    message: str
    fix: str

    @property
    def severity(self) -> Severity:
        """The severity of its rule."""
        return RULES[self.rule].severity


class Finding(NamedTuple):
    """A fault at its place."""

    site: Site
    fault: Fault


class Entry(NamedTuple):
    """One row of the register: a named quantity, its unit, and where the unit came from."""

    site: Site
    name: str
    unit: str
    origin: str


class FileAudit(NamedTuple):
    """The audit of one file. `checked` of its `expressions` had every unit known."""

    file: str
    findings: tuple[Finding, ...]
    register: tuple[Entry, ...] = ()
    checked: int = 0
    expressions: int = 0
    readable: bool = True
    silenced: int = 0


class Audit(NamedTuple):
    """The audit of all the files."""

    files: tuple[FileAudit, ...]

    @property
    def findings(self) -> list[tuple[str, Finding]]:
        """Every finding, with the name of its file."""
        return [(audit.file, finding) for audit in self.files for finding in audit.findings]

    @property
    def checked(self) -> int:
        """How many expressions had every unit known."""
        return sum(audit.checked for audit in self.files)

    @property
    def expressions(self) -> int:
        """How many expressions do arithmetic."""
        return sum(audit.expressions for audit in self.files)

    def tally(self, severity: Severity) -> int:
        """How many findings have this severity."""
        return sum(finding.fault.severity == severity for _, finding in self.findings)

    @property
    def exit_code(self) -> int:
        """2 if no file could be read, 1 for an error or a warning, otherwise 0."""
        if self.files and not any(audit.readable for audit in self.files):
            return 2
        return 1 if self.tally("error") or self.tally("warning") else 0
