"""Run every benchmark, or those named, and print a Markdown table: `python -m benchmarks beams`."""

import platform
import sys
from importlib import import_module
from pathlib import Path

from benchmarks.timing import Row

TOPICS = sorted({file.stem for file in Path(__file__).parent.glob("*.py")} - {"__main__", "timing"})


def figure(value: float, unit: str) -> str:
    if unit == "s" and value < 1:
        return f"{1000 * value:.3g} ms"
    return f"{value:.3g} {unit}"


def line(row: Row) -> str:
    cells = row.work, row.against, figure(row.ours, row.unit), figure(row.theirs, row.unit)
    verdict = "met" if row.ratio <= row.target else "**missed**"
    return f"| {' | '.join(cells)} | {row.ratio:.2f} | ≤ {row.target:g} | {verdict} |"


if __name__ == "__main__":
    sys.path.append(str(Path(sys.prefix, "peers")))  # for this process alone; see the Makefile
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}\n")
    print("| Work | Against | Ours | Theirs | Ratio | Target | |\n|---|---|--:|--:|--:|--:|---|")
    for topic in sys.argv[1:] or TOPICS:
        for row in import_module(f"benchmarks.{topic}").measure():
            print(line(row), flush=True)
