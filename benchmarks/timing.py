"""Side-by-side timing: both sides take turns in one run, and only their ratio is reported."""

import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Row:
    """One comparison, in seconds unless `unit` says otherwise. `target` is the highest ratio."""

    work: str
    against: str
    ours: float
    theirs: float
    target: float
    unit: str = "s"

    @property
    def ratio(self) -> float:
        return self.ours / self.theirs


def race(
    ours: Callable[[], object], theirs: Callable[[], object], rounds: int = 9
) -> tuple[float, float]:
    """The best time of each side, after one run to warm up. Noise only ever adds time."""
    times = [(seconds(ours), seconds(theirs)) for _ in range(rounds + 1)][1:]
    return min(pair[0] for pair in times), min(pair[1] for pair in times)


def seconds(work: Callable[[], object]) -> float:
    """Wall time of one call."""
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def process(command: Sequence[object], allowed: tuple[int, ...] = (0,)) -> Callable[[], None]:
    """Work that runs a whole process, and fails unless it exits with an allowed code."""

    def run() -> None:
        done = subprocess.run([str(part) for part in command], capture_output=True, check=False)
        if done.returncode not in allowed:
            raise RuntimeError(f"{command} exited {done.returncode}: {done.stderr.decode()}")

    return run


def peak_megabytes(command: Sequence[object]) -> float:
    """The most memory that a process holds. A small go-between keeps ours out of the count."""
    probe = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], capture_output=True); "
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    printed = subprocess.check_output([sys.executable, "-c", probe, *map(str, command)])
    return int(printed) / (2**20 if sys.platform == "darwin" else 2**10)
