"""Shapes of flat plates, without fillets. Each has its bottom left corner at the origin."""

from collections.abc import Iterable
from dataclasses import dataclass

from mechunits.mechanics.sections.parts import Part, plate
from mechunits.mechanics.sections.properties import Numbers, Rule
from mechunits.mechanics.sections.scalars import Scalar
from mechunits.mechanics.sections.shape import (
    DOUBLY_SYMMETRIC,
    IN_A_BOX,
    SYMMETRIC_ABOUT_X,
    SYMMETRIC_ABOUT_Y,
    Shape,
)
from mechunits.units.kinds import Length


def _web_height(s: Numbers) -> Scalar:
    return s.h - 2 * s.t_f


def _flanges_plastic(s: Numbers) -> Scalar:
    return s.b * s.t_f * (s.h - s.t_f)


_TWO_FLANGES_AND_A_WEB: dict[str, Rule] = {
    "A": lambda s: 2 * s.b * s.t_f + s.t_w * _web_height(s),
    "Z_x": lambda s: _flanges_plastic(s) + s.t_w * _web_height(s) ** 2 / 4,
    "Q_x": lambda s: _flanges_plastic(s) / 2 + s.t_w * _web_height(s) ** 2 / 8,
    "t_x": lambda s: s.t_w,
}


@dataclass(frozen=True)
class _Plated(Shape):
    h: Length
    b: Length
    t_w: Length
    t_f: Length

    _flanges = 2
    _webs = 1

    def _margins(self, s: Numbers) -> Iterable[tuple[str, Scalar]]:
        flanges, webs = ("2 " if count == 2 else "" for count in (self._flanges, self._webs))
        yield f"h greater than {flanges}t_f", s.h - self._flanges * s.t_f
        yield f"b greater than {webs}t_w", s.b - self._webs * s.t_w

    def _between_flanges(self, webs: dict[str, Scalar]) -> tuple[Part, ...]:
        """Two flanges, and between them each web with its left face where given."""
        s = Numbers(self)
        return (
            plate("top flange", 0, s.h - s.t_f, s.b, s.t_f),
            *(plate(label, left, s.t_f, s.t_w, _web_height(s)) for label, left in webs.items()),
            plate("bottom flange", 0, 0, s.b, s.t_f),
        )


class ISection(_Plated):
    """h deep and b wide, with a web t_w thick and flanges t_f thick."""

    _noun = "I-section"
    _rules = {
        **DOUBLY_SYMMETRIC,
        **_TWO_FLANGES_AND_A_WEB,
        "Z_y": lambda s: s.t_f * s.b**2 / 2 + _web_height(s) * s.t_w**2 / 4,
    }

    def _make_parts(self) -> tuple[Part, ...]:
        return self._between_flanges({"web": (self._si("b") - self._si("t_w")) / 2})


class Channel(_Plated):
    """h deep and b wide, with its web, t_w thick, on the left and flanges t_f thick."""

    _noun = "channel"
    _rules = {
        **IN_A_BOX,
        **SYMMETRIC_ABOUT_X,
        **_TWO_FLANGES_AND_A_WEB,
        **dict.fromkeys(("W_y", "W_right"), lambda s: s.I_y / (s.b - s.x_c)),
        "W_left": lambda s: s.I_y / s.x_c,
    }

    def _make_parts(self) -> tuple[Part, ...]:
        return self._between_flanges({"web": 0})


class BoxSection(_Plated):
    """h deep and b wide outside, with two webs t_w thick and two flanges t_f thick."""

    _noun = "box section"
    _webs = 2
    _rules = DOUBLY_SYMMETRIC | {
        "A": lambda s: 2 * s.b * s.t_f + 2 * s.t_w * _web_height(s),
        "Z_x": lambda s: _flanges_plastic(s) + s.t_w * _web_height(s) ** 2 / 2,
        "Z_y": lambda s: s.t_f * s.b**2 / 2 + _web_height(s) * s.t_w * (s.b - s.t_w),
        "Q_x": lambda s: _flanges_plastic(s) / 2 + s.t_w * _web_height(s) ** 2 / 4,
        "t_x": lambda s: 2 * s.t_w,
    }

    def _make_parts(self) -> tuple[Part, ...]:
        return self._between_flanges({"left web": 0, "right web": self._si("b") - self._si("t_w")})


class TSection(_Plated):
    """h deep overall, with a flange b by t_f on top of a web t_w thick."""

    _noun = "T-section"
    _flanges = 1
    _rules = {
        **IN_A_BOX,
        **SYMMETRIC_ABOUT_Y,
        "A": lambda s: s.b * s.t_f + s.t_w * (s.h - s.t_f),
        **dict.fromkeys(("W_x", "W_bottom"), lambda s: s.I_x / s.y_c),
        "W_top": lambda s: s.I_x / (s.h - s.y_c),
        "Z_y": lambda s: s.t_f * s.b**2 / 4 + (s.h - s.t_f) * s.t_w**2 / 4,
    }

    def _make_parts(self) -> tuple[Part, ...]:
        s = Numbers(self)
        web = plate("web", (s.b - s.t_w) / 2, 0, s.t_w, s.h - s.t_f)
        return plate("flange", 0, s.h - s.t_f, s.b, s.t_f), web
