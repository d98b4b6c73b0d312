"""The state of stress at a point. Tension is positive."""

from mechunits.mechanics.stress.principal import (
    principal_angle,
    principal_directions,
    principal_stresses,
)
from mechunits.mechanics.stress.state import Stress, mohr_circles

__all__ = [
    "Stress",
    "mohr_circles",
    "principal_angle",
    "principal_directions",
    "principal_stresses",
]
