"""The points along a beam at which something happens, in order."""

from bisect import bisect_left
from collections.abc import Iterable
from itertools import pairwise

from mechunits.errors import ModelError
from mechunits.mechanics.algebra.arithmetic import Arithmetic
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.units.display import quantity_text
from mechunits.units.kinds import Length
from mechunits.units.symbols import is_symbolic


class Axis:
    """Points from 0 to the length, each once. Stretch i runs from point i to point i + 1."""

    def __init__(self, arithmetic: Arithmetic, length: Scalar, positions: Iterable[Scalar]) -> None:
        self.arithmetic = arithmetic
        self.points = [0 * length]
        key = arithmetic.sort_key
        inside = [x for x in dict.fromkeys(positions) if self._precedes(x, length)]
        for x in sorted(inside, key=key):
            if self._precedes(self.points[-1], x):
                self.points.append(x)
        self.points.append(length)
        self.lengths = [total([b, -a]) for a, b in pairwise(self.points)]
        self._keys = list(map(key, self.points)) if key else self.points

    @property
    def last(self) -> int:
        """The number of the point at the right end."""
        return len(self.lengths)

    def locate(self, x: Scalar, what: str = "x") -> tuple[int, Scalar]:
        """The last point at or before x, and the distance past it."""
        key = self.arithmetic.sort_key
        after = bisect_left(self._keys, key(x) if key else x)
        for point in (after, after - 1):
            if 0 <= point <= self.last and self.arithmetic.same_point(x, self.points[point]):
                return point, 0
        if not 0 < after <= self.last:
            raise ModelError(
                f"{what} at {self.text(x)} is off the beam, which runs from 0 to "
                f"{self.text(self.points[-1])}",
                "measure positions from the beam's left end",
            )
        return after - 1, total([x, -self.points[after - 1]])

    def text(self, x: Scalar) -> str:
        """A position, for a message."""
        if is_symbolic(x) and x.free_symbols:
            return str(x)
        return quantity_text(self.arithmetic.quantity(x, Length))

    def _precedes(self, a: Scalar, b: Scalar) -> bool:
        key = self.arithmetic.sort_key
        return (key(a) < key(b) if key else a < b) and not self.arithmetic.same_point(a, b)
