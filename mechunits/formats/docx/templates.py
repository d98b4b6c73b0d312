"""The fixed XML of a Word file, kept in the folder xml with $names for what varies."""

from pathlib import Path
from string import Template


def filled(name: str, **values: object) -> str:
    """A template with its values, which are markup already."""
    source = (Path(__file__).with_name("xml") / name).read_text("utf-8")
    return Template(source.strip()).substitute(values)
