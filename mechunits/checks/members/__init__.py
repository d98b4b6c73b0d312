"""Columns, round shafts and thin pressure vessels."""

from mechunits.checks.members.column import (
    buckling_load,
    effective_length,
    euler_load,
    johnson_load,
)
from mechunits.checks.members.shaft import shaft_diameter, shaft_stress, shaft_twist, torsion_stress
from mechunits.checks.members.vessel import (
    hoop_stress,
    longitudinal_stress,
    sphere_stress,
    vessel_thickness,
)

__all__ = [
    "buckling_load",
    "effective_length",
    "euler_load",
    "hoop_stress",
    "johnson_load",
    "longitudinal_stress",
    "shaft_diameter",
    "shaft_stress",
    "shaft_twist",
    "sphere_stress",
    "torsion_stress",
    "vessel_thickness",
]
