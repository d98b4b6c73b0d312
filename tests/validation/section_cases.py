"""Section properties against published values; each case in sections.json names its source."""

from mechunits import Polygon, Q
from tests.validation.comparison import Comparison, cases_in

ATTRIBUTES = {
    "A": "A", "cx": "x_c", "cy": "y_c", "Ix": "I_x", "Iy": "I_y", "Ixy": "I_xy", "I1": "I_1",
    "I2": "I_2", "Wx_top": "W_top", "Wy_right": "W_right", "Zx": "Z_x", "Zy": "Z_y",
}  # fmt: skip
NOT_PROVIDED = {"J", "sc_x", "sc_y"}  # of a solid shape, these need a warping analysis


def comparisons():
    for case in cases_in("sections.json"):
        unit = case["unit"]
        shape = Polygon([(Q(x, unit), Q(y, unit)) for x, y in case["geometry"]["points"]])
        for expected in (e for e in case["expect"] if e["what"] not in NOT_PROVIDED):
            what = ATTRIBUTES[expected["what"]]
            ours = getattr(shape, what)
            yield Comparison(case["id"], what, expected["value"], ours, expected["rtol"])
