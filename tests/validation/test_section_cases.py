"""Section properties against published values; each case in sections.json names its source."""

import json
from pathlib import Path

import pytest

from mechunits import Polygon, Q

CASES = json.loads(Path(__file__).with_name("sections.json").read_text(encoding="utf-8"))["cases"]
ATTRIBUTES = {
    "A": "A", "cx": "x_c", "cy": "y_c", "Ix": "I_x", "Iy": "I_y", "Ixy": "I_xy", "I1": "I_1",
    "I2": "I_2", "Wx_top": "W_top", "Wy_right": "W_right", "Zx": "Z_x", "Zy": "Z_y",
}  # fmt: skip
NOT_PROVIDED = {"J", "sc_x", "sc_y"}  # of a solid shape, these need a warping analysis


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        pytest.param(case, expected, id=f"{case['id']}-{expected['what']}")
        for case in CASES
        for expected in case["expect"]
        if expected["what"] not in NOT_PROVIDED
    ],
)
def test_published_value(case, expected):
    points = [(Q(x, case["unit"]), Q(y, case["unit"])) for x, y in case["geometry"]["points"]]
    value = Q(expected["value"])
    found = getattr(Polygon(points), ATTRIBUTES[expected["what"]])
    assert found.m_as(value.units) == pytest.approx(value.magnitude, rel=expected["rtol"])
