"""Name the cause of a difference between two amounts, where the numbers show one."""

import math
from collections.abc import Iterator

import numpy as np

from mechunits.homework.arithmetic.amounts import Amount, Clash, agree
from mechunits.homework.reading.typed_units import TypedUnit
from mechunits.homework.verdicts import Fault
from mechunits.units.display import display_quantity, written_text
from mechunits.units.families import words_for
from mechunits.units.measures import base_units
from mechunits.units.registry import make, units_of

# A ratio must fit at least this well, however few digits were written.
CLOSE_FIT, LOOSEST_FIT = 0.005, 0.03


def _ratios() -> Iterator[tuple[float, str, str]]:
    yield -1.0, "sign", "The sign is the opposite."
    sizes = [(float(n), "factor", str(n)) for n in (2, 4, 8, 16)]
    sizes += [(9.81, "factor", "g = 9.81"), (180 / math.pi, "angle", "180/π")]
    sizes += [(2 * math.pi, "angle", "2π")]
    sizes += [(10.0**n, "scale", f"{10**n}" if n < 4 else f"10^{n}") for n in range(1, 19)]
    for size, cause, words in sizes:
        yield size, cause, f"It is too large by a factor of {words}."
        yield 1 / size, cause, f"It is too small by a factor of {words}."


RATIOS = tuple(_ratios())


def by_ratio(got: Amount, wanted: Amount, fit: float = CLOSE_FIT) -> Fault | None:
    """The slip, if `got` is `wanted` times −1, a power of ten, 180/π, 2, g and so on."""
    peak = peak_of(wanted)
    if not peak or not peak_of(got):
        return None
    actual = peak_of(got) / peak
    near = [entry for entry in RATIOS if abs(abs(entry[0]) / actual - 1) < LOOSEST_FIT]
    for ratio, cause, finding in sorted(near, key=lambda entry: abs(abs(entry[0]) - actual)):
        slipped = wanted.scaled(ratio)
        if agree(got, slipped, got.slack + slipped.slack + fit * peak_of(slipped)):
            return Fault(cause, finding)
    return None


def by_dimension(got: Amount, wanted: Amount, subject: str) -> Fault:
    """The fault of an amount that does not measure what it should."""
    if got.bare:
        return Fault("missing-unit", f"{subject} is {kind(wanted)}, but the number has no unit.")
    return Fault("dimension", f"{subject} is {kind(wanted)}, but this is {kind(got)}.")


def by_clash(clash: Clash) -> Fault:
    """The fault of an operation on the wrong dimensions."""
    action = clash.action.format(kind(clash.left), kind(clash.right))
    return Fault("dimension", f"This {action}.")


def peak_of(amount: Amount) -> float:
    """The largest size, of those that are defined."""
    return float(np.nan_to_num(np.abs(amount.size), posinf=0).max())


def kind(amount: Amount) -> str:
    """What an amount measures: "a moment"."""
    units = units_of(amount.unit.unit) if amount.unit else base_units(amount.dimension or ())
    return words_for(units)


def shown(amount: Amount, unit: TypedUnit | None = None) -> str:
    """A number with its unit: in the unit given if that suits it, as the student wrote theirs."""
    size = float(amount.size)
    for choice in (unit, amount.unit):
        if choice and choice.dimension == amount.dimension:
            return written_text(make((size - choice.zero) / choice.size, units_of(choice.unit)))
    return written_text(display_quantity(make(size, base_units(amount.dimension or ()))))
