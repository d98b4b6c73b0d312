"""Torsional stiffness of a three-cell box

Three square cells stand in a row, and all their walls are equally thick. The side of a cell
depends on $n$, a digit of the student's number.

Problem: E4
"""

from mechunits import ThinWalled, Wall
from mechunits.units import GPa, N, mm

# %% Given
n = 0  # the student's digit
a = 100 * (1 + n / 10) * mm  # side of a cell
t = 1.5 * mm  # thickness of the walls
G = 27 * GPa  # shear modulus

# %% Asked
GJ: N * mm**2  # torsional stiffness

# %% Solution
_top, _bottom = "abcd", "efgh"
_rows = {_top: a, _bottom: 0 * mm}
_nodes = {node: (i * a, y) for row, y in _rows.items() for i, node in enumerate(row)}
_skins = [Wall(row[i], row[i + 1], t) for row in _rows for i in range(3)]
_webs = [Wall(upper, lower, t) for upper, lower in zip(_top, _bottom, strict=True)]
box = ThinWalled(_nodes, _skins + _webs)
box

# The torque alone cannot settle three flows. The ribs make all the cells twist alike, which does.
box.torsion()
GJ = box.torsional_stiffness(G)

# The middle cell takes the largest share, as its neighbours' flows oppose its own in both webs.
k = GJ / (G * a**3 * t)  # equals 32/7, whatever the size
