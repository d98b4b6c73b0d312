"""Typeset display and `%%calc`, in a real kernel."""

import nbformat
import pytest
from nbclient import NotebookClient

CELLS = {
    "imports": "from mechunits import *\nfrom mechunits.units import MPa, kN, m, mm\nL = 4 * m",
    "quantity": "5 * kN * L",
    "section": "Rectangle(100 * mm, 200 * mm)",
    "beam": "beam = Beam(L, [Pin(0 * m), Roller(L)], [PointLoad(8 * kN, L / 2)])\nbeam",
    "method": "beam.diagrams()",
    "check": "check(100 * MPa, at_most=160 * MPa)",
    "calc": "%%calc\nq = 3 * kN / m\nM = q * L**2 / 8  # midspan",
    "after": "M.m_as('kN*m')",
    "error": "%%calc\nx = M + L",
}


@pytest.fixture(scope="module")
def outputs():
    notebook = nbformat.v4.new_notebook(
        cells=[nbformat.v4.new_code_cell(c) for c in CELLS.values()]
    )
    NotebookClient(notebook, timeout=120, allow_errors=True).execute()
    return {name: cell.outputs for name, cell in zip(CELLS, notebook.cells, strict=True)}


def test_objects_display_typeset_and_cells_as_hand_calculation(outputs):
    def shown(name, kind="text/html"):
        return outputs[name][0].data[kind]

    assert outputs["imports"] == []
    assert "20" in shown("quantity", "text/latex")
    assert all(
        "<svg" in shown(name) or "<img" in shown(name) for name in ("section", "beam", "method")
    )
    assert "0.625" in shown("check")
    assert "<mfrac>" in shown("calc") and "midspan" in shown("calc")
    assert float(shown("after", "text/plain")) == pytest.approx(6)
    (traceback,) = outputs["error"][0].traceback
    assert ":2: " in traceback and "adds a length to a moment" in traceback
