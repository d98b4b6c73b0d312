"""A stress element, with each component drawn the way it acts."""

from mechunits.document.blocks import Figure
from mechunits.document.recorder import shown
from mechunits.errors import ModelError
from mechunits.figures.arrows import arrow
from mechunits.figures.canvas import Canvas
from mechunits.figures.geometry import RIGHT, UP, Point, heading, unit
from mechunits.figures.placement import Spot
from mechunits.figures.style import BLUE, GREY, GREY_TINT, LOAD, OUTLINE, RED, THIN, WHITE, Pen
from mechunits.mechanics.stress.state import PLACES, Stress
from mechunits.notation import build
from mechunits.notation.names import name

_HALF = 30.0
_NORMAL_LENGTH = 26.0
_WAYS = (RIGHT, UP, 0.55 * heading(220))  # x, y and z on the page
_SHEAR = Pen(BLUE, 0.9)


def draw_element(stress: Stress) -> Figure:
    """A square for plane stress, and otherwise a cube with its three near faces loaded."""
    if stress._is_array:
        raise ModelError("an element is drawn for one state of stress, not for an array")
    canvas, is_plane = Canvas(), stress._is_plane
    _body(canvas, is_plane)
    for key, (i, j) in PLACES.items():
        if not stress._is_zero(key):
            (_normal if i == j else _shear)(canvas, stress, key, is_plane)
    corner = complex(canvas.bounds().left - 30, -_HALF)
    for axis, way in zip("xy" if is_plane else "xyz", _WAYS, strict=False):
        arrow(canvas, corner, corner + 18 * unit(way), THIN._replace(colour=GREY), head=4)
        canvas.text(name(axis), corner + 18 * unit(way), way, GREY)
    return canvas.figure("The stress element. Arrows show the way each stress acts.")


def _body(canvas: Canvas, is_plane: bool) -> None:
    x, y, z = (_half(is_plane) * way for way in _WAYS)
    faces = [(0j, x, y)] if is_plane else [(x, y, z), (y, z, x), (z, x, y)]
    for centre, u, v in faces:
        corners = [centre + u + v, centre - u + v, centre - u - v, centre + u - v]
        canvas.polygon(corners, OUTLINE, WHITE if centre == z else GREY_TINT)


def _half(is_plane: bool) -> float:
    return _HALF if is_plane else 1.3 * _HALF


def _sense(stress: Stress, key: str) -> int:
    number = getattr(stress, key).magnitude
    is_negative = number.is_negative if hasattr(number, "is_negative") else number < 0
    return -1 if is_negative else 1


def _label(canvas: Canvas, stress: Stress, key: str, spots: list[Spot], colour: str) -> None:
    canvas.label_among(build.equation(name(key), shown(getattr(stress, key))), spots, colour)


def _normal(canvas: Canvas, stress: Stress, key: str, is_plane: bool) -> None:
    way = _WAYS[PLACES[key][0]]
    for side in (-1, 1) if is_plane else (1,):
        near = side * way * (_half(is_plane) + (8 if is_plane else 0))
        far = near + side * unit(way) * (_NORMAL_LENGTH if is_plane else 1.7 * _NORMAL_LENGTH)
        tail, tip = (near, far) if _sense(stress, key) > 0 else (far, near)
        arrow(canvas, tail, tip, LOAD)
    _label(canvas, stress, key, [Spot(far, way), Spot(far, way * (1 - 1j))], RED)


def _shear(canvas: Canvas, stress: Stress, key: str, is_plane: bool) -> None:
    ends: list[tuple[Point, Point]] = []
    for face, along in (PLACES[key], PLACES[key][::-1]):
        for side in (1, -1) if is_plane else (1,):
            centre = side * _WAYS[face] * (_half(is_plane) + (4 if is_plane else 0))
            half = side * _sense(stress, key) * 0.7 * _half(is_plane) * _WAYS[along]
            arrow(canvas, centre - half, centre + half, _SHEAR, head=5)
            ends += [(centre + sign * half, _WAYS[face]) for sign in (1, -1) if side == 1]
    spots = [
        Spot(end, outward + turn)
        for end, outward in ends
        for turn in (0, UP, -UP)
        if outward + turn
    ]
    _label(canvas, stress, key, spots, BLUE)
