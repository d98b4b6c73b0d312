"""A published value beside ours."""

import json
from pathlib import Path
from typing import NamedTuple

from mechunits import Q


class Comparison(NamedTuple):
    """With no `rtol`, ours must agree to within one in the last digit published."""

    case: str
    what: str
    published: str
    ours: object
    rtol: float | None = None

    @property
    def numbers(self):
        """The published number, and ours in the same unit."""
        published = Q(self.published)
        return published.magnitude, Q(self.ours).m_as(published.units)

    @property
    def tolerance(self):
        if self.rtol is not None:
            return self.rtol * abs(self.numbers[0])
        digits, _, exponent = self.published.split()[0].partition("e")
        return 10.0 ** (int(exponent or 0) - len(digits.partition(".")[2]))


def cases_in(file):
    """The cases of a data file; each names its source."""
    return json.loads(Path(__file__).with_name(file).read_text("utf-8"))["cases"]
