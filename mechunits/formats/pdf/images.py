"""Figures for Typst, and through Typst as pixels for the formats that cannot hold an SVG."""

from mechunits.document.blocks import Figure
from mechunits.formats.pdf.engine import typeset
from mechunits.formats.pictures import data_uri
from mechunits.notation.to_typst import quoted

_PRINT_PPI = 300


def svg_source(figure: Figure, width: float, height: float) -> str:
    """The figure as a Typst string. Typst source is text, so other images travel inside an SVG."""
    if figure.kind == "svg":
        return quoted(figure.data.decode("utf-8-sig", errors="replace"))
    size = f'width="{width:.2f}" height="{height:.2f}"'
    image = f'<image {size} preserveAspectRatio="none" href="{data_uri(figure)}"/>'
    return quoted(f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{image}</svg>')


def as_bitmap(figure: Figure, width: float, height: float) -> Figure:
    """The figure as PNG or JPEG, sharp enough to print at the given size in points."""
    if figure.kind != "svg":
        return figure
    source = (
        f"#set page(width:{width:.2f}pt,height:{height:.2f}pt,margin:0pt)\n"
        f'#image(bytes({svg_source(figure, width, height)}),format:"svg",width:100%,height:100%)'
    )
    return Figure(typeset(source, "png", _PRINT_PPI), "png", figure.caption, width)
