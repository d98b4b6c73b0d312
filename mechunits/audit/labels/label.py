"""A unit that someone gave to a value, and how far it can be trusted."""

from typing import Literal, NamedTuple

from mechunits.audit.labels.unit_text import Written

Trust = Literal[
    "firm",
    "likely",  # if the value turns out to have another dimension, the label was misread
    "aside",  # "kNm to Nmm": it may be about the result, or about any part of the formula
]


class Label(NamedTuple):
    """`origin` says where it was found, for the register: "comment", "column header"."""

    written: Written
    origin: str
    trust: Trust = "firm"
