"""The general principles that the worked steps cite."""

from mechunits.document.blocks import Relation
from mechunits.mechanics.thin_walled.worked.writing import SQUARED, product, round_cell
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Fraction, Number

TWIST_RATE = name("theta_prime")
_Q, _A = name("q"), name("A")
_DIRECT_RATE = build.derivative(name("sigma"), name("z"))

WALL_EQUILIBRIUM = Relation(
    "Equilibrium of a wall along the beam",
    (build.equation(build.derivative(_Q, name("s")), build.negate(product("t", _DIRECT_RATE))),),
    "thin walls; plane sections stay plane; the shear stress is uniform across a wall",
)
BOOM_EQUILIBRIUM = Relation(
    "Equilibrium of a boom along the beam",
    (build.equation(name("Delta_q"), build.negate(product("B", _DIRECT_RATE))),),
    "plane sections stay plane; a boom carries direct stress only",
)
CELL_TWIST = Relation(
    "Twist of a cell",
    (build.equation(round_cell(_Q), product(Number("2"), _A, "G", TWIST_RATE)),),
    "ribs keep the section's shape; warping is free; one material",
)
CELL_TORQUE = Relation(
    "Torque of the cell flows (Bredt)",
    (build.equation(name("T"), build.summation(product(Number("2"), _A, _Q))),),
    "thin walls; each area is measured to the walls' mid-lines",
)
SHEAR_ENERGY = Relation(
    "Strain energy of the shear flow",
    (
        build.equation(
            Fraction(build.power(name("V"), SQUARED), product("G", "A_star")),
            build.integral(Fraction(build.power(_Q, SQUARED), product("G", "t")), name("s")),
        ),
    ),
    "the shear acts through the shear centre",
)
