"""Sizing from a beam, against hand calculations with the IPE table."""

import pytest

from mechunits import Beam, Envelope, Fixed, LineLoad, Pin, PointLoad, Roller, Spring, size_beam
from mechunits.errors import ModelError
from mechunits.units import GPa, MPa, kN, m, mm

E, SIGMA = 210 * GPa, 160 * MPa


def span(length, *loads):
    return Beam(length * m, [Pin(0 * m), Roller(length * m)], loads)


def uniform(q, length=6):
    return LineLoad(q * kN / m, 0 * m, length * m)


def test_bending_governs():
    design = size_beam("IPE", span(6, uniform(10)), SIGMA)  # W ≥ 281 cm³; IPE 240 has 324.3
    assert (design.profile.name, design.governs) == ("IPE 240", "bending stress")
    assert design.utilisation == pytest.approx(281.25 / 324.3, rel=2e-3)


@pytest.mark.parametrize("limit", [{"span_ratio": 360}, {"delta_allow": 6 * m / 360}])
def test_deflection_governs(limit):
    design = size_beam("IPE", span(6, uniform(10)), SIGMA, E=E, **limit)  # I ≥ 4821 cm⁴
    assert (design.profile.name, design.governs) == ("IPE 270", "deflection")
    assert design.utilisation == pytest.approx(4821.4 / 5790, rel=2e-3)
    assert design.beam.max_deflection.value.m_as(mm) == pytest.approx(13.88, abs=0.01)


def test_a_span_ratio_given_upside_down_is_refused():
    with pytest.raises(ModelError, match="span_ratio=360"):
        size_beam("IPE", span(6, uniform(10)), SIGMA, E=E, span_ratio=1 / 360)


def test_web_shear_governs_a_short_beam():
    beam = span(0.4, PointLoad(200 * kN, 0.2 * m))
    design = size_beam("IPE", beam, SIGMA, tau_allow=90 * MPa)  # IPE 200 has 101 MPa
    assert (design.profile.name, design.governs) == ("IPE 220", "web shear")


def test_self_weight_can_tip_the_choice():
    beam = span(6, uniform(11.4))  # 320.6 cm³ without the 0.30 kN/m of an IPE 240, 329.1 with
    assert size_beam("IPE", beam, SIGMA).profile.name == "IPE 240"
    assert size_beam("IPE", beam, SIGMA, self_weight=True).profile.name == "IPE 270"


def test_an_envelope_factors_the_weight_and_limits_deflection_in_service_only():
    combinations = {"strength": {"dead": 1.35, "live": 1.5}, "service": {"live": 1}}
    envelope = Envelope(span(6), {"dead": [], "live": [uniform(10)]}, combinations)
    design = size_beam(
        "IPE", envelope, 235 * MPa, E=E, span_ratio=360, self_weight="dead", service="service"
    )
    assert design.profile.name == "IPE 270"
    weight = 36.1 * 9.80665e-3
    assert design.beam.max_moment.value.m_as(kN * m) == pytest.approx((15 + 1.35 * weight) * 4.5)


SPRUNG = Beam(6 * m, [Fixed(0 * m), Spring(6 * m, k=500 * kN / m)], [uniform(10)])


def test_forces_follow_the_stiffness_of_each_profile():
    design = size_beam("IPE", SPRUNG, SIGMA, E=E)
    EI = (E * design.profile.I_x).m_as(kN * m**2)
    spring = 3 * 60 / 8 / (1 + 3 * EI / (500 * 6**3))
    assert design.beam.reaction(6 * m).m_as(kN) == pytest.approx(spring)


FAULTS = {
    "deflection depends on": lambda: size_beam("IPE", span(6), SIGMA, span_ratio=360),
    "moment depends on": lambda: size_beam("IPE", SPRUNG, SIGMA),
    "self_weight is 'dead'": lambda: size_beam("IPE", span(6), SIGMA, self_weight="dead"),
    "service names 'S'": lambda: size_beam("IPE", span(6), SIGMA, service="S"),
    "no profile in IPE passes": lambda: size_beam("IPE", span(6, uniform(1e4)), SIGMA),
}


@pytest.mark.parametrize("words", FAULTS)
def test_the_fault_is_named(words):
    with pytest.raises(ModelError, match=words):
        FAULTS[words]()
