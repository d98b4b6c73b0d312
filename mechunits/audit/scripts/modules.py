"""One Python file under audit, and the neighbouring modules that it imports."""

from __future__ import annotations

from pathlib import Path

from mechunits.audit.findings import Fault, FileAudit, Site
from mechunits.audit.inference.checker import Checker
from mechunits.audit.inference.values import Value
from mechunits.audit.scripts.labelling import Labelling
from mechunits.audit.scripts.own_functions import OwnFunctions
from mechunits.audit.scripts.scope import Scope
from mechunits.audit.scripts.source import Source
from mechunits.audit.scripts.walker import Walker
from mechunits.errors import FileError, Place

DEEPEST_IMPORT = 4

# The modules read so far as neighbours. None is one that is being read, or cannot be.
Neighbours = dict[Path, "Module | None"]


def audit_script(path: Path, neighbours: Neighbours) -> FileAudit:
    """Audit a script or a notebook."""
    return Module(path, neighbours).checker.close(str(path))


class Module:
    """A file's names and findings, once its statements have been followed."""

    def __init__(self, path: Path, neighbours: Neighbours, depth: int = 0) -> None:
        self.source = Source(path)
        self.checker, self.scope = Checker(), Scope()
        self.labelling, self.functions = Labelling(self.source), OwnFunctions(self)
        self.library = ""  # the units library that it uses, if any
        self.has_quantities = False
        self.stars: list[str] = []  # the modules that it imports everything from
        self.shadows_reported: set[Value] = set()
        self.faulty_sites: set[Site] = set()
        self._neighbours, self._depth = neighbours, depth
        self._follow()

    def neighbour(self, dotted: str, level: int) -> Module | None:
        """The module that an import names, if it is a file nearby."""
        folders = self.source.path.absolute().parents
        if self._depth >= DEEPEST_IMPORT or level > len(folders):
            return None
        roots = [folders[level - 1]] if level else folders[:2]
        stems = (root.joinpath(*dotted.split(".")) for root in roots)
        paths = (p for stem in stems for p in (Path(f"{stem}.py"), stem / "__init__.py"))
        path = next(filter(_is_file, paths), None)
        if path and path not in self._neighbours:
            self._neighbours[path] = None
            try:
                self._neighbours[path] = Module(path, self._neighbours, self._depth + 1)
            except FileError:
                return None  # which is reported if the file is itself audited
        return self._neighbours[path] if path else None

    def _follow(self) -> None:
        for site, error in self.source.unparsed:
            self.checker.report(
                Fault("unreadable-file", f"In this cell, {error.cause}.", error.fix), site
            )
        try:
            walker = Walker(self, self.scope)
            for statement in self.source.body:
                walker.execute([statement])
            self.functions.finish()
        except RecursionError:
            place = Place(str(self.source.path), self.checker.site.line)
            raise FileError("the code is too deeply nested to follow", "Split it.", place) from None
        self.faulty_sites = {finding.site for finding in self.checker.findings}


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:
        return False
