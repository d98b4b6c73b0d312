"""A shear force of convenient size, for results that do not depend on it."""

from collections.abc import Iterator

from mechunits.document.blocks import Block, Paragraph
from mechunits.document.term import Term
from mechunits.mechanics.thin_walled.analysis import Analysis, Shear
from mechunits.mechanics.thin_walled.paths import Position
from mechunits.mechanics.thin_walled.worked.cut_section import CutSection
from mechunits.notation import build
from mechunits.units.display import display_quantity
from mechunits.units.kinds import Force
from mechunits.units.registry import Quantity
from mechunits.units.si import from_si, to_si
from mechunits.units.symbols import symbol


class Trial:
    """A round force, or the symbol V, times a direction; and the flows that it causes."""

    def __init__(self, analysis: Analysis, direction: Position) -> None:
        unit = display_quantity(from_si(5e3, Force)).units
        count = 1.0 if to_si(1.0 * unit) > 100 else 1000.0  # 1 kN, but 1000 N
        size = to_si(symbol("V", unit) if analysis.geometry.is_exact else count * unit)
        forces: list[Quantity | None] = [
            analysis.quantity(share * size, Force) if share != 0 else None for share in direction
        ]
        self.load = Shear(forces[0], forces[1])
        self.V_x, self.V_y = (
            None if force is None else Term.named(f"V_{axis}", force)
            for axis, force in zip("xy", forces, strict=True)
        )
        self.flow = analysis.respond(self.load).shear
        self._section = CutSection(analysis, self.flow, (self.V_x, self.V_y))

    def blocks(self) -> Iterator[Block]:
        """The force, and the working of its flows."""
        forces = [build.equation(V.formula, V.numbers) for V in (self.V_x, self.V_y) if V]
        yield Paragraph(("Apply ", build.listed(forces, build.THIN), " through the shear centre."))
        yield from self._section.blocks()
