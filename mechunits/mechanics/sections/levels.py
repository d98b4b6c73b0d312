"""Find the levels that matter: the extreme fibre, the equal-area axis, the greatest shear."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from mechunits.errors import ModelError
from mechunits.mechanics.sections.pieces import Motion, Piece
from mechunits.mechanics.sections.scalars import Scalar, greatest, tidy, total
from mechunits.mechanics.sections.slabs import SLIVER, Slab, slabs
from mechunits.units.symbols import is_symbolic

_HALVINGS = 50
_SAMPLES = 8


def reach(pieces: Sequence[Piece], right: Scalar, up: Scalar) -> Scalar:
    """How far the material extends along a unit direction."""
    turned = [piece.mapped(Motion(up, -right, right, up).of) for piece in pieces]
    highest = greatest(*(y for piece in turned if piece.sign > 0 for _, y in piece.points))
    if is_symbolic(highest) and _holes_lie_below(turned, highest):
        return highest
    return next(slab.high for slab in slabs(turned) if slab.area != 0)


def _holes_lie_below(pieces: Sequence[Piece], level: Scalar) -> bool:
    return all(y != level for piece in pieces if piece.sign < 0 for _, y in piece.points)


def equal_area_level(pieces: Sequence[Piece]) -> Scalar:
    """The level with half the area on each side."""
    layers = list(slabs(pieces))
    wanted = total(slab.area for slab in layers) / 2
    for slab in layers:
        if total((slab.area, -wanted)) >= 0:
            break
        wanted = total((wanted, -slab.area))
    return _level_under(slab, wanted)


def _level_under(slab: Slab, area: Scalar) -> Scalar:
    """The level that has this much of the slab above it."""
    if_prismatic = tidy(slab.level(1 - area / slab.area))
    if total((slab.above(if_prismatic)[0], -area)) == 0:
        return if_prismatic
    if is_symbolic(if_prismatic):
        return _tapered_level(slab, area)
    return _boundary(lambda y: slab.above(y)[0] > area, slab.low, slab.high)


def _tapered_level(slab: Slab, area: Scalar) -> Scalar:
    """In symbols: found where it lies a fixed share of the way up a slab with straight sides."""
    import sympy

    share = sympy.Dummy()
    excess = sympy.expand(slab.above(slab.level(share))[0] - area)
    for root in sympy.solve(excess, share) if excess.is_polynomial(share) else ():
        if root.is_number and root.is_real and 0 < root < 1:
            return tidy(slab.level(root))
    raise ModelError(
        "the equal-area axis of this section has no simple form in symbols",
        "Give the dimensions as numbers.",
    )


class Cut(NamedTuple):
    """A cut along a level, with the first moment of the area above it and its width."""

    level: Scalar
    Q: Scalar
    t: Scalar


def cut_at(pieces: Sequence[Piece], neutral: Scalar, level: Scalar) -> Cut:
    """The cut at a level; where the width steps, on the narrower side."""
    near = 0 if is_symbolic(level) else SLIVER * (reach(pieces, 0, 1) + reach(pieces, 0, -1))
    cuts = [
        cut(level)
        for slab, cut in _cutters(pieces, neutral)
        if slab.low - near <= level <= slab.high + near
    ]
    return min(cuts, key=lambda cut: cut.t, default=Cut(level, 0, 0))


def worst_cut(pieces: Sequence[Piece], neutral: float) -> Cut:
    """The cut with the greatest Q/t. It is often, but not always, at the neutral axis."""
    central = cut_at(pieces, neutral, neutral)

    def severity(cut: Cut) -> float:
        if cut.Q <= SLIVER * central.Q:  # at a pointed tip, Q is rounding error and t is nothing
            return 0.0
        return float(cut.Q / cut.t) if cut.t > 0 else math.inf

    worst = max((_peak(*cutter, severity) for cutter in _cutters(pieces, neutral)), key=severity)
    return worst if severity(worst) > severity(central) * (1 + SLIVER) else central


def _cutters(
    pieces: Sequence[Piece], neutral: Scalar
) -> Iterator[tuple[Slab, Callable[[Scalar], Cut]]]:
    """Each slab, with a function that cuts it at any level."""
    carried = 0
    for slab in slabs(pieces):

        def cut(y: Scalar, slab: Slab = slab, carried: Scalar = carried) -> Cut:
            area, moment = slab.above(y)
            return Cut(y, total((carried, moment, -area * neutral)), slab.width(y))

        yield slab, cut
        carried = cut(slab.low).Q


def _peak(slab: Slab, cut: Callable[[float], Cut], severity: Callable[[Cut], float]) -> Cut:
    """The worst cut in a slab: the worst of a few, refined by climbing the slope beside it."""
    step = (slab.high - slab.low) / _SAMPLES
    best = max((cut(slab.level(i / _SAMPLES)) for i in range(_SAMPLES + 1)), key=severity)
    nudge = step * 1e-5
    low, high = max(slab.low, best.level - step), min(slab.high, best.level + step) - nudge
    top = _boundary(lambda y: severity(cut(y + nudge)) > severity(cut(y)), low, high, 18)
    return max(best, cut(top), key=severity)


def _boundary(
    is_below: Callable[[float], bool], low: float, high: float, halvings: int = _HALVINGS
) -> float:
    for _ in range(halvings):
        middle = (low + high) / 2
        low, high = (middle, high) if is_below(middle) else (low, middle)
    return (low + high) / 2
