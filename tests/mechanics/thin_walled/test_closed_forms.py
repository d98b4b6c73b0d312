"""Thin-walled sections against their closed forms, in numbers and in symbols."""

from math import cos, pi, sin, sqrt
from types import SimpleNamespace

import pytest

from mechunits import Beam, Fixed, MechunitsWarning, PointLoad, ThinWalled, Wall, approx, symbol
from mechunits.units import GPa, N, deg, kN, m, mm, rad
from mechunits.units.symbols import substitute

NUMBERS = {"h": 150 * mm, "b": 60 * mm, "t": 2 * mm, "B": 300 * mm**2, "V": 7 * kN, "T": 90 * N * m}
O = 0 * mm


@pytest.fixture(params=["numbers", "symbols"])
def given(request):
    if request.param == "numbers":
        return SimpleNamespace(**NUMBERS)
    return SimpleNamespace(**{name: symbol(name, value.units) for name, value in NUMBERS.items()})


def same(found, expected):
    """Formulas are compared at values that the code has never seen."""
    return substitute(found, **NUMBERS) == approx(substitute(expected, **NUMBERS), rel=1e-9)


def walls(names, t):
    return [Wall(start, end, t) for start, end in names.split()]


def channel(h, b, t):
    nodes = {"a": (b, h / 2), "b": (O, h / 2), "c": (O, -h / 2), "d": (b, -h / 2)}
    return ThinWalled(nodes, walls("ab bc cd", t))


def test_channel(given):
    h, b, t, V, T = given.h, given.b, given.t, given.V, given.T
    section, I = channel(h, b, t), t * h**2 * (h + 6 * b) / 12
    assert same(section.I_x, I)
    assert same(section.centroid.x, b**2 / (h + 2 * b))
    assert same(section.shear_centre.x, -3 * b**2 / (h + 6 * b))
    assert same(section.J, (h + 2 * b) * t**3 / 3)
    assert same(section.shear_flow("b", "a", V_y=V, at=0), V * b * t * h / (2 * I))
    assert same(section.shear_flow("c", "b", V_y=V), V / h)
    assert same(section.max_shear_stress(V_y=V), V * h * (h + 4 * b) / (8 * I))
    assert same(section.shear_stress("a", "b", T=T), 3 * T / ((h + 2 * b) * t**2))


def test_z(given):
    h, t, V = given.h, given.t, given.V
    nodes = {"a": (-h / 2, -h / 2), "b": (O, -h / 2), "c": (O, h / 2), "d": (h / 2, h / 2)}
    z, M = ThinWalled(nodes, walls("ab bc cd", t)), V * h
    assert same(z.I_x, h**3 * t / 3) and same(z.I_y, h**3 * t / 12) and same(z.I_xy, h**3 * t / 8)
    assert same(z.shear_centre.x, O) and same(z.shear_centre.y, O)
    assert same(z.shear_flow("b", "c", V_y=V, at=0), 3 * V / (7 * h))
    assert same(z.shear_flow("b", "c", V_y=V, at=h / 2), 9 * V / (7 * h))
    assert same(z.direct_stress("c", M_x=M), 24 * M / (7 * h**2 * t))
    assert same(z.direct_stress("d", M_x=M), -12 * M / (7 * h**2 * t))
    with pytest.warns(MechunitsWarning, match="sideways"):
        assert same(z.bending_stiffness(70 * GPa), 70 * GPa * 7 * h**3 * t / 48)


def test_round_tube(given):
    r, t, V, T, G = given.b, given.t, given.V, given.T, 27 * GPa
    arcs = [Wall("a", "b", t, 180 * deg), Wall("b", "c", t, 90 * deg), Wall("c", "a", t, 90 * deg)]
    tube = ThinWalled({"a": (O, r), "b": (O, -r), "c": (r, O)}, arcs)
    assert same(tube.I_x, pi * r**3 * t) and same(tube.J, 2 * pi * r**3 * t)
    assert same(tube.shear_flow("a", "b", T=T), T / (2 * pi * r**2))
    assert same(tube.shear_stress("a", "b", V_y=V), V / (pi * r * t))
    assert same(tube.shear_stiffness(G), G * pi * r * t)
    assert same(tube.twist_rate(T, G), T / (2 * pi * G * r**3 * t) * rad)


@pytest.mark.parametrize("half", [0.02, 0.8, pi / 2, 2.9])
def test_open_arc(half):
    r = 80 * mm
    nodes = {"a": (r * cos(half), r * sin(half)), "b": (r * cos(half), -r * sin(half))}
    arc = ThinWalled(nodes, [Wall("a", "b", 1 * mm, -2 * half * rad)])
    e = 2 * r * (sin(half) - half * cos(half)) / (half - sin(half) * cos(half))
    assert arc.shear_centre.x == approx(e)


