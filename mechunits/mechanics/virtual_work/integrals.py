"""The work of a unit system's forces through the strains of another system."""

from typing import NamedTuple

from mechunits.mechanics.algebra.scalars import Scalar, quotient, total
from mechunits.mechanics.virtual_work.systems import Body, Powers, Strain, System
from mechunits.units.si import to_si


class Share(NamedTuple):
    """What the stretch or bearing numbered `place` adds: a product, and that over its stiffness."""

    place: int
    product: Scalar
    value: Scalar


class Work(NamedTuple):
    """The shares that are not zero, by kind, in SI units."""

    strains: dict[Strain, list[Share]]
    springs: list[Share]
    movements: list[Share]
    powers: Powers

    @property
    def values(self) -> list[Scalar]:
        """What each share adds."""
        kinds = (*self.strains.values(), self.springs, self.movements)
        return [share.value for shares in kinds for share in shares]

    @property
    def total(self) -> Scalar:
        """The displacement along the unit load."""
        return total(self.values)


def virtual_work(body: Body, real: System, unit: System) -> Work:
    """Σ∫(N N̄/EA + V V̄/GA + M M̄/EI) ds + Σ R R̄/k − Σ R̄ c, term by term."""
    return Work(
        {strain: _strain_shares(body, real, unit, strain) for strain in Strain},
        _spring_shares(body, real, unit),
        _movement_shares(body, unit) if real.is_real else [],
        real.powers.times(unit.powers).times(Powers(-1, 1)),
    )


def _strain_shares(body: Body, real: System, unit: System, strain: Strain) -> list[Share]:
    shares = []
    for place, stretch in enumerate(body.stretches):
        if (stiffness := stretch.stiffness(strain)) is None:
            continue
        integrand = real.forces[place].causing(strain) * unit.forces[place].causing(strain)
        if (product := integrand.integral()(stretch.length)) != 0:
            shares.append(Share(place, product, quotient(product, to_si(stiffness))))
    return shares


def _spring_shares(body: Body, real: System, unit: System) -> list[Share]:
    return [
        Share(place, product, quotient(product, to_si(bearing.k)))
        for place, bearing in enumerate(body.bearings)
        if bearing.k is not None and (product := real.reactions[place] * unit.reactions[place]) != 0
    ]


def _movement_shares(body: Body, unit: System) -> list[Share]:
    return [
        Share(place, product, -product)
        for place, bearing in enumerate(body.bearings)
        if (product := unit.reactions[place] * bearing.movement) != 0
    ]
