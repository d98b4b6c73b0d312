"""The workbook's everyday calculations, against the same sums done in plain numbers."""

from pathlib import Path

import pytest

from mechunits import approx, run

CALCS = Path(__file__).parents[2] / "calcs"
WORKED = {
    # (115 × 8.5 + 35) × 28² / 8 lb·ft; 5 × (425 / 12) × 336⁴ / (384 × 29e6 × 510) in
    "us_units/steel_floor_beam": {"M_a": "99.225 kip-ft", "delta_L": "0.39741 in"},
    # a = 189.6 / 40.8 in; 0.9 × 189.6 × (21.5 − a / 2) / 12; 2 × 63.246 × 12 × 21.5 lb
    "us_units/concrete_beam": {"a": "4.6471 in", "phi_M_n": "272.69 kip-ft", "V_c": "32.635 kip"},
    # R = 0.00212 + 0.00040 + 2.53887 + 0.12512 m·K/W; q = 185 / R; T = −5 + 0.12512 q
    "thermal/lagged_pipe": {"q": "69.379 W/m", "Q_dot": "4162.7 W", "T_s": "3.681 °C"},
    # v = 2.0372 m/s, Re = 254 139, and f = 0.017634 by bisection; ω = 303.69 rad/s
    "fluids/pump_duty": {"f": 0.017634, "H": "33.267 m", "P": "11.309 kW", "T": "37.238 Nm"},
    # A corner bolt: 24 000 × 75 / 32 100 across, and 20 + 24 000 × 40 / 32 100 along
    "machines/bolt_group": {"I_p": "32100 mm2", "F_max": "75.067 kN"},
}


@pytest.mark.parametrize("script", WORKED)
def test_the_sheet_agrees_with_plain_arithmetic(script):
    calculation = run(CALCS / f"{script}.py")
    for name, value in WORKED[script].items():
        assert calculation[name] == approx(value, rel=1e-4), name
    assert calculation.ok
    assert not calculation.warnings
