"""The canvas, its lettering and the placing of labels."""

import random
from itertools import combinations
from xml.etree import ElementTree

import pytest

from mechunits.figures import loads, supports
from mechunits.figures.canvas import AROUND, Canvas, text_width
from mechunits.figures.dimensions import dimension
from mechunits.figures.geometry import DOWN, LEFT, RIGHT, UP, Box, heading
from mechunits.figures.lettering import runs_of
from mechunits.figures.ordinates import ordinate_diagram
from mechunits.figures.placement import Obstacles, Spot
from mechunits.notation import build
from mechunits.notation.names import name
from mechunits.notation.tree import Fraction, Root, Units

F, L = name("F"), name("L")


def texts(canvas):
    root = ElementTree.fromstring(canvas.figure().data)
    return ["".join(text.itertext()) for text in root if text.tag.endswith("text")]


@pytest.mark.parametrize(
    ("node", "line"),
    [
        (Fraction(build.juxtapose(name("3"), F, L), name("8")), "3FL/8"),
        (Fraction(build.add(F, F), build.juxtapose(name("2"), L)), "(F + F)/(2L)"),
        (build.juxtapose(Fraction(F, L), name("x")), "(F/L)x"),
        (build.juxtapose(Root(name("2")), L), "(√2)L"),
        (Units((("W", 1), ("m", -2), ("K", -1))), "W/(m2·K)"),
    ],
)
def test_maths_on_one_line_keeps_its_meaning(node, line):
    assert "".join(letters for letters, _ in runs_of(node)) == line


def test_text_stays_text():
    canvas = Canvas()
    canvas.text('<b>&amp;"\x00', 0)
    assert texts(canvas) == ['<b>&amp;" ']


def test_the_picture_holds_its_labels():
    canvas = Canvas()
    canvas.line(0, 100)
    canvas.label("a long label", 100, [RIGHT])
    assert canvas.bounds().right > 100 + text_width("a long label")


def test_crowded_labels_miss_each_other_and_the_lines():
    draw, obstacles, boxes = random.Random(3), Obstacles(), []
    obstacles.add_line(0, 300 + 60j, 1)
    for _ in range(20):
        at = draw.random() * (300 + 60j)
        boxes.append(obstacles.choose([Spot(at, side) for side in AROUND], 30 + 9j).box)
        obstacles.add_box(boxes[-1])
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    assert not any(box.is_crossed_by(0, 300 + 60j) for box in boxes)


@pytest.mark.parametrize("toward", [UP, LEFT, heading(-60)])
@pytest.mark.parametrize("support", [supports.pin, supports.roller, supports.spring])
def test_a_support_lies_toward_its_ground(support, toward):
    canvas = Canvas()
    support(canvas, 0, toward)
    assert (canvas.bounds().centre / toward).real > 5


def test_loads_and_dimensions_carry_their_labels():
    canvas = Canvas()
    loads.point_load(canvas, 0, DOWN, "P")
    loads.couple(canvas, 50, True, "M")
    loads.distributed_load(canvas, 60, 160, (5, 20), text="q1", end_text="q2")
    loads.distributed_load(canvas, 160, 260, direction=RIGHT, text="n")
    dimension(canvas, 0, 3, "a short one", 20 * DOWN)
    assert texts(canvas) == ["P", "M", "q1", "q2", "n", "a short one"]


def test_ordinates_are_positive_to_the_left_of_the_baseline():
    canvas = Canvas()
    ordinate_diagram(canvas, 0, 100j, [(0, 30), (1, 0)])
    assert canvas.bounds() == Box(-30, 0, 0, 100)
