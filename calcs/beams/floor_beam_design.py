"""Floor beam with a balcony

A steel beam spans a room and runs on past the outer wall to carry a balcony. The imposed load may
stand on the room, on the balcony or on both. The lightest IPE is chosen for bending, web shear and
deflection, with its own weight.
"""

from mechunits import Beam, Envelope, LineLoad, Pin, PointLoad, Roller, size_beam
from mechunits.units import GPa, MPa, kN, m

# %% Given
L_1 = 6 * m  # span of the room
L_2 = 1.5 * m  # balcony
q_0 = 8 * kN / m  # permanent load
G = 5 * kN  # parapet, at the tip
q_1 = 9 * kN / m  # imposed load in the room
q_2 = 12 * kN / m  # imposed load on the balcony
sigma_allow = 235 * MPa  # limit on bending stress under factored loads
tau_allow = 135 * MPa  # limit on shear stress under factored loads
E = 210 * GPa  # Young's modulus

# %% Asked
section: str  # the lightest IPE
governs: str  # the check that decides it

# %% Solution
L = L_1 + L_2  # whole length
beam = Beam(L, supports=[Pin(0 * m), Roller(L_1)])
envelope = Envelope(
    beam,
    cases={
        "dead": [LineLoad(q_0, 0 * m, L), PointLoad(G, L)],
        "room": [LineLoad(q_1, 0 * m, L_1)],
        "balcony": [LineLoad(q_2, L_1, L)],
    },
    combinations={
        "U1": {"dead": 1.35, "room": 1.5, "balcony": 1.5},
        "U2": {"dead": 1.35, "room": 1.5},
        "U3": {"dead": 1.35, "balcony": 1.5},
        "S1": {"dead": 1, "room": 1},
        "S2": {"dead": 1, "balcony": 1},
    },
)
envelope.diagrams(tension_side=True)

# %% Choice of the section
# The beam's weight joins the dead load. Under S1 and S2, neither the span nor the balcony may move
# by more than 1/250 of its own length.
design = size_beam(
    "IPE",
    envelope,
    sigma_allow,
    tau_allow=tau_allow,
    E=E,
    span_ratio=250,
    self_weight="dead",
    service=["S1", "S2"],
)
section = design.profile.name
governs = design.governs
