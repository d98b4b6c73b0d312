"""Writing a file so that it is either wholly new or still wholly the old one."""

import contextlib
import errno
import os
from pathlib import Path

from mechunits.errors import FileError, Place

_FIXES = {
    errno.ENOSPC: "Free some disk space.",
    errno.EACCES: "Close it in any program that has it open, or write somewhere else.",
    errno.EISDIR: "Name a file, not a folder.",
}


def write_atomically(path: str | Path, data: bytes | str) -> None:
    """Write bytes, or text as UTF-8, making folders as needed. A failure leaves the old file."""
    content = data.encode(errors="backslashreplace") if isinstance(data, str) else data
    try:
        if os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path)):
            Path(path).write_bytes(content)  # a pipe or a device cannot be replaced
        else:
            _replace(Path(os.path.realpath(path)), content)
    except OSError as error:
        raise FileError(
            f"the file cannot be written: {error.strerror}",
            _FIXES.get(error.errno or 0, "Check the path, or write somewhere else."),
            Place(str(path)),
        ) from None


def _replace(target: Path, content: bytes) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, "it is read-only")
    draft = target.with_name(f".{os.urandom(6).hex()}.tmp")
    try:
        with open(draft, "xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):  # a new file, or a disk without permissions
            draft.chmod(target.stat().st_mode & 0o777)
        os.replace(draft, target)
    finally:
        draft.unlink(missing_ok=True)
