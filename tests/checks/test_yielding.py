"""Von Mises, Tresca and the safety factor."""

import math

import numpy as np
import pint
import pytest

from mechunits import MechunitsError, Stress, principal_stresses, safety_factor, tresca, von_mises
from mechunits.units import GPa, MPa


@pytest.mark.parametrize(
    ("state", "mises", "greatest_difference"),
    [
        (Stress(sigma_y=-70 * MPa), 70, 70),
        (Stress(tau_yz=10 * MPa), 10 * math.sqrt(3), 20),
        (Stress(sigma_x=100 * MPa, sigma_y=50 * MPa), 50 * math.sqrt(3), 100),
        (90 * np.eye(3) * MPa, 0, 0),
    ],
)
def test_textbook_states(state, mises, greatest_difference):
    assert von_mises(state).m_as(MPa) == pytest.approx(mises)
    assert tresca(state).m_as(MPa) == pytest.approx(greatest_difference)


def test_many_states_agree_with_the_principal_form():
    half = np.random.default_rng(2).integers(-99, 99, size=(90, 100, 3, 3))
    tensors = (half + half.swapaxes(-1, -2)) * MPa
    a, b, c = (value.m_as(MPa) for value in principal_stresses(tensors))
    expected = np.sqrt(((a - b) ** 2 + (b - c) ** 2 + (c - a) ** 2) / 2)
    assert np.allclose(von_mises(tensors).m_as(MPa), expected)


def test_arrays_mix_with_single_values_and_other_units():
    state = Stress(sigma_x=np.array([0.0, 0.1]) * GPa, sigma_y=100 * MPa)
    assert von_mises(state).m_as(MPa) == pytest.approx([100, 100])


def test_safety_factor():
    assert float(safety_factor(0.3 * GPa, -100 * MPa)) == pytest.approx(3)
    shear = np.array([[0, 100], [100, 0]]) * MPa
    for stress in (shear, Stress(shear)):
        assert float(safety_factor(300 * MPa, stress)) == pytest.approx(math.sqrt(3))
    assert safety_factor(300 * MPa, np.array([100, 150]) * MPa).m_as("") == pytest.approx([3, 2])


@pytest.mark.parametrize(
    ("strength", "stress", "words"),
    [(0 * MPa, 1 * MPa, "strength"), (1 * MPa, 0 * MPa, "zero"), (1 * MPa, 100, "stress must be")],
)
def test_refusals(strength, stress, words):
    with pytest.raises(MechunitsError, match=words):
        safety_factor(strength, stress)


def test_the_safety_factor_takes_a_stress_from_another_library():
    forallpeople = pytest.importorskip("forallpeople")
    pascal = forallpeople.kg / forallpeople.m / forallpeople.s**2
    for stress in (-50e6 * pascal, pint.UnitRegistry().Quantity(-50, "MPa")):
        assert float(safety_factor(200 * MPa, stress)) == pytest.approx(4)


def test_a_list_of_stresses_gives_a_safety_factor_for_each():
    assert safety_factor(200 * MPa, [50 * MPa, -0.1 * GPa]).m_as("") == pytest.approx([4, 2])


def test_none_is_not_a_state_of_zero_stress():
    with pytest.raises(MechunitsError, match="stress is None"):
        von_mises(None)
