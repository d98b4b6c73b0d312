"""A solved beam, in SI scalars."""

from collections.abc import Sequence
from functools import cached_property

from mechunits.errors import ModelError
from mechunits.mechanics.algebra.piecewise import Piecewise
from mechunits.mechanics.algebra.polynomial import Polynomial
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.beams.layout import Layout, Reaction

Curves = Sequence[Sequence[Scalar]]  # the coefficients of V, M, rotation and deflection


class Solution:
    """The curves have one piece for each stretch of the layout."""

    def __init__(self, layout: Layout, curves: Sequence[Curves]) -> None:
        self.layout = layout
        self._curves = curves

    @cached_property
    def shear(self) -> Piecewise:
        """V = dM/dx"""
        return self._curve(0)

    @cached_property
    def moment(self) -> Piecewise:
        """Positive sagging."""
        return self._curve(1)

    @cached_property
    def rotation(self) -> Piecewise:
        """Of the section, positive clockwise. It is the slope but for the shear strain."""
        return self._movement(2)

    @cached_property
    def deflection(self) -> Piecewise:
        """Positive down."""
        return self._movement(3)

    @cached_property
    def slope(self) -> Piecewise:
        """Of the deflected axis."""
        return self.deflection.derivative()

    def reaction(self, reaction: Reaction) -> Scalar:
        """A force, positive up, or a moment, positive counter-clockwise: from the curve's jump."""
        point, layout = reaction.point, self.layout
        if layout.stiffness(reaction) == 0:
            return 0
        curve = self.moment if reaction.is_moment else self.shear
        before = curve.ends(point - 1)[1] if point else 0
        after = curve.ends(point)[0] if point < layout.axis.last else 0
        if reaction.is_moment:
            return total([before, -after, -layout.couples.get(point, 0)])
        return total([after, -before, layout.forces.get(point, 0)])

    def _curve(self, which: int) -> Piecewise:
        pieces = [Polynomial(curves[which]) for curves in self._curves]
        return Piecewise(self.layout.axis.lengths, pieces)

    def _movement(self, which: int) -> Piecewise:
        require_EI(self.layout)
        return self._curve(which)


def require_EI(layout: Layout) -> None:
    """Refuse to find movements of a beam whose bending stiffness is not known all along."""
    for point, stretch in zip(layout.axis.points, layout.stretches, strict=False):
        if stretch.EI is None:
            raise ModelError(
                "slope and deflection depend on EI, which the beam does not have just right of "
                + layout.axis.text(point),
                'give EI=, as a value or as symbol("EI", kN * m**2)',
            )
