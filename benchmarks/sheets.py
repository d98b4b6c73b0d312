"""Typesetting a long sheet against one a tenth as long."""

from functools import partial
from itertools import count

from benchmarks.timing import Row, race
from mechunits.document.blocks import Step
from mechunits.document.document import Document
from mechunits.formats.render import render
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.values import value_node
from mechunits.units import MPa, cm, kN, m

STEPS, ROUNDS = 2000, 3
_numbers = count(1)  # no two steps are alike, so that Typst can reuse nothing


def measure() -> list[Row]:
    """The time to write the PDF, from a finished document."""
    long, short = ([_sheet(steps) for _ in range(ROUNDS + 1)] for steps in (STEPS, STEPS // 10))
    ours, theirs = race(partial(_write_one, long), partial(_write_one, short), ROUNDS)
    return [Row(f"PDF of {STEPS:,} steps", "a tenth of it", ours, theirs, target=12)]


def _write_one(documents: list[Document]) -> None:
    render(documents.pop(), "pdf")


def _sheet(steps: int) -> Document:
    return Document("Stresses", tuple(_step(next(_numbers)) for _ in range(steps)))


def _step(number: int) -> Step:
    moment, modulus = number * kN * m, 500 * cm**3
    formula = build.divide(name(f"M_{number}"), name("W"))
    numbers = build.divide(value_node(moment), value_node(modulus))
    result = value_node(moment / modulus, MPa)
    return Step(name(f"sigma_{number}"), formula, numbers, result, f"case {number}")
