"""The registry's start and everyday arithmetic, against stock pint."""

import sys
from typing import Any

import pint

from benchmarks.timing import Row, process, race
from mechunits.units.registry import u

_REPEATS = 2000


def _bending_stress(registry: Any) -> Any:
    kN, m, mm, MPa = registry.kN, registry.m, registry.mm, registry.MPa

    def work() -> None:
        for _ in range(_REPEATS):
            span = 4 * m + 500 * mm
            (4 * kN / m * span**2 / 8 / (500e3 * mm**3)).to(MPa)

    return work


def measure() -> list[Row]:
    """Time a whole process that makes one quantity, and a formula in a running one."""
    ours = process([sys.executable, "-c", "from mechunits.units import kN; 3 * kN"])
    theirs = process([sys.executable, "-c", "import pint; 3 * pint.UnitRegistry().kN"])
    formula = race(_bending_stress(u), _bending_stress(pint.UnitRegistry()), rounds=5)
    return [
        Row("first quantity, whole process", "stock pint", *race(ours, theirs), target=0.75),
        Row(f"a bending stress, {_REPEATS} times", "stock pint", *formula, target=0.5),
    ]
