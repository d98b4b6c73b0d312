"""Portal on pinned feet

A square portal stands on two pins and is pushed sideways at the top of one column. Its members
both bend and stretch. The force method gives the horizontal reactions.

Problem: E2
Digits: 5
"""

from mechunits import Frame, Member, NodeLoad, Pin
from mechunits.units import N, mm

# %% Given
n = 0  # the digit of the student's number
l_0 = 1000 * mm  # length of each member for n = 0
EI = 1e12 * N * mm**2  # bending stiffness
EA = 1e6 * N  # axial stiffness
P = 500 * N  # horizontal load at B

# %% Asked
H_D: N  # horizontal reaction at the foot of the other column, against P
H_A: N  # horizontal reaction at the foot of the loaded column, against P

# %% Solution
l = l_0 * (1 + n / 10)  # this student's length
portal = Frame(
    nodes={"A": (0 * mm, 0 * mm), "B": (0 * mm, l), "C": (l, l), "D": (l, 0 * mm)},
    members=[Member("A", "B", EI, EA), Member("B", "C", EI, EA), Member("C", "D", EI, EA)],
    supports=[Pin("A"), Pin("D")],
    loads=[NodeLoad("B", Fx=P)],
)
portal

H_D = -portal.force_method(["R_Dx"]).value  # against P
H_A = P - H_D  # horizontal forces
portal.diagrams("moment", "deflection")
