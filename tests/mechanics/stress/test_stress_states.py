"""States of stress, their principal values and their drawings."""

from xml.etree import ElementTree

import numpy as np
import pint
import pytest

from mechunits import (
    MechunitsError,
    Stress,
    mohr_circles,
    principal_angle,
    principal_directions,
    principal_stresses,
    symbol,
)  # fmt: skip
from mechunits.document.recorder import collected
from mechunits.units import MPa, deg, kN, kPa
from mechunits.units.symbols import substitute

s, t = symbol("sigma", MPa), symbol("tau", MPa)


def principal(stress):
    return [value.m_as(MPa) for value in principal_stresses(stress)]


def test_plane_stress_has_a_third_principal_stress_of_zero():
    state = Stress(sigma_x=80 * MPa, sigma_y=40_000 * kPa, tau_xy=15 * MPa)
    assert principal(state) == pytest.approx([85, 35, 0])
    assert principal(np.array([[-80, 15], [15, -40]]) * MPa) == pytest.approx([0, -35, -85])


def test_a_turned_diagonal_tensor_gives_back_its_values_and_axes():
    axes = np.linalg.qr(np.random.default_rng(1).normal(size=(3, 3))).Q
    tensor = axes @ np.diag([70, 10, -30]) @ axes.T * MPa
    assert principal(tensor) == pytest.approx([70, 10, -30])
    rows = principal_directions(tensor)
    assert np.abs(rows @ axes) == pytest.approx(np.eye(3))
    assert np.linalg.det(rows) == pytest.approx(1)
    assert principal(Stress(tensor).rotated(25 * deg)) == pytest.approx([70, 10, -30])


@pytest.mark.parametrize(("sigma_x", "tau_xy"), [(100, 30), (-100, 30), (-100, -30), (-100, 0)])
def test_the_principal_angle_leads_to_the_greater_stress(sigma_x, tau_xy):
    state = Stress(sigma_x=sigma_x * MPa, sigma_y=10 * MPa, tau_xy=tau_xy * MPa)
    turned = state.rotated(principal_angle(state))
    assert turned.sigma_x.m_as(MPa) == pytest.approx(principal(state)[0])
    assert turned.tau_xy.m_as(MPa) == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize(
    "components",
    [
        {"sigma_x": s, "tau_xy": t},
        {"sigma_x": s, "sigma_y": 2 * s},
        {"sigma_x": s, "sigma_y": -t},
        {"sigma_x": s, "sigma_y": s, "tau_xy": t},
        {"sigma_x": -s, "sigma_y": 5 * MPa, "tau_xz": t},
        {"tau_xy": t, "tau_xz": t, "tau_yz": t},
    ],
)
@pytest.mark.parametrize("tau", [10 * MPa, 90 * MPa])
def test_symbols_agree_with_numbers(components, tau):
    def in_numbers(value):
        return substitute(value, sigma=50 * MPa, tau=tau)

    with collected():
        general = [in_numbers(root).m_as(MPa) for root in principal_stresses(Stress(**components))]
    numbers = Stress(**{key: in_numbers(value) for key, value in components.items()})
    assert general == pytest.approx(principal(numbers))


def test_arrays_of_states():
    with collected():
        first, _, third = principal(Stress(sigma_x=np.array([0, 60]) * MPa, tau_xy=40 * MPa))
    assert (list(first), list(third)) == (pytest.approx([40, 80]), pytest.approx([-40, -20]))


def test_lists_and_other_registries():
    assert principal([[0 * MPa, 5 * MPa], [5000 * kPa, 0 * MPa]]) == pytest.approx([5, 0, -5])
    theirs = pint.UnitRegistry().Quantity(np.diag([1.0, 3.0, 2.0]), "MPa")
    assert principal(theirs) == pytest.approx([3, 2, 1])


@pytest.mark.parametrize(
    "state",
    [
        Stress(),
        Stress(-5 * np.eye(3) * MPa),
        Stress(sigma_x=1000 * MPa, sigma_y=1001 * MPa, sigma_z=999 * MPa),
        Stress(np.array([[1, 2, 3], [2, 4, 5], [3, 5, 6]]) * MPa),
        Stress(sigma_x=s, tau_xy=t),
    ],
)
def test_every_state_can_be_drawn(state):
    for figure in (*mohr_circles(state).blocks, *state._sheet_()):
        assert float(ElementTree.fromstring(figure.data).get("width")[:-2]) < 480


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: Stress(np.array([[1, 2], [3, 4]]) * MPa), "not symmetric"),
        (lambda: Stress(np.ones(3) * MPa), "2×2 or 3×3"),
        (lambda: Stress(np.eye(3)), "bare number"),
        (lambda: Stress(sigma_x=5 * kN), "sigma_x"),
        (lambda: Stress(tau_xy=float("nan") * MPa), "tau_xy"),
        (lambda: Stress(np.eye(2) * MPa, sigma_x=1 * MPa), "not both"),
        (lambda: Stress(sigma_x=np.ones(2) * MPa, sigma_y=np.ones(3) * MPa), "different shapes"),
        (lambda: principal_angle(Stress(tau_xz=1 * MPa)), "principal_directions"),
        (lambda: principal_stresses(Stress(sigma_x=s, tau_xy=t, tau_yz=t)), "cubic"),
    ],
)
def test_refusals(make, words):
    with pytest.raises(MechunitsError, match=words):
        make()


def test_with_no_shear_the_principal_stresses_are_read_off(sheet):
    text = sheet(
        """
        from mechunits import Stress, principal_stresses
        p = principal_stresses(Stress(sigma_x=-5 * MPa, sigma_y=9 * MPa, sigma_z=2 * MPa))
        """
    )
    assert "σ₁ = 9 MPa" in text and "Characteristic" not in text
    assert "p = (σ₁, σ₂, σ₃)" in text
