"""Live preview: from saving a script until the new page has been sent."""

import re
import subprocess
from http.client import HTTPConnection
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.sheets import EXAMPLE, MECHUNITS
from benchmarks.timing import Row, seconds


def measure() -> list[Row]:
    """The median of fifteen saves."""
    with TemporaryDirectory() as folder:
        script = Path(folder, "beam.py")
        script.write_text(EXAMPLE.read_text())
        with subprocess.Popen([MECHUNITS, "watch", script], stdout=subprocess.PIPE) as watch:
            try:
                address = re.search(r"127\.0\.0\.1:\d+", watch.stdout.readline().decode())[0]
                times = _saves(script, address)
            finally:
                watch.terminate()
    return [Row("preview of the overhanging beam, after a save", "200 ms", median(times), 0.2, 1)]


def _saves(script: Path, address: str) -> list[float]:
    version = _next_version(address, "0")

    def save() -> None:
        nonlocal version
        script.write_text(f"{script.read_text()}\n")
        version = _next_version(address, version)

    return [seconds(save) for _ in range(15)]


def _next_version(address: str, after: str) -> str:
    connection = HTTPConnection(address, timeout=30)
    connection.request("GET", f"/next?after={after}")
    answer = connection.getresponse()
    answer.read()
    return answer.headers["X-Version"]
