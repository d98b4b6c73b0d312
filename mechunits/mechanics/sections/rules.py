"""The longer of the rules that hold for any section."""

from typing import Any, NoReturn

from mechunits.errors import ModelError
from mechunits.mechanics.sections.properties import Rule
from mechunits.mechanics.sections.scalars import Scalar
from mechunits.mechanics.sections.tallies import beyond, offsets


def second_moment(axis: str, across: str) -> Rule:
    """The parallel-axis theorem."""

    def rule(s: Any) -> Any:
        rows = offsets(across)
        own = s.sum(rows, lambda p: getattr(p, f"I_{axis}"))
        return own + s.sum(rows, lambda p: p.A * getattr(p, f"d_{across}") ** 2)

    return rule


def product_of_area(s: Any) -> Any:
    """The parallel-axis theorem for ∫ x y dA."""
    rows = offsets("x", "y")
    return s.sum(rows, lambda p: p.I_xy) + s.sum(rows, lambda p: p.A * p.d_x * p.d_y)


def mohr_radius(s: Any) -> Any:
    """The radius of Mohr's circle of second moments."""
    return s.sqrt(((s.I_x - s.I_y) / 2) ** 2 + s.I_xy**2)


def first_moment_beyond(across: str, level: Scalar) -> Rule:
    """Q of what lies beyond a cut, about the neutral axis."""
    return lambda s: s.sum(beyond(across, level), lambda p: p.A * p.e)


def first_moment(across: str) -> Rule:
    """Q of what lies to one side of the neutral axis."""
    return lambda s: first_moment_beyond(across, s.section._si(f"{across}_c"))(s)


def no_torsion_constant(s: Any) -> NoReturn:
    """J of a general solid shape needs a warping analysis."""
    raise ModelError(
        f"J of {s.section._title} is not provided: only that of a circle, a tube or a profile",
        "For a thin-walled shape, use ThinWalled.",
    )
