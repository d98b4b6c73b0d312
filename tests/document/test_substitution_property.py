"""Read the printed substitution of random expressions back, and get the computed value."""

import json
import math
import random
import re

import pytest
from lark import Lark, Transformer, v_args

from mechunits import run
from mechunits.formats.render import render

# LaTeX as a person reads it, with no knowledge of how it was written.
GRAMMAR = r"""
?sum: product | "-" product -> neg | sum "+" product -> add | sum "-" product -> sub
?product: measure | product "\\cdot" measure -> mul
?measure: power | measure "\\times" power -> mul | measure "\\," unit -> mul
?unit: UNIT -> unit | unit "^" "{" sum "}" -> pow
?power: atom | atom "^" "{" sum "}" -> pow
?atom: NUMBER -> number | "\\left(" sum "\\right)" | "\\left|" sum "\\right|" -> abs
    | "\\frac" "{" sum "}" "{" sum "}" -> div | "\\sqrt" "{" sum "}" -> sqrt
UNIT: /\\mathrm\{(mm|cm|m)\}/
NUMBER: /\d+(\.\d+)?/
%ignore " "
"""
METRES = {"mm": 1e-3, "cm": 1e-2, "m": 1.0}


@v_args(inline=True)
class Value(Transformer):
    from operator import abs, add, mul, neg, pow, sub
    from operator import truediv as div

    number, sqrt = float, math.sqrt

    def unit(self, token):
        return METRES[re.search(r"\{(\w+)", token)[1]]


READER = Lark(GRAMMAR, start="sum", parser="lalr", transformer=Value())


def expression(chance, power, depth):
    """Random Python whose dimension is length to this power."""
    if depth == 0:
        leaf = {0: ["a", "b", "c", "2", "0.5"], 1: ["x", "y", "z", "(3 * cm)"]}
        if power in leaf:
            return chance.choice(leaf[power])
        step = 1 if power > 1 else -1
        return f"({expression(chance, power - step, 0)} {'*/'[step < 0]} {chance.choice('xyz')})"

    def part(of=power):
        return expression(chance, of, depth - chance.choice([1, 1, depth]))

    other = chance.choice([0, 1])
    forms = [
        lambda: f"({part()} + {part()})",
        lambda: f"({part()} - {part()})",
        lambda: f"({part(power - other)} * {part(other)})",
        lambda: f"({part(power + other)} / {part(other)})",
        lambda: f"(-{part()})",
        lambda: f"abs({part()})",
        lambda: f"sqrt(abs({part(2 * power)}))",
        lambda: f"({part(power // 2)} ** 2)" if power % 2 == 0 else part(),
    ]
    return chance.choice(forms)()


@pytest.mark.parametrize("seed", range(4))
def test_the_printed_numbers_give_the_computed_value(script, seed):
    chance = random.Random(seed)
    plain = {"a": 1.7, "b": -2.3, "c": 4e-2, "x": 2.5, "y": -0.34, "z": 0.071}
    known = {**plain, "cm": 0.01, "sqrt": math.sqrt}
    lines = ["a = 1.7; b = -2.3; c = 4e-2; x = 2.5 * m; y = -340 * mm; z = 7.1 * cm"]
    expected = {}
    while len(expected) < 100:
        code = expression(chance, chance.choice([0, 1, 2]), 4)
        try:
            value = eval(code, dict(known))
        except ZeroDivisionError:
            continue
        if 1e-6 < abs(value) < 1e6:
            expected[f"r{len(expected)}"] = value
            lines.append(f"r{len(expected) - 1} = {code}")
    report = json.loads(render(run(script("\n".join(lines))).document, "json"))
    steps = {step["name"]: step["substituted"] for step in report["steps"]}
    for name, value in expected.items():
        assert READER.parse(steps[name]) == pytest.approx(value, rel=1e-6), steps[name]
