"""Live preview: rerun a script whenever it, or a module that it imports, is saved."""

import html
import threading
import time
from collections.abc import Mapping
from importlib.resources import files
from pathlib import Path

from mechunits.document.document import Document
from mechunits.errors import MechunitsError
from mechunits.formats.render import render
from mechunits.worksheet.run import run_file

_POLL = 0.015  # seconds; a few stat calls are cheaper than a dependency, and work on any drive
_SETTLE = 0.01  # editors empty a file before they write it
Stamp = tuple[int, int] | None


class Preview:
    """The page to show: the last good sheet, under the error if the newest run failed."""

    def __init__(self, script: Path, overrides: Mapping[str, str], settings: Mapping[str, str]):
        self.script = script
        self.version = 0
        self.error: MechunitsError | None = None
        self._inputs = overrides, settings
        self._sheet = render(Document(script.name, ()), "html").decode()
        self._stamps: dict[Path, Stamp] = {script: None}
        self._changed = threading.Condition()

    def refresh(self) -> None:
        """Run the script, and wake those who wait for a new page."""
        stamps = {path: _stamp(path) for path in self._stamps}
        imported: list[Path] = []
        error = None
        try:
            document = run_file(self.script, *self._inputs, imported).document
            self._sheet = render(document, "html").decode()
        except MechunitsError as failure:
            error = failure
            # The cure may be to mend, or to create, a module that could not be imported.
            imported += [self.script.parent, *self.script.parent.glob("*.py")]
        self._stamps = {path: _stamp(path) for path in imported} | stamps
        with self._changed:
            self.error, self.version = error, self.version + 1
            self._changed.notify_all()

    def wait_for_save(self) -> None:
        """Return once a file of the calculation has changed."""
        while all(_stamp(path) == stamp for path, stamp in self._stamps.items()):
            time.sleep(_POLL)
        time.sleep(_SETTLE)

    def page_after(self, version: int, timeout: float) -> tuple[int, str]:
        """The page and its version, as soon as that is not `version`, or at the timeout."""
        with self._changed:
            self._changed.wait_for(lambda: self.version != version, timeout)
            return self.version, self._page()

    def _page(self) -> str:
        additions = files("mechunits.workflows").joinpath("preview.html").read_text("utf-8")
        head, body = self._sheet.split("<body>", 1)
        notice = f'<pre id="mechunits-error">{html.escape(str(self.error))}</pre>' * bool(
            self.error
        )
        return f"{head.replace('</head>', additions + '</head>')}<body>{notice}{body}"


def _stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size
