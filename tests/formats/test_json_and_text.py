"""The formats that programs and terminals read."""

import json
import re
from types import SimpleNamespace
from typing import Any

import numpy as np
import pint
import pytest

from mechunits.document.blocks import Verdict
from mechunits.document.document import Document
from mechunits.formats.render import render
from mechunits.formats.text import write_text
from mechunits.units import kN, m, mm
from mechunits.units.reading import Q
from mechunits.units.symbols import symbol
from tests.formats.specimens import TWO, long_sum, ordinary, von_mises


def report(document: Document) -> Any:
    return json.loads(render(document, "json"), parse_constant=pytest.fail)


def values(**named: Any) -> Any:
    return report(Document("Title", (), values=named))["values"]


def test_stock_pint_reads_the_units() -> None:
    stock = pint.UnitRegistry()
    found = values(M=Q("30 kNm"), xs=[1 * m, 500 * mm], K=np.eye(2) * kN / m)
    read = {name: stock.Quantity(entry["value"], entry["unit"]) for name, entry in found.items()}
    assert read["M"].m_as("N*m") == pytest.approx(30e3)
    assert read["xs"].m_as("m") == pytest.approx([1, 0.5])
    assert read["K"].m_as("N/m").tolist() == [[1000, 0], [0, 1000]]


def test_values_without_units() -> None:
    profile = SimpleNamespace(name="IPE 300")
    found = values(n=np.int64(3), ok=np.True_, word="a", bad=float("nan"), shape=profile, f=len)
    assert {name: entry["value"] for name, entry in found.items()} == {
        "n": 3,
        "ok": True,
        "word": "a",
        "bad": None,
        "shape": "IPE 300",
    }
    assert {entry["unit"] for entry in found.values()} == {""}


def test_a_symbolic_value_is_a_string() -> None:
    assert values(R=symbol("F", kN) / 2)["R"]["value"] == "F/2"


def test_a_list_of_unlike_quantities_has_a_unit_for_each() -> None:
    assert [item["value"] for item in values(pair=(2 * kN, 3 * m))["pair"]["value"]] == [2, 3]


def test_steps_include_the_givens_but_not_the_answers() -> None:
    steps = report(ordinary())["steps"]
    assert [step["name"] for step in steps] == ["q_0", "L_1", "f_c_prime", "h_c", "Ж_расч", "sigma"]
    assert steps[1]["formula"] == steps[1]["substituted"] == steps[1]["result"]
    assert "58.4" in steps[-1]["substituted"]


def test_checks() -> None:
    checks = (Verdict("", TWO, np.False_, float("inf")), Verdict(("at ", TWO), TWO, True, 0.5))
    found = report(Document("Title", checks))["checks"]
    assert [(c["label"], c["ok"], c["utilisation"]) for c in found] == [
        ("2", False, None),
        ("at 2", True, 0.5),
    ]


def test_text_shows_the_working() -> None:
    assert "σ = |M_max|/W_x = |−8 kN·m|/(58.4 cm³) = 137.0 MPa" in write_text(ordinary())


def test_text_keeps_to_its_width() -> None:
    document = Document("Title", (von_mises(), Verdict("sum", long_sum(), True, 0.5)))
    assert max(map(len, write_text(document, width=60).splitlines())) <= 60


def test_colour_adds_nothing_but_colour() -> None:
    coloured = write_text(ordinary(), colour=True)
    assert "\x1b[32m✓ OK" in coloured
    assert re.sub("\x1b[^m]*m", "", coloured) == write_text(ordinary())


def test_markdown_has_maths_and_its_figures() -> None:
    source = render(ordinary(), "md").decode()
    assert "$$\n\\sigma = \\frac{" in source
    assert source.count("](data:image/") == 3
