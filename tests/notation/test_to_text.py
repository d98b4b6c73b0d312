"""Maths on one line keeps its meaning, whole or broken into lines."""

import math
import random
import re

import pytest

from mechunits.notation import build
from mechunits.notation.breaking import break_lines
from mechunits.notation.names import name
from mechunits.notation.to_text import to_text
from mechunits.notation.tree import Bold, Fraction, Level, Node, Number, Root, Row, Units

a, b, c = map(name, "abc")
TWO = Number("2")
LOAD = Row((Number("8"), build.THIN, Units((("kN", 1), ("m", -1)))), Level.MEASURE)


@pytest.mark.parametrize(
    ("node", "text"),
    [
        (Fraction(build.add(a, b), build.multiply(TWO, c)), "(a + b)/(2 · c)"),
        (Fraction(a, Fraction(b, c)), "a/(b/c)"),
        (build.juxtapose(Fraction(a, b), c), "(a/b) c"),
        (build.add(Fraction(a, b), c), "a/b + c"),
        (Fraction(a, LOAD), "a/(8 kN/m)"),
        (build.power(name("L_2"), TWO), "L₂²"),
        (build.power(a, build.add(b, c)), "a^(b + c)"),
        (build.equation(name("sigma_x_Ed"), build.negate(a)), "σ_x,Ed = −a"),
        (Root(build.add(a, b), Number("3")), "∛(a + b)"),
        (Root(a, Number("5")), "a^(1/5)"),
        (Units((("W", 1), ("m", -2), ("K", -1))), "W/(m²·K)"),
        (Units((("s", -1),)), "s⁻¹"),
        (build.matrix([[a, b], [c, TWO]]), "[a, b; c, 2]"),
    ],
)
def test_brackets_and_scripts(node: Node, text: str) -> None:
    assert to_text(node) == text


def random_expression(rng: random.Random, depth: int) -> tuple[Node, float]:
    if depth == 0:
        number = rng.randint(2, 99)
        return Number(str(number)), number
    (x, p), (y, q) = random_expression(rng, depth - 1), random_expression(rng, rng.randrange(depth))
    choices = [
        (build.add(x, y), p + q),
        (build.subtract(x, y), p - q),
        (build.multiply(x, y), p * q),
        (build.negate(x), -p),
        (build.power(x, TWO), p**2),
    ]
    choices += [(build.divide(x, y), p / q)] * 2 if q else []
    choices += [(Root(x), math.sqrt(p))] if p > 0 else []
    return rng.choice(choices)


def evaluate(text: str) -> float:
    python = text.translate(str.maketrans("−·[]", "-*()")).replace("²", "**2").replace("^", "**")
    return eval(re.sub(r"√(\d+)", r"√(\1)", python).replace("√", "sqrt"), {"sqrt": math.sqrt})


@pytest.mark.parametrize("room", [1000, 12, 5])
def test_python_reads_the_same_value(room: float) -> None:
    rng = random.Random(room)
    for _ in range(200):
        node, value = random_expression(rng, 5)
        lines = break_lines(rng.choice([node, Bold(node)]), room).lines
        assert evaluate(" ".join(map(to_text, lines)).strip()) == pytest.approx(value)
