"""What must hold for any frame."""

import random
from dataclasses import replace

import pytest

from mechunits import (
    Beam,
    Couple,
    Fixed,
    Frame,
    LineLoad,
    Member,
    MemberLoad,
    MemberPointLoad,
    NodeLoad,
    Pin,
    PointLoad,
    Roller,
    Spring,
)
from mechunits.units import kN, m, mm
from mechunits.units.si import to_si
from tests.mechanics.frames import stiffness
from tests.mechanics.frames.random_frames import random_frame

FORCES, MOVEMENTS = ("Fx", "Fy", "M"), ("ux", "uy", "rotation")


def alike(expected, rel=1e-8):
    return pytest.approx(expected, rel=rel, abs=rel * max(map(abs, expected)) + 1e-25)


@pytest.mark.parametrize("spread", [1, 9])
@pytest.mark.parametrize("seed", range(20))
def test_equals_the_stiffness_solution_however_unlike_the_stiffnesses(seed, spread):
    frame = random_frame(seed, spread)
    movements, reactions = stiffness.solve(frame)
    ours = [to_si(getattr(frame.reaction(node), FORCES[axis])) for node, axis in reactions]
    assert ours == alike(list(reactions.values()))
    dofs = [dof for dof in movements if len(dof) == 2]
    ours = [to_si(getattr(frame.displacement(node), MOVEMENTS[axis])) for node, axis in dofs]
    assert ours == alike([movements[dof] for dof in dofs])


@pytest.mark.parametrize("seed", range(15))
def test_the_direction_of_members_changes_nothing(seed):
    frame = random_frame(seed)
    turned = replace(frame, members=[replace(b, start=b.end, end=b.start) for b in frame.members])
    for force in ("axial", "shear", "moment"):
        first, second = (
            [to_si(getattr(f, force)(b.start, b.end, at=0.7 * m)) for b in frame.members]
            for f in (frame, turned)
        )
        assert second == pytest.approx(first, rel=1e-8, abs=1e-6)


@pytest.mark.parametrize("seed", range(15))
def test_a_load_inside_a_member_equals_one_on_a_node_there(seed):
    frame = random_frame(seed)
    bending = [member for member in frame.members if member.EI is not None]
    whole = bending[0] if bending else pytest.skip("a truss")
    start, end = frame.nodes[whole.start], frame.nodes[whole.end]
    point = tuple(a + 0.3 * (b - a) for a, b in zip(start, end, strict=True))
    at = ((point[0] - start[0]) ** 2 + (point[1] - start[1]) ** 2) ** 0.5
    sizes = 7 * kN, -11 * kN, 5 * kN * m
    halves = [
        replace(whole, **{far: "Z"}, hinges=[n for n in whole.hinges if n != getattr(whole, far)])
        for far in ("end", "start")
    ]
    members = [*halves, *(member for member in frame.members if member is not whole)]
    split = Frame({**frame.nodes, "Z": point}, members, frame.supports, [NodeLoad("Z", *sizes)])
    inside = replace(frame, loads=[MemberPointLoad(whole.start, whole.end, at, *sizes)])
    there = inside.displacement(whole.start, whole.end, at)
    expected = [to_si(getattr(split.displacement("Z"), movement)) for movement in MOVEMENTS]
    assert [to_si(getattr(there, movement)) for movement in MOVEMENTS] == alike(expected)
    for side, half in zip(("before", "after"), halves, strict=True):
        ours = inside.moment(whole.start, whole.end, at, side)
        theirs = split.moment(half.start, half.end, at if side == "before" else 0 * m)
        assert to_si(ours) == pytest.approx(to_si(theirs), abs=1e-5)


@pytest.mark.parametrize("seed", range(15))
def test_a_straight_frame_equals_the_beam(seed):
    chance = random.Random(seed)
    a, L = chance.uniform(3, 5) * m, chance.uniform(8, 10) * m
    EI, GA = 9e3 * kN * m**2, chance.choice([None, 2e4 * kN])
    P, C, q, q_end = (chance.uniform(-9, 9) * unit for unit in (kN, kN * m, kN / m, kN / m))
    first = chance.choice([Fixed, Pin])

    def supports(A, B, D):
        return [first(A), Spring(B, k=3e3 * kN / m), Roller(D, 500 * kN * m, settlement=4 * mm)]

    loads = [PointLoad(P, 1 * m), Couple(C, 2 * m), LineLoad(q, a, L, q_end)]
    beam = Beam(L, supports(0 * m, a, L), loads, EI, GA, hinges=[a])
    frame = Frame(
        {"A": (0 * m, 0 * m), "B": (a, 0 * m), "D": (L, 0 * m)},
        [Member("A", "B", EI, GA=GA, hinges=["B"]), Member("B", "D", EI, GA=GA)],
        supports("A", "B", "D"),
        [
            MemberPointLoad("A", "B", 1 * m, Fy=-P),
            MemberPointLoad("B", "A", a - 2 * m, M=C),
            MemberLoad("D", "B", qy=-q_end, qy_end=-q),
        ],
    )
    for ends, s, x in ((("A", "B"), 1.5 * m, 1.5 * m), (("B", "D"), 2 * m, a + 2 * m)):
        moved = frame.displacement(*ends, at=s)
        ours = frame.shear(*ends, s), frame.moment(*ends, s), -moved.uy, -moved.rotation
        theirs = beam.shear(x), beam.moment(x), beam.deflection(x), beam.rotation(x)
        assert list(map(to_si, ours)) == pytest.approx(list(map(to_si, theirs)), rel=1e-9)
    assert to_si(frame.max_moment.value) == pytest.approx(to_si(beam.max_moment.value))