def test_slit_tube_has_its_shear_centre_at_twice_the_radius():
    r, t = 50 * mm, 1 * mm
    halves = [Wall("a", "b", t, 180 * deg), Wall("b", "c", t, 180 * deg)]
    with pytest.warns(MechunitsWarning, match="slit"):
        tube = ThinWalled({"a": (r, O), "b": (-r, O), "c": (r, O)}, halves)
    assert tube.shear_centre.x == approx(-2 * r)
    assert approx(2 * pi * r * t**3 / 3) == tube.J


def test_two_cell_box(given):
    h, b, t, T = given.h, given.b, given.t, given.T
    nodes = {"a": (O, h), "b": (b, h), "c": (3 * b, h), "d": (3 * b, O), "e": (b, O), "f": (O, O)}
    box = ThinWalled(nodes, walls("ab bc cd de ef fa be", t))
    A_1, A_2, left, web, right = b * h, 2 * b * h, (2 * b + h) / t, h / t, (4 * b + h) / t
    top = left * A_2**2 + right * A_1**2 + web * (A_1 + A_2) ** 2
    assert same(box.J, 4 * top / (left * right + web * (left + right)))
    assert same(box.shear_flow("b", "a", T=T), T * (right * A_1 + web * (A_1 + A_2)) / (2 * top))
    assert same(box.shear_flow("e", "b", T=T), T * (right * A_1 - left * A_2) / (2 * top))


def test_box_with_a_fin_adds_the_fin_as_a_strip(given):
    h, b, t = given.h, given.b, given.t
    nodes = {"a": (O, h), "b": (h, h), "c": (h, O), "d": (O, O), "e": (h + b, h)}
    assert same(ThinWalled(nodes, walls("ab bc cd da be", t)).J, h**3 * t + b * t**3 / 3)


def test_two_booms_carry_shear_along_their_line(given):
    r, t, V = given.b, given.t, given.V
    nodes, booms = {"a": (O, r), "b": (O, -r)}, {"a": given.B, "b": 2 * given.B}
    nose = ThinWalled(nodes, [Wall("a", "b", t, 180 * deg)], booms)
    assert same(nose.shear_flow("b", "a", V_y=V), V / (2 * r))
    assert same(nose.shear_centre.x, -pi * r / 2)  # twice the enclosed area over the depth


def test_lipped_channel_in_symbols_takes_their_order():
    h, b, c, t = (symbol(name, mm) for name in "hbct")
    tops = {"a": (b, h / 2 - c), "b": (b, h / 2), "c": (O, h / 2)}
    nodes = tops | {node.upper(): (x, -y) for node, (x, y) in tops.items()}
    lipped = ThinWalled(nodes, walls("ab bc cC CB BA", t), order=[c, h / 2])
    e = b * (3 * b * h**2 + 6 * c * h**2 - 8 * c**3)
    e = e / (h**3 + 6 * b * h**2 + 6 * c * h**2 - 12 * c**2 * h + 8 * c**3)
    sizes = {"h": 200 * mm, "b": 70 * mm, "c": 20 * mm}
    assert substitute(lipped.shear_centre.x, **sizes) == approx(substitute(-e, **sizes))


def test_a_section_gives_a_beam_its_stiffnesses():
    a, t, B, E, G = 40 * mm, 0.2 * mm, 400 * mm**2, 72 * GPa, 28 * GPa
    r, P, L = a / sqrt(2), 1 * kN, 0.6 * m
    nodes = {"a": (r, O), "b": (O, r), "c": (-r, O), "d": (O, -r)}
    box = ThinWalled(nodes, walls("ab bc cd da", t), dict.fromkeys(nodes, B))
    EI, GA = box.bending_stiffness(E), box.shear_stiffness(G)
    tip = Beam(L, [Fixed(0 * m)], [PointLoad(P, L)], EI=EI, GA=GA).deflection(L)
    assert tip == approx(P * L**3 / (3 * E * B * a**2) + P * L / (2 * G * a * t))


def test_a_flat_strip_has_five_sixths_of_its_area_in_shear():
    strip = ThinWalled({"a": (O, O), "b": (O, 90 * mm)}, [Wall("a", "b", 2 * mm)])
    assert strip.shear_stiffness(1 * GPa) == approx(1 * GPa * 5 / 6 * 180 * mm**2)


def test_a_symbolic_load_on_a_numeric_section():
    section = channel(NUMBERS["h"], NUMBERS["b"], NUMBERS["t"])
    V = symbol("V", kN)
    assert same(section.shear_flow("c", "b", V_y=V), V / NUMBERS["h"])


def test_sloping_walls_in_symbols_agree_with_numbers():
    def wedge(h, b, t):
        return ThinWalled({"a": (O, h), "b": (O, -h), "c": (b, O)}, walls("ab bc ca", t))

    h, b, t = (symbol(name, mm) for name in "hbt")
    assert same(wedge(h, b, t).J, 2 * (b * h) ** 2 * t / (h + (b**2 + h**2) ** 0.5))
    assert same(wedge(h, b, t).shear_centre.x, wedge(*map(NUMBERS.get, "hbt")).shear_centre.x)
