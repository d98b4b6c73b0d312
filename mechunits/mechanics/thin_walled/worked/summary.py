"""A section in a sentence."""

from mechunits.document.blocks import Block, Paragraph
from mechunits.document.text import counted
from mechunits.mechanics.thin_walled.analysis import Analysis


def summary(analysis: Analysis) -> list[Block]:
    """What kind of section it is, and what carries what."""
    geometry = analysis.geometry
    layout, booms = geometry.layout, len(geometry.booms)
    parts = [counted(len(geometry.walls), "wall")]
    if layout.cells:
        parts.append(counted(len(layout.cells), "cell"))
    if booms:
        parts.append(counted(booms, "boom"))
    kind = "Open" if not layout.cells else "Partly closed" if layout.open_walls else "Closed"
    roles = (
        f"The walls{' and the booms' * bool(booms)} carry the direct stress."
        if analysis.inertia.walls_count
        else "The booms carry the direct stress, and the walls shear only."
    )
    return [Paragraph(f"{kind} thin-walled section: {', '.join(parts)}. {roles}")]
