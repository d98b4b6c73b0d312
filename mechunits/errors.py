"""The family of errors that users see: each has a cause, and where known a place and a fix."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    """Where in a user's file something is: a line, or a spreadsheet cell."""

    file: str
    line: int | None = None
    cell: str | None = None
    source: str = ""

    def __str__(self) -> str:
        spot = self.cell or self.line
        return f"{self.file}:{spot}" if spot else self.file


class MechunitsError(Exception):
    """Base of every error that mechunits raises for input it cannot use."""

    def __init__(self, cause: str, fix: str = "", place: Place | None = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.fix = fix
        self.place = place

    def __str__(self) -> str:
        lines = [f"{self.place}: {self.cause}" if self.place else self.cause]
        if self.place and self.place.source:
            lines += [f"    {line}" for line in self.place.source.splitlines()]
        if self.fix:
            lines.append(f"  Fix: {self.fix}")
        return "\n".join(lines)


class UnitError(MechunitsError, ValueError):
    """A quantity cannot be read, or has the wrong dimension."""


class ModelError(MechunitsError, ValueError):
    """A section, structure or check is impossible, or outside its method's range."""


class FileError(MechunitsError):
    """A file cannot be read or written."""


class ScriptError(MechunitsError):
    """A calculation script failed, or breaks a script convention."""


class MechunitsWarning(UserWarning):
    """A result stands but needs a second look. Raised during a run, it prints on the sheet."""
