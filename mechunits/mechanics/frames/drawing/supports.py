"""Draw a structure's supports."""

from cmath import phase
from collections.abc import Sequence
from math import degrees

from mechunits.figures import supports
from mechunits.figures.geometry import DOWN, LEFT, RIGHT, UP, Point
from mechunits.figures.style import OUTLINE, WHITE
from mechunits.mechanics.frames.drawing.scene import Scene
from mechunits.mechanics.frames.naming import labelled
from mechunits.mechanics.frames.structure import Axis, Hold
from mechunits.mechanics.virtual_work.measures import displacement_of, has_symbols
from mechunits.mechanics.virtual_work.systems import LENGTH, NUMBER
from mechunits.notation.names import name
from mechunits.notation.values import value_node
from mechunits.units.registry import u

_WAYS = {Axis.X: (LEFT, RIGHT), Axis.Y: (DOWN, UP), Axis.TURN: (DOWN, LEFT, RIGHT, UP)}
_ANY_WAY = _WAYS[Axis.TURN]


def draw_supports(scene: Scene, holds: Sequence[Hold], with_values: bool = False) -> None:
    """A symbol for what each node's rigid holds add up to, and one for each spring."""
    for node in dict.fromkeys(hold.node for hold in holds):
        own = [hold for hold in holds if hold.node == node]
        rigid = {hold.axis for hold in own if hold.k is None}
        if scene.structure.straight and rigid >= {Axis.Y, Axis.TURN}:
            rigid.add(Axis.X)
        elif scene.structure.straight and Axis.Y not in rigid:
            rigid.discard(Axis.X)
        turn = scene.turn(own[0])
        way = _rigid(scene, node, rigid, turn) if rigid else DOWN
        if with_values and own[0].incline:
            _slope(scene, node, way, turn)
        for hold in own:
            if hold.k:
                _spring(scene, hold, with_values)
            if with_values and hold.movement != 0:
                _movement(scene, hold, way)


def _rigid(scene: Scene, node: str, axes: set[Axis], turn: Point) -> Point:
    at, slides = scene.nodes[node], sorted(axes - {Axis.TURN})
    if not slides:
        scene.canvas.polygon([at + 4 * (1 + 1j) * 1j**n for n in range(4)], OUTLINE, WHITE)
        return DOWN
    clamps, holds_both = Axis.TURN in axes, len(slides) == 2
    ways = _ANY_WAY if holds_both else _WAYS[slides[0]]
    way = scene.claim(node, [turn * way for way in ways], not clamps)
    clamping = supports.fixed if holds_both else supports.slider
    turning = supports.pin if holds_both else supports.roller
    (clamping if clamps else turning)(scene.canvas, at, way)
    return way


def _slope(scene: Scene, node: str, way: Point, turn: Point) -> None:
    incline = next(hold.incline for _, hold in scene.structure.holds_at(node) if hold.incline)
    if not any(map(has_symbols, incline)):
        text = ("incline ", value_node(abs(degrees(phase(turn))) * u.deg))
        below = scene.nodes[node] + (supports.SUPPORT_DEPTH + 4) * way
        scene.canvas.label(text, below, (way, DOWN))


def _spring(scene: Scene, hold: Hold, with_values: bool) -> None:
    at, turns = scene.nodes[hold.node], hold.axis is Axis.TURN
    way = scene.claim(hold.node, [scene.turn(hold) * way for way in _WAYS[hold.axis]])
    (supports.rotational_spring if turns else supports.spring)(scene.canvas, at, way)
    if with_values and hold.k:
        text = labelled(hold.k, name("k_theta" if turns else "k"))
        scene.canvas.label(text, at + (22 if turns else 31) * way, (way, way * 1j, way * -1j))


def _movement(scene: Scene, hold: Hold, way: Point) -> None:
    backwards = scene.structure.arithmetic.example(hold.movement) < 0
    powers = NUMBER if hold.axis is Axis.TURN else LENGTH
    size = value_node(displacement_of(-hold.movement if backwards else hold.movement, powers))
    text = ("moved ", size, f" {hold.senses[backwards]}")
    scene.canvas.label(text, scene.nodes[hold.node] + supports.SUPPORT_DEPTH * way, (way, DOWN, UP))
