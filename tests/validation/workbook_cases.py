"""The course problems in calcs/, against the answers printed with them (for the digit n = 0)."""

from pathlib import Path

from mechunits import run
from tests.validation.comparison import Comparison

CALCS = Path(__file__).parents[2] / "calcs"
PRINTED = {
    ("S1", "stress/titanium_yield"): {
        "sigma_1": "100.0 MPa", "sigma_2": "40.0 MPa", "sigma_3": "-20.0 MPa",
        "sigma_vM": "103.92 MPa", "n": "1.732",
    },
    ("S3", "sections/i_section_moment"): {
        "I_x": "105.271e6 mm^4", "sigma_allow": "160.0 MPa", "M_allow": "129.56 kN*m",
    },
    ("S4", "sections/three_beam_shapes"): {
        "d": "147.1 mm", "b": "77.68 mm", "sigma": "157.7 MPa", "I_x": "3800 cm^4",
    },
    ("B4", "beams/loaded_overhang"): {
        "R_A": "-2.000 kN", "R_B": "10.000 kN", "V_B": "8.000 kN", "M_B": "-8.000 kN*m",
    },
    ("B7", "beams/cantilever_fixed_at_the_right"): {
        "V_wall": "-5.000 kN", "M_wall": "-11.000 kN*m",
    },
    ("B9", "beams/cantilever_by_unit_loads"): {
        "delta_B": "13.16 mm", "delta_C": "44.74 mm", "delta_D": "85.96 mm",
        "theta_C": "0.01842 rad", "theta_D": "0.02193 rad",
    },
    # The printed solution's X = −12 615 N is a slip: its own X/k needs 11 671 N.
    ("E1", "energy/box_beam_on_a_spring"): {
        "EI": "4.608e10 N*mm^2", "GA": "448.0 kN", "X": "11671 N", "w": "5.836 mm",
    },
    ("E2", "energy/pinned_portal"): {"H_D": "156.25 N", "H_A": "343.75 N"},
    ("E3", "energy/joined_cantilevers_ritz"): {"w": "1.953 mm", "w_exact": "2.604 mm"},
    ("E4", "thin_walls/three_cell_torsion"): {"GJ": "1.851e11 N*mm^2"},
    ("E5", "thin_walls/wing_box_shear"): {
        "F": "233.33 N", "V": "583.33 N", "q": "9.722 N/mm", "tau": "8.102 MPa",
    },
    ("E6", "thin_walls/wing_box_twist"): {"theta": "6.822 deg"},
}  # fmt: skip


def comparisons():
    for (problem, script), answers in PRINTED.items():
        calculation = run(CALCS / f"{script}.py")
        case = f"[{problem}](../calcs/{script}.py)"
        yield from (
            Comparison(case, name, text, calculation[name]) for name, text in answers.items()
        )
