"""The colours of a sheet, as hexadecimal RGB."""

from mechunits.document.blocks import Tone

ACCENT = "1F4E79"
GREY = "555555"
# For each tone, its ink and the pale ground behind it.
TONES: dict[Tone, tuple[str, str]] = {
    "good": ("1B6B2F", "E3F3E3"),
    "bad": ("B3261E", "FBE4E2"),
    "doubt": ("8A5A00", "FFF4D6"),
    "plain": (GREY, "F0F0F0"),
}
