"""Cross-sections and their properties. x runs right and y up."""

from mechunits.mechanics.sections.built_up import BuiltUp
from mechunits.mechanics.sections.plated import BoxSection, Channel, ISection, TSection
from mechunits.mechanics.sections.polygon import Polygon
from mechunits.mechanics.sections.section import Section
from mechunits.mechanics.sections.solids import Circle, Rectangle, Tube

__all__ = [
    "BoxSection", "BuiltUp", "Channel", "Circle", "ISection", "Polygon", "Rectangle", "Section",
    "TSection", "Tube",
]  # fmt: skip
