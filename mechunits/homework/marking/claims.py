"""What a chain claims about a name, and what the key finds of it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from mechunits.homework.answers.expected import Expected
from mechunits.homework.arithmetic.scope import Span
from mechunits.homework.reading.syntax import Expr
from mechunits.homework.steps.chains import Subject
from mechunits.homework.steps.directions import Direction
from mechunits.homework.steps.judging import Judgement
from mechunits.homework.steps.links import Side


class Claim(NamedTuple):
    """A subject with the sides that give its value, at a place or on a stretch if it varies."""

    subject: Subject
    sides: Sequence[Side]
    parameter: str | None
    at: Expr | None
    span: Span | None
    direction: Direction | None
    slip: int | None  # the line of an earlier mistake that it rests on


class Finding(NamedTuple):
    """`answered` is whether it is a whole answer or, for a function, at which places it is."""

    judgement: Judgement
    entry: Expected
    answered: Any = False
