"""Bolt group under an eccentric load

Six like bolts hold a bracket, whose load is parallel to the y axis. The plate is taken as rigid, so
each bolt takes an equal share of the load, and a share of the moment in proportion to its distance
from the centre of the group.
"""

from mechunits import check, sqrt, table
from mechunits.units import kN, mm

# %% Given
x = [-40, 40, -40, 40, -40, 40] * mm  # from the centre of the group
y = [-75, -75, 0, 0, 75, 75] * mm  # from the centre of the group
P = 120 * kN  # load
e = 200 * mm  # its distance from the centre
F_allow = 94 * kN  # allowable shear on one bolt

# %% Asked
F_max: kN  # force on the worst bolt

# %% Solution
n = len(x)  # number of bolts
M = P * e
I_p = sum(x**2 + y**2)  # polar moment of the group
F_x = -M * y / I_p
F_y = P / n + M * x / I_p
F = sqrt(F_x**2 + F_y**2)
table({"x": x, "y": y, "F_x": F_x, "F_y": F_y, "F": F}, caption="Forces on the bolts")

F_max = F.max()
check(F_max, at_most=F_allow)  # shear
