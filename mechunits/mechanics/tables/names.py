"""Match names as people type them: ipe300, W12X26, HE 200 B, № 24а."""

import re
import unicodedata
from collections.abc import Iterable

from mechunits.errors import ModelError

# Cyrillic letters that are typed for the Latin ones they look like, and signs typed for x.
_ALIKE = str.maketrans("авекмнорстх×*,", "abekmhopctxxx.")


def key_of(name: object) -> str:
    """What is left of a name without its case, spaces and dashes."""
    text = unicodedata.normalize("NFKC", str(name)).casefold().replace("гост", "gost")
    return re.sub(r"[^\w.]|_|\.(?!\d)|(?<!\d)\.", "", text.translate(_ALIKE))


def not_found(what: str, name: object, names: Iterable[str], otherwise: str) -> ModelError:
    """The error for an unknown name, which offers the closest that are known."""
    from difflib import get_close_matches

    by_key = {key_of(known): known for known in names}
    close = [by_key[key] for key in get_close_matches(key_of(name), by_key, 3, 0.6)]
    offer = f"Did you mean {' or '.join(close)}? " if close else ""
    return ModelError(f"there is no {what} {str(name)!r}", offer + otherwise)
