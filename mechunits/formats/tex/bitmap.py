"""Carry a figure inside LaTeX source, as an inline PDF image written out in hexadecimal."""

import io
import zlib

from PIL import Image

from mechunits.document.blocks import Figure
from mechunits.formats.pdf.images import as_bitmap
from mechunits.formats.pictures import open_image, printed_size

_PIXELS_PER_POINT = 300 / 72
# TeX holds a page's images in its fixed memory, at two words for each byte.
_MOST_BYTES = 250_000


def bitmap(figure: Figure, room: float) -> str:
    r"""A call of \bitmap."""
    width, height = printed_size(figure, room)
    image = _on_white(open_image(as_bitmap(figure, width, height).data))
    image.thumbnail((round(width * _PIXELS_PER_POINT) + 2, round(height * _PIXELS_PER_POINT) + 2))
    encoding, data = "Fl", zlib.compress(image.tobytes(), 9)
    while len(data) > _MOST_BYTES:
        if encoding == "DCT":
            image.thumbnail((image.width * 3 // 4, image.height * 3 // 4))
        encoding, data = "DCT", _jpeg(image)
    header = f"BI /W {image.width} /H {image.height} /CS /RGB /BPC 8 /F [/AHx /{encoding}] ID"
    lines = data.hex("\n", -60)
    return f"\\bitmap{{{width:.2f}}}{{{height:.2f}}}{{{header}\n{lines}> EI}}"


def _on_white(image: Image.Image) -> Image.Image:
    white = Image.new("RGBA", image.size, "white")
    return Image.alpha_composite(white, image.convert("RGBA")).convert("RGB")


def _jpeg(image: Image.Image) -> bytes:
    stream = io.BytesIO()
    image.save(stream, "JPEG", quality=85)
    return stream.getvalue()
