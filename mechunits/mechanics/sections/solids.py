"""Rectangles, circles and tubes."""

from collections.abc import Iterable
from dataclasses import dataclass

from mechunits.mechanics.sections.parts import Part, plate, round_bar
from mechunits.mechanics.sections.properties import Numbers, Rule
from mechunits.mechanics.sections.scalars import Scalar
from mechunits.mechanics.sections.shape import DOUBLY_SYMMETRIC, Shape
from mechunits.units.kinds import Length

_MODULI = ("W_x", "W_y", "W_top", "W_bottom", "W_left", "W_right")
_ROUND: dict[str, Rule] = {
    **dict.fromkeys(("x_c", "y_c", "x_p", "y_p", "I_xy"), lambda s: 0),
    **dict.fromkeys(("y_top", "x_right"), lambda s: s.d / 2),
    **dict.fromkeys(("y_bottom", "x_left"), lambda s: -(s.d / 2)),
}


@dataclass(frozen=True)
class Rectangle(Shape):
    """b wide and h high, with its bottom left corner at the origin."""

    b: Length
    h: Length

    _noun = "rectangle"
    _rules = DOUBLY_SYMMETRIC | {
        "A": lambda s: s.b * s.h,
        "I_x": lambda s: s.b * s.h**3 / 12,
        "I_y": lambda s: s.h * s.b**3 / 12,
        "W_x": lambda s: s.b * s.h**2 / 6,
        "W_y": lambda s: s.h * s.b**2 / 6,
        "Z_x": lambda s: s.b * s.h**2 / 4,
        "Z_y": lambda s: s.h * s.b**2 / 4,
        "Q_x": lambda s: s.b * s.h**2 / 8,
        "Q_y": lambda s: s.h * s.b**2 / 8,
        "t_x": lambda s: s.b,
        "t_y": lambda s: s.h,
    }

    def _make_parts(self) -> tuple[Part, ...]:
        s = Numbers(self)
        return (plate("rectangle", 0, 0, s.b, s.h),)


@dataclass(frozen=True)
class Circle(Shape):
    """A solid round bar of diameter d, about the origin."""

    d: Length

    _noun = "circle"
    _rules = _ROUND | {
        "A": lambda s: s.pi * s.d**2 / 4,
        **dict.fromkeys(("I_x", "I_y"), lambda s: s.pi * s.d**4 / 64),
        **dict.fromkeys(_MODULI, lambda s: s.pi * s.d**3 / 32),
        **dict.fromkeys(("Z_x", "Z_y"), lambda s: s.d**3 / 6),
        **dict.fromkeys(("Q_x", "Q_y"), lambda s: s.d**3 / 12),
        **dict.fromkeys(("t_x", "t_y"), lambda s: s.d),
        "J": lambda s: s.pi * s.d**4 / 32,
    }

    def _make_parts(self) -> tuple[Part, ...]:
        return (round_bar("circle", self._si("d")),)


def _less_bore(s: Numbers, power: int) -> Scalar:
    return s.d**power - (s.d - 2 * s.t) ** power


@dataclass(frozen=True)
class Tube(Shape):
    """A round tube of outside diameter d and wall thickness t, about the origin."""

    d: Length
    t: Length

    _noun = "tube"
    _rules = _ROUND | {
        "A": lambda s: s.pi * s.t * (s.d - s.t),
        **dict.fromkeys(("I_x", "I_y"), lambda s: s.pi * _less_bore(s, 4) / 64),
        **dict.fromkeys(("W_x", "W_top", "W_bottom"), lambda s: 2 * s.I_x / s.d),
        **dict.fromkeys(("W_y", "W_left", "W_right"), lambda s: 2 * s.I_y / s.d),
        **dict.fromkeys(("Z_x", "Z_y"), lambda s: _less_bore(s, 3) / 6),
        **dict.fromkeys(("Q_x", "Q_y"), lambda s: _less_bore(s, 3) / 12),
        **dict.fromkeys(("t_x", "t_y"), lambda s: 2 * s.t),
        "J": lambda s: s.pi * _less_bore(s, 4) / 32,
    }

    def _margins(self, s: Numbers) -> Iterable[tuple[str, Scalar]]:
        yield "a wall thickness t less than half its outside diameter d", s.d - 2 * s.t

    def _make_parts(self) -> tuple[Part, ...]:
        s = Numbers(self)
        return round_bar("tube", s.d), round_bar("bore", s.d - 2 * s.t).removed()
