"""Columns, shafts and vessels, against values worked by hand and other parts of the library."""

from math import pi, sqrt, tan
from pathlib import Path

import numpy as np
import pytest

from mechunits import (
    MechunitsError,
    MechunitsWarning,
    Q,
    Stress,
    approx,
    buckling_load,
    effective_length,
    euler_load,
    hoop_stress,
    johnson_load,
    longitudinal_stress,
    run,
    shaft_diameter,
    shaft_stress,
    shaft_twist,
    sphere_stress,
    symbol,
    torsion_stress,
    tresca,
    vessel_thickness,
    von_mises,
)
from mechunits.formats.text import write_text
from mechunits.units import GPa, MPa, N, kN, m, mm
from mechunits.units.symbols import substitute

pytestmark = pytest.mark.filterwarnings("error")
E, SIGMA_Y, A, I = 200 * GPa, 250 * MPa, 1000 * mm**2, 4e5 * mm**4  # r = 20 mm
TRANSITION = 40 * pi * 20 * mm
M, T = 300 * N * m, 400 * N * m


def column(method, L_e):
    return method(E, I, L_e, A, SIGMA_Y)


def test_effective_lengths():
    assert effective_length(3 * m) == 3 * m
    assert effective_length(3 * m, "Free, fixed") == 6 * m
    assert effective_length(3 * m, 0.8) == approx(2.4 * m)
    root = pi / effective_length(1 * m, "fixed-pinned").m_as(m)
    assert tan(root) == pytest.approx(root) and 4 < root < 5


def test_a_slender_column_follows_euler_and_a_stocky_one_johnson():
    assert column(buckling_load, 3 * m) == approx("87.73 kN", rel=1e-4)
    assert column(buckling_load, TRANSITION / 2) == approx(7 / 8 * 250 * kN)


def test_the_two_curves_meet_at_half_the_squash_load():
    for method in (euler_load, johnson_load, buckling_load):
        assert column(method, TRANSITION) == approx(125 * kN)


@pytest.mark.parametrize(("criterion", "rule"), [("von Mises", von_mises), ("Tresca", tresca)])
def test_shaft_stress_is_the_criterion_at_the_surface(criterion, rule):
    W = pi * (40**4 - 30**4) / (32 * 40) * mm**3
    surface = Stress(sigma_x=M / W, tau_xy=T / (2 * W))
    assert shaft_stress(M, -T, 40 * mm, 30 * mm, criterion) == approx(rule(surface))


@pytest.mark.parametrize("ratio", [None, 0.6])
def test_the_diameter_found_is_stressed_to_the_limit(ratio):
    d = shaft_diameter(M, T, 80 * MPa, ratio)
    assert shaft_stress(M, T, d, ratio and ratio * d) == approx(80 * MPa)


def test_torsion_of_a_solid_shaft():
    assert torsion_stress(-T, 40 * mm) == approx("31.83 MPa", rel=1e-4)
    assert shaft_twist(-T, 2 * m, 80 * GPa, 40 * mm) == approx("-2.280 deg", rel=2e-4)


def test_vessel_stresses():
    vessel = 2 * MPa, 600 * mm, 10 * mm
    assert hoop_stress(*vessel) == approx(120 * MPa)
    assert longitudinal_stress(*vessel) == approx(60 * MPa)
    assert sphere_stress(*vessel) == approx(60 * MPa)
    assert vessel_thickness(2 * MPa, 600 * mm, 150 * MPa, eta=0.8) == approx(10 * mm)
    assert hoop_stress(2 * MPa, 600 * mm, Q(np.array([10, 20]), "mm"))[1] == approx(60 * MPa)


def test_symbols():
    L, d, t = symbol("L", m), symbol("d", mm), symbol("t", mm)
    assert substitute(column(euler_load, L), L=3 * m) == approx("87.73 kN", rel=1e-4)
    assert substitute(hoop_stress(2 * MPa, d, t), d=1 * m, t=8 * mm) == approx(250 * MPa)
    stress = substitute(shaft_stress(M, T, d, d / 2), d=40 * mm)
    assert stress == approx(sqrt(21e4) * N * m * 32 / (pi * 60000 * mm**3))


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: column(euler_load, 1 * m), "too stocky"),
        (lambda: column(johnson_load, 3 * m), "too slender"),
        (lambda: column(buckling_load, -3 * m), "L_e must be above zero"),
        (lambda: column(buckling_load, symbol("L", m)), "single numbers"),
        (lambda: effective_length(3 * m, "pinned-free"), "choose from"),
        (lambda: shaft_stress(M, T, 30 * mm, 40 * mm), "bore"),
        (lambda: shaft_stress(M, T, 30 * mm, criterion="Rankine"), "no criterion"),
        (lambda: shaft_diameter(M, 400 * N, 80 * MPa), "T must be a moment"),
        (lambda: hoop_stress(2 * MPa, 30 * mm, 10 * mm), "thick"),
        (lambda: vessel_thickness(50 * MPa, 1 * m, 100 * MPa), "thick"),
        (lambda: vessel_thickness(1 * MPa, 1 * m, 100 * MPa, eta=85), "over 1"),
    ],
)
def test_refused_outside_the_range(attempt, words):
    with pytest.raises(MechunitsError, match=words):
        attempt()


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: column(euler_load, 2 * m), "over half the yield"),
        (lambda: column(buckling_load, 5 * m), "over 200"),
        (lambda: euler_load(E, I, 3 * m), "Give A and sigma_y"),
        (lambda: torsion_stress(T, 100 * mm, 99 * mm), "may buckle"),
        (lambda: shaft_twist(T, 1 * m, 80 * GPa, 10 * mm), "yielded"),
        (lambda: hoop_stress(2 * MPa, 70 * mm, 10 * mm), "not thin"),
        (lambda: sphere_stress(-1 * MPa, 1 * m, 10 * mm), "external pressure"),
    ],
)
def test_warned_near_the_edge_of_the_range(attempt, words):
    with pytest.warns(MechunitsWarning, match=words):
        attempt()


@pytest.mark.parametrize(
    ("script", "name", "by_hand"),
    [
        ("column_buckling", "P_cr", "299.7 kN"),  # 1066.9 mm² · 355 MPa · (1 − (69.80/108.06)²/2)
        ("drive_shaft", "d_req", "40.23 mm"),  # (32 · 575.3 N·m/(π · 90 MPa))^⅓
        ("air_receiver", "t_req", "7.843 mm"),  # 1.6 · 500 mm/(0.85 · 120)
    ],
)
def test_sheets(script, name, by_hand):
    calc = run(Path(__file__).parents[3] / f"calcs/members/{script}.py")
    assert calc.ok and calc[name] == approx(by_hand, rel=3e-4)
    text = write_text(calc.document)
    assert "_check" not in text and "require_" not in text


def test_a_shaft_sheet_works_out_each_shared_step_once(sheet):
    text = sheet(
        """
        from mechunits import shaft_diameter, shaft_stress, torsion_stress
        M = 300 * N * m
        T = 400 * N * m
        d = shaft_diameter(M, T, 80 * MPa, criterion="Tresca")
        sigma = shaft_stress(M, T, d, criterion="Tresca")
        tau = torsion_stress(T, d)
        """
    )
    assert text.count("(300 N·m)²") == 1
    assert text.count("(39.93 mm)⁴") == 1
    assert "M_e · d" in text and "= 32 MPa" in text
