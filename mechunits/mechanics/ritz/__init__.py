"""The Ritz method for one beam or several joined ones."""

from mechunits.mechanics.ritz.link import Link
from mechunits.mechanics.ritz.ritz import Ritz

__all__ = ["Link", "Ritz"]
