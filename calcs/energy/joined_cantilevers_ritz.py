"""Two joined cantilevers, by the Ritz method

The tips of two cantilevers are joined so that they deflect alike but turn freely. The second beam
is twice as stiff as the first. Its tip rests on a spring, is held by a rotational spring, and
carries the load. The spring depends on $n$, a digit of the student's number.

Problem: E3
"""

from mechunits import Beam, Fixed, Link, PointLoad, Ritz, Spring
from mechunits.units import N, mm, rad

# %% Given
n = 0  # the student's digit
k = 80 * (1 + n / 10) * N / mm  # spring
k_rot = 2e7 * N * mm / rad  # rotational spring
l = 500 * mm  # length of each beam
EI = 1e10 * N * mm**2  # stiffness of the first beam
P = 2500 * N  # load

# %% Asked
w: mm  # deflection of the tips, with a cubic on the first beam and a quadratic on the second
w_exact: mm  # the same by beam theory

# %% Solution
# Beam 1:
first = Beam(l, supports=[Fixed(0 * mm)], EI=EI)
# Beam 2:
second = Beam(
    l, supports=[Fixed(0 * mm), Spring(l, k=k, k_rot=k_rot)], loads=[PointLoad(P, l)], EI=2 * EI
)
ritz = Ritz([first, second], degree=[3, 2], links=[Link((first, l), (second, l))])
ritz.virtual_work()

w = ritz.deflection(l, second)
w_exact = ritz.exact_deflection(l, second)

# A quadratic gives the second beam one curvature all along, so the model is too stiff.
# A cubic on both beams would be exact.
