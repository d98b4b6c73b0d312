"""Rolled profiles and materials, from the tables shipped here or from the user's own."""

from mechunits.mechanics.tables.catalogue import profile
from mechunits.mechanics.tables.materials import Material, material
from mechunits.mechanics.tables.profiles import Profile

__all__ = ["Material", "Profile", "material", "profile"]
