"""A class against single checks, and ten times the class against the class."""

import random
import sys
import tempfile
from pathlib import Path

from benchmarks.timing import Row, peak_megabytes, process, race, seconds

KEY = Path(__file__).parents[1] / "calcs" / "thin_walls" / "wing_box_shear.py"
CHECK = (sys.executable, "-m", "mechunits", "check")
WORKING = """p = 0.01 MPa, a = 70 mm
L = 2000(1 + {n}/10) = {L} mm
Each inner rib takes one bay's load, and the tip rib half of it.
F = p*a*L/6 = 0.01*70*{L}/6 = {F:.{digits}f} N
V = F/2 + 2F = {V:.{digits}f} N
q = V/(2h) = {V:.{digits}f}/(2*30) = {q:.3f} N/mm
τ = q/t = {q:.3f}/1.2 = {tau:.2f} MPa
"""


def measure() -> list[Row]:
    """Whole processes, with ten variants and a slip in about half of the workings."""
    with tempfile.TemporaryDirectory() as scratch:
        small, large = (_class_command(Path(scratch, str(size)), size) for size in (300, 3000))
        one = [*CHECK, Path(scratch, "300", "class", "student_0.txt"), "--key", KEY]
        whole, single = race(process(small, (0, 1)), process(one, (0, 1)), rounds=2)
        # Ten short runs take as long as the long one, so both meet the same noise.
        small_time = sum(seconds(process(small, (0, 1))) for _ in range(10)) / 10
        large_time = seconds(process(large, (0, 1)))
        small_peak, large_peak = peak_megabytes(small), peak_megabytes(large)
    return [
        Row("300 students", "20 single checks", whole, 20 * single, 1.0),
        Row("3,000 students", "300 students", large_time, small_time, 12.0),
        Row("3,000 students, peak memory", "300 students", large_peak, small_peak, 12.0, "MB"),
    ]


def _class_command(folder: Path, size: int) -> list[object]:
    draw = random.Random(size)
    (folder / "class").mkdir(parents=True)
    for index in range(size):
        path = folder / "class" / f"student_{index}.txt"
        path.write_text(_working(index % 10, draw), encoding="utf-8")
    roster = folder / "roster.csv"
    roster.write_text("Student,n\n" + "".join(f"Student {i},{i % 10}\n" for i in range(size)))
    options = ("--key", KEY, "--roster", roster, "-o", folder / "marked", "--format", "text")
    return [*CHECK, folder / "class", *options]


def _working(n: int, draw: random.Random) -> str:
    def slip() -> float:
        return draw.choice([2, -1, 10, draw.uniform(0.5, 1.5)]) if draw.random() < 0.16 else 1

    span = 2000 + 200 * n
    rib = 0.7 * span / 6 * slip()
    shear = 2.5 * rib * slip()
    flow = shear / 60 * slip()
    values = {"F": rib, "V": shear, "q": flow, "tau": flow / 1.2 * slip()}
    return WORKING.format(n=n, L=span, digits=draw.randint(1, 3), **values)
