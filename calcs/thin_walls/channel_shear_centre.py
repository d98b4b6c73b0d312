"""Shear centre of a channel

A thin channel carries a vertical shear force. Through the shear centre, which lies outside the
section, the force only bends it. In the plane of the web it twists the channel too.
"""

from mechunits import ThinWalled, Wall, check
from mechunits.units import MPa, kN, mm

# %% Given
h = 150 * mm  # depth, between mid-lines
b = 75 * mm  # width of a flange
t = 5 * mm  # thickness
V = 5 * kN  # shear force, upward
tau_allow = 90 * MPa  # allowable shear stress

# %% Asked
e: mm  # distance from the web to the shear centre
tau_S: MPa  # greatest stress, with the force through the shear centre
tau_web: MPa  # greatest stress, with the force in the plane of the web

# %% Solution
channel = ThinWalled(
    nodes={"a": (b, h / 2), "b": (0 * mm, h / 2), "c": (0 * mm, -h / 2), "d": (b, -h / 2)},
    walls=[Wall("a", "b", t), Wall("b", "c", t), Wall("c", "d", t)],
)
channel
e = -channel.shear_centre.x  # to the left of the web
e_formula = 3 * b**2 / (h + 6 * b)  # the closed form agrees

# %% Through the shear centre
tau_S = channel.shear_stress("b", "c", V_y=V)

# %% In the plane of the web
tau_web = channel.max_shear_stress(V_y=V, through="b")
check(tau_web, at_most=tau_allow)  # shear stress
