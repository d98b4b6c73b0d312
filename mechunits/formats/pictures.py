"""What the writers need to know about a figure: its size, and its bytes in another form."""

import base64
import io
import re
from dataclasses import replace
from typing import TYPE_CHECKING

from mechunits.document.blocks import Figure
from mechunits.errors import FileError

if TYPE_CHECKING:
    from PIL.Image import Image

_MEDIA_TYPES = {"svg": "image/svg+xml", "png": "image/png", "jpg": "image/jpeg"}
_POINTS = {"": 0.75, "px": 0.75, "pt": 1, "pc": 12, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72}
_SCREEN_DPI = 96
_TALLEST = 560.0  # points: what either paper has left for a figure under a heading


def data_uri(figure: Figure) -> str:
    """The figure as an address. A browser runs no script in an image that it loads this way."""
    return f"data:{_MEDIA_TYPES[figure.kind]};base64,{base64.b64encode(figure.data).decode()}"


def printed_size(figure: Figure, room: float) -> tuple[float, float]:
    """Width and height in points: the figure's own or the chosen ones, shrunk to fit the page."""
    width, height = _svg_size(figure.data) if figure.kind == "svg" else _raster_size(figure.data)
    scale = min((figure.width or width) / width, room / width, _TALLEST / height)
    return width * scale, height * scale


def upright(photograph: Figure) -> Figure:
    """A JPEG turned as its camera recorded, since only some formats read that record."""
    from PIL import ExifTags, ImageOps

    image = open_image(photograph.data)
    if image.getexif().get(ExifTags.Base.Orientation, 1) == 1:
        return photograph
    stream = io.BytesIO()
    ImageOps.exif_transpose(image).save(
        stream, "JPEG", quality=92, dpi=image.info.get("dpi", (0, 0))
    )
    return replace(photograph, data=stream.getvalue())


def open_image(data: bytes) -> "Image":
    """A PNG or JPEG image."""
    from PIL import Image

    try:
        image = Image.open(io.BytesIO(data), formats=("PNG", "JPEG"))
        image.load()
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
        raise unreadable("it is not a whole PNG or JPEG image") from error
    return image


def unreadable(reason: str) -> FileError:
    """The error for a figure that is not what its kind says."""
    return FileError(f"A figure cannot be read: {reason}.", "Save it again as SVG, PNG or JPEG.")


def _svg_size(data: bytes) -> tuple[float, float]:
    if not (found := re.search(rb"<(?:\w+:)?svg\b[^>]*>", data)):
        raise unreadable("it has no <svg> element")
    attributes = dict(re.findall(r"""([\w:-]+)\s*=\s*["']([^"']*)""", found[0].decode("latin-1")))
    width, height = (_points(attributes.get(name, "")) for name in ("width", "height"))
    box = [_points(size) for size in attributes.get("viewBox", "").replace(",", " ").split()[2:]]
    box_width, box_height = box if len(box) == 2 and all(box) else (75.0, 75.0)
    width = width or (height * box_width / box_height if height else box_width)
    return width, height or width * box_height / box_width


def _points(length: str) -> float:
    """0 for a length that is missing or relative."""
    found = re.fullmatch(r"\s*(\d*\.?\d+(?:e[-+]?\d+)?)\.?\s*([a-z]*)\s*", length)
    return float(found[1]) * _POINTS.get(found[2], 0) if found else 0


def _raster_size(data: bytes) -> tuple[float, float]:
    image = open_image(data)
    dpi = float(image.info.get("dpi", (0,))[0])
    scale = 72 / (dpi if dpi > 30 else _SCREEN_DPI)
    return image.width * scale, image.height * scale
