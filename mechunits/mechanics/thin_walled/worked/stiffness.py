"""The stiffnesses that a section gives a beam, each with its steps on the sheet."""

import warnings
from collections.abc import Iterator

from mechunits.document.blocks import Block, Heading, Step
from mechunits.document.recorder import active_recorder, emit
from mechunits.document.term import Term
from mechunits.errors import MechunitsWarning
from mechunits.mechanics.algebra.scalars import Scalar, total
from mechunits.mechanics.ranges import require_positive
from mechunits.mechanics.thin_walled.analysis import PER_AREA, Analysis, direction_of
from mechunits.mechanics.thin_walled.worked.relations import SHEAR_ENERGY, TWIST_RATE
from mechunits.mechanics.thin_walled.worked.trial import Trial
from mechunits.mechanics.thin_walled.worked.writing import SQUARED, Writer, product, table_of
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Fraction
from mechunits.units.kinds import Area, ForcePerLength, SecondMoment
from mechunits.units.registry import Quantity, u


def bending_stiffness(analysis: Analysis, E: Quantity, about: str) -> Quantity:
    """E·I, less what the product of area takes away."""
    writer, inertia = Writer(analysis), analysis.inertia
    inertia.gradient(*reversed(direction_of(about)))  # refuses a section that cannot bend this way
    own, other = ("I_x", "I_y") if about == "x" else ("I_y", "I_x")
    second, across, I_xy = (
        writer.term(s, getattr(inertia, s), SecondMoment) for s in (own, other, "I_xy")
    )
    if inertia.I_xy != 0:
        second = second - I_xy**2 / across
        warnings.warn(
            f"The section is unsymmetric, so a beam bent about {about} also deflects sideways. "
            "EI is for a beam that is free to do so.",
            MechunitsWarning,
            stacklevel=4,
        )
    return _emitted((modulus(E, "E") * second).step("EI", "bending stiffness"))


def shear_stiffness(analysis: Analysis, G: Quantity, along: str) -> Quantity:
    """G·A*, where A* stores the flows' strain energy under a uniform stress."""
    area = 1 / total(analysis.unit_shear(along).energies)
    if active_recorder():
        emit(*_shear_area(Writer(analysis), along, area))
    term = modulus(G, "G") * Writer(analysis).term("A_star", area, Area)
    return _emitted(term.step("GA_star", "shear stiffness"))


def torsional_stiffness(analysis: Analysis, G: Quantity) -> Quantity:
    """G·J"""
    return _emitted(rigidity(analysis, G).step("GJ", "torsional stiffness"))


def twist_rate(analysis: Analysis, T: Quantity, G: Quantity) -> Quantity:
    """T/(G·J)"""
    rate = Term.of(T, "T") / rigidity(analysis, G)
    rate = Term(rate.value * u.rad, rate.formula, rate.numbers)
    return _emitted(rate.step(TWIST_RATE, "rate of twist, counter-clockwise"))


def rigidity(analysis: Analysis, G: Quantity) -> Term:
    """G·J as a term."""
    return modulus(G, "G") * Writer(analysis).term("J", analysis.cells.J, SecondMoment)


def modulus(value: Quantity, symbol: str) -> Term:
    """An elastic modulus, refused unless it is positive."""
    require_positive(**{symbol: value})
    return Term.of(value, symbol)


def _shear_area(writer: Writer, along: str, area: Scalar) -> Iterator[Block]:
    trial = Trial(writer.analysis, direction_of(along))
    V = trial.V_x or trial.V_y
    assert V is not None
    walls = range(len(writer.geometry.walls))
    yield Heading("Shear area", 3)
    yield from trial.blocks()
    energy = build.integral(
        Fraction(build.power(name("q"), SQUARED), product(build.power(V.formula, SQUARED), "t")),
        name("s"),
    )
    energies = writer.analysis.unit_shear(along).energies
    flows = writer.field_column(name("q"), dict(enumerate(trial.flow.fields)), ForcePerLength)
    yield table_of(
        [
            *writer.wall_sizes([[wall] for wall in walls]),
            flows,
            writer.column(energy, energies, PER_AREA),
        ]
    )
    compliance = writer.term(build.summation(energy), total(energies), PER_AREA)
    yield writer.step("A_star", 1 / compliance, area, Area, "shear area", SHEAR_ENERGY)


def _emitted(step: Step) -> Quantity:
    emit(step)
    return step.value  # type: ignore[no-any-return]
