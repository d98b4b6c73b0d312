"""The sample working for S1, B4, B9, E1, E5 and E7, and the slips of the printed solutions."""

import pytest

from mechunits.homework.marking.marker import mark

SLIPS = {
    "titanium_yield": {1: "sign", 7: "missing-unit"},
    "loaded_overhang": {5: "value", 7: "dimension", 8: "sign"},
    "cantilever_by_unit_loads": {10: "sign", 11: "dimension", 12: "angle", 13: "scale"},
    "box_beam_on_a_spring": {4: "value", 5: "arithmetic"},
    "wing_box_shear": {1: "dimension", 3: "given", 4: "value"},
    "structures_quiz": {1: "value", 3: "value", 4: "value"},
}


def causes(result):
    return {line["line"]: line["cause"] for line in result["lines"] if line["verdict"] == "wrong"}


@pytest.mark.parametrize("problem", SLIPS)
def test_right_working_gets_full_credit(problem, examples, calc, check):
    status, result = check(next(examples.glob(f"{problem}_right.*")), "--key", calc(problem))
    assert (status, result["score"], result["missing"]) == (0, 1, [])
    assert {line["verdict"] for line in result["lines"]} == {"correct"}


@pytest.mark.parametrize("problem", ["titanium_yield", "loaded_overhang", "wing_box_shear"])
def test_right_working_needs_no_key(problem, examples, check):
    assert check(next(examples.glob(f"{problem}_right.*")))[0] == 0


@pytest.mark.parametrize("problem", SLIPS)
def test_slips_get_their_causes(problem, examples, calc, check):
    status, result = check(next(examples.glob(f"{problem}_slips.*")), "--key", calc(problem))
    assert (status, causes(result)) == (1, SLIPS[problem])


@pytest.mark.parametrize(
    ("working", "cause"),
    [
        ("k = 2000 N/mm\nX = -12615 N\nX/k = -5.84 mm", "arithmetic"),
        ("p = 0.01 N/mm\nb = 70 mm\nl = 2000 mm\nF = p*b*l/6 = 233.33 N", "dimension"),
        ("p = 0.01 MPa\na = 70 mm\nb = 100 mm\nl = 2000 mm\nF = p*b*l/6 = 233.33 N", "given"),
        ("EI = 7600 kN*m^2\nrotation = 140 kN*m^3/EI = 0.01842 rad", "dimension"),
        ("omega_2 = -40 kN*m^2\neta_2 = 1\nS = omega_2*eta_2 = 40 kN*m^2", "sign"),
    ],
)
def test_printed_slips_are_caught_with_no_key(working, cause):
    *earlier, last = mark(working, "printed").marks
    assert (last.verdict, last.cause) == ("wrong", cause)
    assert all(line.verdict == "correct" for line in earlier)
