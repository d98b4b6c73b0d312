"""Thin-walled sections: direct stress, shear flow, shear centre and torsion."""

from mechunits.mechanics.thin_walled.cantilever import RibbedCantilever
from mechunits.mechanics.thin_walled.section import ThinWalled
from mechunits.mechanics.thin_walled.wall import Wall

__all__ = ["RibbedCantilever", "ThinWalled", "Wall"]
