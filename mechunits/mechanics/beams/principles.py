"""The general relationships that a beam's working cites."""

from mechunits.document.blocks import Relation
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Fraction

_X = name("x")

SIGNS = Relation(
    "Load, shear and moment",
    (
        build.equation(build.derivative(name("V"), _X), build.negate(name("q"))),
        build.equation(build.derivative(name("M"), _X), name("V")),
    ),
    "x from the left end; loads and deflection positive down, reactions up, couples "
    "counter-clockwise, moment sagging",
)

EQUILIBRIUM = Relation(
    "Equilibrium",
    tuple(build.equation(build.summation(name(letter)), build.ZERO) for letter in "FM"),
    "forces positive up, moments counter-clockwise",
)


def bending(with_shear: bool) -> Relation:
    """The equations of the deflected axis."""
    rotation = name("phi" if with_shear else "theta")
    curvature = build.negate(Fraction(name("M"), name("EI")))
    slope = build.add(rotation, Fraction(name("V"), name("GA"))) if with_shear else rotation
    return Relation(
        "Elastic curve",
        (
            build.equation(build.derivative(rotation, _X), curvature),
            build.equation(build.derivative(name("delta"), _X), slope),
        ),
        "linear elastic; small deflections; rotation positive clockwise"
        + ("" if with_shear else "; no shear strain"),
    )
