"""Bending and shear stresses, and the sizes that they call for."""

import math

import numpy as np
import pytest

from mechunits import (
    BuiltUp,
    Circle,
    ISection,
    MechunitsError,
    Polygon,
    Rectangle,
    TSection,
    allowable_moment,
    bending_stress,
    profile,
    required_depth,
    required_diameter,
    required_modulus,
    required_width,
    shear_stress,
    symbol,
)  # fmt: skip
from mechunits.units import MPa, cm, kN, m, mm
from mechunits.units.symbols import substitute

M, V, LIMIT = 10 * kN * m, 30 * kN, 160 * MPa
BAR = Rectangle(60 * mm, 100 * mm)
CORNERS = np.array([(0, 0), (80, 0), (80, 10), (10, 10), (10, 120), (0, 120)])
ANGLE = Polygon(CORNERS * mm)


def test_rectangle_about_both_axes_and_in_one_fibre():
    assert bending_stress(-M, BAR).m_as(MPa) == pytest.approx(100)
    assert bending_stress(M, 100 * cm**3).m_as(MPa) == pytest.approx(100)
    assert bending_stress(M, BAR, at=50 * mm).m_as(MPa) == pytest.approx(-100)
    assert allowable_moment(BAR, 100 * MPa, axis="y").m_as(kN * m) == pytest.approx(6)


@pytest.mark.parametrize(("axis", "loaded"), [("x", [0, 1]), ("y", [1, 0])])
def test_an_angle_bends_about_both_axes(axis, loaded):
    """The linear stress field whose moments are M about one axis and none about the other."""
    I_x, I_y, I_xy = (I.m_as(mm**4) for I in (ANGLE.I_x, ANGLE.I_y, ANGLE.I_xy))
    gradient = np.linalg.solve([[I_y, I_xy], [I_xy, I_x]], np.multiply(loaded, 10e6))
    expected = np.abs((CORNERS - [c.m_as(mm) for c in ANGLE.centroid]) @ gradient).max()
    assert bending_stress(M, ANGLE, axis=axis).m_as(MPa) == pytest.approx(expected)
    assert allowable_moment(ANGLE, expected * MPa, axis=axis).m_as(kN * m) == pytest.approx(10)


@pytest.mark.parametrize(
    ("section", "times_the_mean"),
    [
        (BAR, 3 / 2),
        (BuiltUp([BAR]), 3 / 2),
        (Circle(80 * mm), 4 / 3),
        (Polygon(np.array([(0.1, 0.3), (30.1, 77.7), (-29.9, 77.7)]) * mm), 3 / 2),
        (BuiltUp([Circle(80 * mm).at(y=9 * mm)]), 4 / 3),
        (Polygon(np.array([(0, 0), (60, 0), (30, 90)]) * mm), 3 / 2),  # at half height
        (Polygon(np.array([(0, -9), (9, 0), (0, 9), (-9, 0)]) * mm), 9 / 8),  # off the centroid
    ],
)
def test_greatest_shear(section, times_the_mean):
    assert float(shear_stress(V, section) * section.A / V) == pytest.approx(times_the_mean)


def test_shear_in_a_web():
    shape = ISection(h=260 * mm, b=200 * mm, t_w=10 * mm, t_f=16 * mm)
    under_flange = 30e3 * 3200 * 122 / (105.271e6 * 10)
    for level in (114 * mm, -114 * mm):
        assert shear_stress(V, shape, at=level).m_as(MPa) == pytest.approx(under_flange, rel=1e-5)
    assert shear_stress(V, shape, at=130 * mm).m_as(MPa) == pytest.approx(0, abs=1e-9)
    assert shear_stress(V, profile("24")).m_as(MPa) == pytest.approx(30e3 * 163e3 / (3460e4 * 5.6))


def test_shear_of_a_tee_whose_centroid_is_in_its_flange():
    tee = TSection(h=60 * mm, b=200 * mm, t_w=10 * mm, t_f=30 * mm)
    Q = 300 * mm**2 * (tee.y_c - 15 * mm)
    assert float(shear_stress(V, tee) / (V * Q / (tee.I_x * 10 * mm))) == pytest.approx(1)


def test_shear_in_symbols():
    b, h, y = (symbol(name, mm) for name in "bhy")
    tau = shear_stress(V, Rectangle(b, h), at=h / 4)
    assert substitute(tau, b=60 * mm, h=100 * mm).m_as(MPa) == pytest.approx(7.5 * 3 / 4)
    assert substitute(bending_stress(M, BAR, at=y), y=25 * mm).m_as(MPa) == pytest.approx(-50)


def test_each_size_is_stressed_to_the_limit():
    b = required_width(M, LIMIT, 3)
    sections = [
        required_modulus(-M, LIMIT),
        Circle(required_diameter(M, LIMIT)),
        Rectangle(b, 3 * b),
        Rectangle(40 * mm, required_depth(M, LIMIT, 40 * mm)),
    ]
    assert [bending_stress(M, s).m_as(MPa) for s in sections] == pytest.approx([160] * 4)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: bending_stress(V, BAR), "M must be a moment"),
        (lambda: bending_stress(M, 5 * cm**4), "section modulus"),
        (lambda: bending_stress(M, "IPE 300"), "section"),
        (lambda: bending_stress(M, BAR, axis="z"), "axis"),
        (lambda: bending_stress(M, BAR, at=60 * mm), "outside"),
        (lambda: allowable_moment(BAR, -LIMIT), "sigma_allow"),
        (lambda: required_diameter(M, math.nan * MPa), "sigma_allow"),
        (lambda: shear_stress(V, ANGLE), "principal axes"),
        (lambda: shear_stress(V, BuiltUp([BAR.at(), BAR.at(y=1 * m)])), "no width"),
    ],
)
def test_refusals(make, words):
    with pytest.raises(MechunitsError, match=words):
        make()


def test_the_name_of_a_profile_is_not_a_section():
    with pytest.raises(MechunitsError, match=r'profile\("IPE 300"\)'):
        bending_stress(5 * kN * m, "IPE 300")
