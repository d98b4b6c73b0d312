"""Roof truss

A pin-jointed steel truss carries the purlins of a roof at its upper joints. The method of joints
gives the force in each bar, and a unit load the sag at mid-span.
"""

from mechunits import Frame, Member, NodeLoad, Pin, Roller, check
from mechunits.units import GPa, MPa, kN, m, mm

# %% Given
L = 12 * m  # span
h = 4.5 * m  # height of the ridge
P = 24 * kN  # load from each purlin
A = 900 * mm**2  # area of each bar
E = 210 * GPa  # Young's modulus
sigma_allow = 160 * MPa  # allowable tensile stress

# %% Asked
N_AB: kN  # force in the lowest rafter
N_AF: kN  # force in the tie
delta_F: mm  # sag at mid-span

# %% Solution
EA = E * A  # axial stiffness
truss = Frame(
    nodes={
        "A": (0 * m, 0 * m),
        "B": (L / 4, h / 2),
        "C": (L / 2, h),
        "D": (3 * L / 4, h / 2),
        "E": (L, 0 * m),
        "F": (L / 2, 0 * m),
    },
    members=[Member(*bar, EA=EA) for bar in ("AB", "BC", "CD", "DE", "AF", "FE", "BF", "CF", "DF")],
    supports=[Pin("A"), Roller("E")],
    loads=[NodeLoad(joint, Fy=-P) for joint in "BCD"],
)
truss
truss.equilibrium()
N_AB = truss.axial("A", "B")
N_AF = truss.axial("A", "F")

delta_F = truss.unit_load("F", "down").value

# The struts need a check for buckling too, which is not made here.
sigma = N_AF / A
check(sigma, at_most=sigma_allow)  # stress in the tie
check(delta_F, at_most=L / 500)  # sag
