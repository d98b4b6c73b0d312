"""A mislabelled input is one finding; separate slips that share an input are not merged."""

import pytest

SPAN_IN_MM = "w = 10  # kN/m\nL = 6  # mm\nR = w * L / 2  # kN\nM = w * L**2 / 8  # kNm\n"


def test_mislabelled_input_is_reported_once_and_named(audit_code):
    ((site, fault),) = audit_code(SPAN_IN_MM).findings
    assert (site.line, fault.rule) == (3, "scale-mismatch")
    assert "line 4" in fault.message
    assert "L (line 2)" in fault.fix and "1000 times larger" in fault.fix


def test_mislabelled_cell_is_reported_once(audit_rows):
    rows = [
        ["Force", 20, "N"],
        ["Arm", 2, "m"],
        ["Area", 500, "mm2"],
        ["Moment", "=B1*B2", "kNm"],
        ["Stress", "=B1*1000/B3", "MPa"],
    ]
    ((site, fault),) = audit_rows(rows).findings
    assert site.cell == "Calc!B4"
    assert "Force (Calc!B1)" in fault.fix


@pytest.mark.parametrize(
    ("code", "lines"),
    [
        (SPAN_IN_MM + "half = L / 2  # mm", [3, 4]),  # the label is borne out
        ("b = 30  # mm\nh = 50  # mm\nA = b * h  # m2\nI = b * h**3 / 12  # m4", [3, 4]),
        ("M = 4  # kNm\nW = 5e4  # mm3\ns = M / W  # MPa\nt = 2 * M / W  # MPa", [3, 4]),
    ],
)
def test_separate_slips_stay_separate(faults, code, lines):
    assert faults(code) == [(line, "scale-mismatch") for line in lines]
