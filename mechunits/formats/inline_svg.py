"""Put a drawing into a page as it is, if it holds nothing but shapes and text."""

import hashlib
import re
from xml.etree import ElementTree

_SHAPES = (
    "svg g defs path line rect circle ellipse polygon polyline text tspan pattern clipPath marker"
)
_OWN_REFERENCE = r"url\(#([\w.-]+)\)"


def inline_svg(data: bytes, style: str) -> str | None:
    """The <svg> element, with ids that are its own; None for one that must load as an image."""
    try:
        root = ElementTree.fromstring(data)
    except (ElementTree.ParseError, ValueError):
        return None
    prefix = f"d{hashlib.sha256(data).hexdigest()[:10]}-"
    for element in root.iter():
        element.tag = element.tag.removeprefix("{http://www.w3.org/2000/svg}")
        if element.tag not in _SHAPES.split() or not all(_is_inert(*a) for a in element.items()):
            return None
        for name, value in element.items():
            renamed = re.sub(_OWN_REFERENCE, rf"url(#{prefix}\1)", value)
            element.set(name, prefix + value if name == "id" else renamed)
    if root.tag != "svg" or "viewBox" not in root.attrib:
        return None
    root.attrib |= {"style": style, "role": "img"}
    return ElementTree.tostring(root, encoding="unicode")


def _is_inert(name: str, value: str) -> bool:
    """No handler, link or style, and no function but a transform or a reference to its parts."""
    if re.fullmatch("on.*|.*href|style|class", name, re.IGNORECASE):
        return False
    return name.endswith("ransform") or "(" not in re.sub(_OWN_REFERENCE, "", value)
