"""The surroundings in which a script runs, as under `python calc.py`, put back afterwards."""

import importlib.machinery
import io
import os
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, redirect_stdout
from functools import cache
from pathlib import Path
from typing import Any

import pint

import mechunits.errors
from mechunits.document.blocks import Block, Listing, Paragraph
from mechunits.errors import MechunitsWarning
from mechunits.files.text import read_python

_ON_THE_SHEET = (MechunitsWarning, RuntimeWarning, pint.UnitStrippedWarning)
_DEEPEST_RECURSION = 6000  # a sum of a few hundred terms is a tree as deep


class Output:
    """What a script prints and is warned of, until it is put on the sheet."""

    def __init__(self) -> None:
        self.warnings: dict[str, None] = {}  # each once, in order
        self._stream = io.StringIO()
        self._unplaced: list[Block] = []

    @contextmanager
    def capturing(self) -> Iterator[None]:
        """Collect standard output, and the warnings that bear on the results."""
        with warnings.catch_warnings(), redirect_stdout(self._stream):
            warnings.filterwarnings("ignore", ".*non-interactive")
            for category in _ON_THE_SHEET:
                warnings.simplefilter("always", category)
            show_elsewhere = warnings.showwarning

            def show(message: Any, category: type[Warning], *where: Any, **more: Any) -> None:
                if not issubclass(category, _ON_THE_SHEET):
                    show_elsewhere(message, category, *where, **more)
                elif str(message) not in self.warnings:
                    self.warnings[str(message)] = None
                    self._unplaced.append(Paragraph(str(message), "warning"))

            warnings.showwarning = show
            yield

    def drain_printed(self) -> list[Block]:
        """What has been printed since the last call."""
        text = self._stream.getvalue()
        self._stream.seek(0)
        self._stream.truncate()
        return [Listing(text.rstrip("\n"))] if text else []

    def drain(self) -> list[Block]:
        """What has been printed or warned of since the last call."""
        blocks, self._unplaced = [*self.drain_printed(), *self._unplaced], []
        return blocks


@contextmanager
def as_main(path: Path, imported: list[Path]) -> Iterator[None]:
    """Let a script import its neighbours, afresh on each run; their files go into `imported`."""
    before = set(sys.modules)
    saved = sys.path[:], sys.argv, sys.getrecursionlimit()
    sys.path.insert(0, str(path.resolve().parent))
    sys.argv = [str(path)]
    # Cached bytecode is dated to the second, so a quick edit of a neighbour would go unseen.
    sys.meta_path.insert(0, finder := _Uncached())
    sys.setrecursionlimit(max(saved[2], _DEEPEST_RECURSION))
    os.environ.setdefault("MPLBACKEND", "agg")
    importlib.invalidate_caches()
    try:
        yield
    finally:
        sys.meta_path.remove(finder)
        sys.path[:], sys.argv = saved[0], saved[1]
        sys.setrecursionlimit(saved[2])
        for name in sys.modules.keys() - before:
            file = getattr(sys.modules[name], "__dict__", {}).get("__file__")
            if file and is_users(file):
                imported.append(Path(file))
                del sys.modules[name]


class _Uncached:
    """Finds the author's own modules, and has them compiled from their source every time."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> Any:
        if name in sys.builtin_module_names:
            return None
        spec = importlib.machinery.PathFinder.find_spec(name, path or sys.path[:1])
        if spec is None or not spec.origin or not spec.origin.endswith(".py"):
            return None
        if is_users(spec.origin):
            spec.loader = _SourceOnly(name, spec.origin)
        return spec


class _SourceOnly(importlib.machinery.SourceFileLoader):
    def get_code(self, fullname: str) -> Any:
        return compile(read_python(self.path), self.path, "exec", dont_inherit=True)


def flush_open_files(variables: Iterable[Any]) -> None:
    """Write out the files that a script left open, as the end of `python calc.py` would."""
    for value in list(variables):
        if isinstance(value, io.IOBase) and not value.closed:
            value.flush()


def is_users(file: str) -> bool:
    """Whether a file is the author's own, and not part of Python, a library or mechunits."""
    if file.startswith("<"):
        return False
    full = os.path.abspath(file)
    return "site-packages" not in full and not full.startswith(_library_folders())


@cache
def _library_folders() -> tuple[str, ...]:
    files = os.__file__, mechunits.errors.__file__, os.path.dirname(pint.__file__)
    return tuple(os.path.dirname(os.path.abspath(file)) + os.sep for file in files)
