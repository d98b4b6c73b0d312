"""What the figures say, and that their labels keep apart."""

import subprocess
import sys
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import pytest

from mechunits import Beam, Fixed, LineLoad, Pin, PointLoad, Roller, symbol
from mechunits.document.blocks import Figure, Values
from mechunits.figures.canvas import Canvas
from mechunits.units import kN, m
from mechunits.units.display import Style, use_style
from tests.mechanics.beams.random_beams import random_beam

OVERHANG = Beam(6 * m, [Pin(0 * m), Roller(4 * m)], [LineLoad(4 * kN / m, 4 * m, 6 * m)])


def labels(make):
    """Each label of a working's figure, with its height on the page."""
    with use_style(Style()) as style:
        style.notice(1 * kN)
        (figure,) = (block for block in make().blocks if isinstance(block, Figure))
    texts = ElementTree.fromstring(figure.data).findall("{*}text")
    return {"".join(t.itertext()): -float(t.get("transform").split()[1].rstrip(")")) for t in texts}


def test_key_values_are_labelled():
    assert {"A", "B", "V (kN)", "−2", "8", "M (kN·m)", "−8"} <= labels(OVERHANG.diagrams).keys()


def test_hogging_is_drawn_on_top_on_the_tension_side():
    usual = labels(lambda: OVERHANG.diagrams("moment"))
    flipped = labels(lambda: OVERHANG.diagrams("moment", tension_side=True))
    assert usual["−8"] < usual["M (kN·m)"]
    assert flipped["−8"] > flipped["M (kN·m)"]


def test_a_symbolic_beam_is_labelled_in_symbols():
    q, L = symbol("q", kN / m), symbol("L", m)
    beam = Beam(L, [Fixed(0 * m), Roller(L)], [LineLoad(q, 0 * m, L)])
    assert {"5qL/8", "−qL2/8", "9qL2/128", "x = L/4"} <= labels(beam.diagrams).keys()


def test_long_formulas_are_listed_under_the_figure():
    q, F, a, b = symbol("q", kN / m), symbol("F", kN), symbol("a", m), symbol("b", m)
    loads = [LineLoad(q, 0 * m, a + b), PointLoad(F, a)]
    beam = Beam(a + b, [Fixed(0 * m)], loads, EI=symbol("EI", kN * m**2))
    assert isinstance(beam.diagrams("deflection").blocks[-1], Values)


@pytest.mark.parametrize("seed", range(20))
def test_no_two_labels_overlap(seed, monkeypatch):
    boxes, keep_clear = [], Canvas.keep_clear

    def recording(canvas, box):
        boxes.append(box)
        keep_clear(canvas, box)

    monkeypatch.setattr(Canvas, "keep_clear", recording)
    random_beam(seed).diagrams(free_body=True)
    assert len(boxes) > 10
    assert not any(a.grown(-0.5).overlaps(b) for a, b in combinations(boxes, 2))


def test_numeric_working_never_imports_sympy():
    script = (
        "import sys; from tests.mechanics.beams.random_beams import random_beam\n"
        "for b in map(random_beam, range(4)):\n"
        "    b.diagrams(), b.method_of_sections(), b.singularity_functions(True)\n"
        "    b.mohr_integral(b.length), b.vereshchagin(b.length)\n"
        "assert 'sympy' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script], check=True, cwd=Path(__file__).parents[3])
