"""Each kind of mistake, planted in right working with random data, comes back as its cause."""

import math
import random

import pytest

from mechunits.homework.answers.key import Key
from mechunits.homework.marking.marker import mark

SEEDS = range(6)
STYLES = (
    "{name} = {formula} = {result}",
    "- so {name}={formula}≈{result} (as required)",
    "{name} = {formula}\n  = {result}",
)
# The name that is spoilt, and its result as written, from the right number and its unit.
PLANTS = {
    "dimension": ("sigma", lambda value, unit, _: f"{value:.4g} N/mm"),
    "missing-unit": ("A", lambda value, unit, _: f"{value:.4g}"),
    "sign": ("F", lambda value, unit, _: f"{-value:.4g} {unit}"),
    "scale": ("delta", lambda value, unit, _: f"{value:.4g} m"),
    "angle": ("F", lambda value, unit, data: f"{data['weight'] * math.cos(data['alpha']):.4g} N"),
    "factor": ("A", lambda value, unit, _: f"{4 * value:.4g} {unit}"),
    "given": ("A", lambda value, unit, _: f"{math.pi * 33**2 / 4:.4g} {unit}"),
    "rounding": ("F", lambda value, unit, _: f"{float(f'{value:.1g}'):.0f} {unit}"),
    "arithmetic": ("sigma", lambda value, unit, _: f"{1.23 * value:.4g} {unit}"),
}


def problem(seed):
    """The givens, and the steps as (name, formula, value, unit), worked out in plain Python."""
    draw = random.Random(seed)
    alpha, d = draw.choice([20, 35, 40, 50]), draw.choice([12, 14, 19, 21, 26])
    force = draw.choice([2, 3, 4]) * 1000 * draw.uniform(1.06, 1.1)
    mass = round(force / 9.81 / math.cos(math.radians(alpha)))
    force, area = mass * 9.81 * math.cos(math.radians(alpha)), math.pi * d**2 / 4
    steps = [
        ("F", "mass*g*cos(alpha)", force, "N"),
        ("A", "π d²/4", area, "mm²"),
        ("sigma", "F/A", force / area, "MPa"),
        ("delta", "sigma·L_0/E", force / area * 3000 / 200e3, "mm"),
    ]
    givens = {"mass": f"{mass} kg", "d": f"{d} mm", "alpha": f"{alpha} deg"}
    return givens, steps, {"weight": mass * 9.81, "alpha": alpha}, draw.choice(STYLES)


def marked(seed, rod, with_key, cause=None):
    givens, steps, data, style = problem(seed)
    target, spoil = PLANTS[cause] if cause else (None, None)
    lines = [f"{name} = {text}" for name, text in givens.items()]
    lines.append("g = 9.81 m/s², c = 33 mm, L_0 = 3 m, E = 200 GPa")
    for name, formula, value, unit in steps:
        result = spoil(value, unit, data) if name == target else f"{value:.4g} {unit}"
        lines.append(style.format(name=name, formula=formula, result=result))
    return mark("\n".join(lines), "planted", Key(rod, givens) if with_key else None)


@pytest.mark.parametrize("with_key", [False, True])
def test_untouched_working_raises_no_alarm(rod, with_key):
    for seed in SEEDS:
        marking = marked(seed, rod, with_key)
        assert {m.verdict for m in marking.marks} == {"correct"}
        assert marking.score == 1


@pytest.mark.parametrize("with_key", [False, True])
@pytest.mark.parametrize("cause", PLANTS)
def test_a_planted_mistake_is_the_first_found(rod, cause, with_key):
    for seed in SEEDS:
        first = marked(seed, rod, with_key, cause).first_mistake
        assert first and (first.name, first.cause) == (PLANTS[cause][0], cause), seed
