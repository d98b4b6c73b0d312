"""What sections print."""

from xml.etree import ElementTree

import pytest

from mechunits import BuiltUp, Channel, Circle, Polygon, Rectangle, TSection, Tube, profile, symbol
from mechunits.document.blocks import Step, Table
from mechunits.document.recorder import collected
from mechunits.formats.wording import plain
from mechunits.notation.to_text import to_text
from mechunits.units import mm

t = symbol("t", mm)
SECTIONS = [
    Rectangle(20 * mm, 50 * mm),
    Tube(50 * mm, 2 * mm),
    Channel(h=200 * mm, b=75 * mm, t_w=8 * mm, t_f=12 * mm),
    TSection(h=6 * t, b=5 * t, t_w=t, t_f=t),
    Polygon([(0 * mm, 0 * mm), (30 * mm, 0 * mm), (0 * mm, 40 * mm)]),
    BuiltUp({"<bar>": Rectangle(90 * mm, 60 * mm).at()}, [Circle(20 * mm).at(20 * mm, 9 * mm)]),
    profile("S12x35"),
    profile("22a"),
]


@pytest.mark.parametrize("section", SECTIONS, ids=lambda section: type(section).__name__)
def test_each_section_is_drawn_and_worked(section):
    assert "C" in "".join(ElementTree.fromstring(section._sheet_()[0].data).itertext())
    steps = [block for block in section.properties().blocks if isinstance(block, Step)]
    assert any(step.value is section.Z_y for step in steps)


def test_working_prints_once_with_its_parallel_axis_table():
    tee = TSection(h=60 * mm, b=50 * mm, t_w=10 * mm, t_f=10 * mm)
    with collected() as blocks:
        assert tee.I_x is tee.I_x
    (table,) = (block for block in blocks if isinstance(block, Table))
    assert [plain(cell) for cell in table.rows[0][:4]] == ["1  flange", "50 × 10", "500", "55"]
    symbols = [to_text(block.symbol) for block in blocks if isinstance(block, Step)]
    assert len(symbols) == len(set(symbols)) == 3
    assert blocks[-1].value.m_as(mm**4) == pytest.approx(1e6 / 3)
