"""The checks that users call."""

from mechunits.checks.bending import allowable_moment, bending_stress
from mechunits.checks.limits import check
from mechunits.checks.shear import shear_stress
from mechunits.checks.sizing import (
    required_depth,
    required_diameter,
    required_modulus,
    required_width,
    select_profile,
)
from mechunits.checks.yielding import safety_factor, tresca, von_mises

__all__ = [
    "allowable_moment", "bending_stress", "check", "required_depth", "required_diameter",
    "required_modulus", "required_width", "safety_factor", "select_profile", "shear_stress",
    "tresca", "von_mises",
]  # fmt: skip
