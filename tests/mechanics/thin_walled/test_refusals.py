"""Sections and questions that cannot be answered are refused by name."""

import pytest

from mechunits import MechunitsError, MechunitsWarning, ThinWalled, Wall, symbol
from mechunits.units import N, deg, kN, m, mm

POINTS = {"a": (0, 0), "b": (9, 0), "c": (9, 9), "d": (0, 9), "e": (4, 0), "z": (0, 0)}
t = 1 * mm


def section(walls, booms="", spare=""):
    nodes = {n: (x * mm, y * mm) for n, (x, y) in POINTS.items() if n in walls + spare}
    parts = [Wall(start, end, t) for start, end in walls.split()]
    return ThinWalled(nodes, parts, dict.fromkeys(booms, 9 * mm**2))


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: section("ac cb bd da"), "a–c and b–d cross"),
        (lambda: section("ab bc ce"), "a–b and c–e touch at node e"),
        (lambda: section("ab ae"), "touch at node e"),
        (lambda: section("ab bc ca dz"), "c–a|d–z"),
        (lambda: section("ab cd"), "not connected to the rest is c–d"),
        (lambda: section("ab ba"), "two walls join b and a"),
        (lambda: section("ab az"), "a–z has no length"),
        (lambda: section("ab bq"), "b–q names the node q"),
        (lambda: section("ab", booms="q"), "boom names the node q"),
        (lambda: section("ab", spare="c"), "no wall reaches node c"),
        (lambda: section(""), "one Wall or more"),
        (lambda: Wall("a", "a", t), "starts and ends at one node"),
        (lambda: Wall("a", "b", 2), "t of Wall must be a length"),
        (lambda: Wall("a", "b", t, 360 * deg), "arc of wall a–b"),
        (lambda: ThinWalled({"a": (t, t), "b": (t, 2 * t)}, [Wall("a", "b", -t)]), "not positive"),
        (lambda: ThinWalled({"a": (t, t), "b": t}, [Wall("a", "b", t)]), "node b is not a point"),
        (lambda: section("ab bc").shear_flow("a", "c", V_y=1 * kN), "no wall joins a to c"),
        (lambda: section("ab bc").shear_flow("a", "b", V_y=1 * kN * m), "V_y must be a force"),
        (lambda: section("ab bc").shear_flow("a", "b", V_y=1 * kN, at=1 * m), "off wall a–b"),
        (lambda: section("ab bc").shear_flows(), "no load"),
        (lambda: section("ab bc").shear_stiffness(-1 * N / mm**2), "G must be above zero"),
        (lambda: section("ab bc", "ac").shear_flow("a", "b", V_y=1 * kN), "lies on one line"),
        (lambda: section("ab bc", "ab").bending_stiffness(1 * N / mm**2), "lies on one line"),
        (lambda: section("ab bc ca", "a").shear_centre, "one boom"),
        (lambda: section("ab bc", "ac").direct_stress("b", N=1 * kN), "b has no boom"),
    ],
)
def test_refused(attempt, words):
    with pytest.raises(MechunitsError, match=words):
        attempt()


def test_the_flow_of_an_open_section_under_torque_comes_with_a_warning():
    with pytest.warns(MechunitsWarning, match="reverses across each wall"):
        assert section("ab bc").shear_flow("a", "b", T=1 * N * m) == 0 * N / mm


def test_a_peak_that_depends_on_the_symbols_asks_for_a_place():
    angle = section("ab bc")
    with pytest.raises(MechunitsError, match="at="):
        angle.shear_stress("a", "b", V_x=symbol("H", kN), V_y=symbol("V", kN))


def test_a_section_cannot_be_changed_through_its_nodes_or_booms():
    angle = section("ab bc", "abc")
    with pytest.raises(TypeError):
        angle.nodes["a"] = (t, t)
    with pytest.raises(TypeError):
        angle.booms["a"] = t**2
