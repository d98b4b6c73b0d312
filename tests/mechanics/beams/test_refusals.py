"""Bad input gets an error that names it."""

import math
import random

import numpy as np
import pytest

from mechunits import Beam, Couple, Fixed, LineLoad, Pin, PointLoad, Roller, Segment, Spring
from mechunits.errors import MechunitsError
from mechunits.units import kN, m, mm

EI, q = 1000 * kN * m**2, 1 * kN / m
ENDS = [Pin(0 * m), Roller(10 * m)]
HELD = [Fixed(0 * m), Roller(10 * m)]


def beam(supports=ENDS, loads=(), **more):
    return Beam(10 * m, supports, loads, **more)


FAULTS = {
    "mechanism: the part from 4 m to 10 m": lambda: beam(hinges=[4 * m]),
    "mechanism: the part from 0 m to 10 m": lambda: beam([Pin(3 * m)]),
    "LineLoad from 10 m to 0 m": lambda: beam(loads=[LineLoad(q, 10 * m, 0 * m)]),
    "PointLoad at 11 m is off the beam": lambda: beam(loads=[PointLoad(1 * kN, 11 * m)]),
    "Roller at -1 m is off the beam": lambda: beam([*ENDS, Roller(-1 * m)]),
    "EI is negative": lambda: beam(EI=-EI),
    "length is negative or zero": lambda: Beam(0 * m),
    "not one finite number": lambda: beam(loads=[PointLoad(math.nan * kN, 1 * m)]),
    "P of PointLoad must be a force": lambda: PointLoad(q, 1 * m),
    "at of Pin must be a length": lambda: Pin(3),
    "beam's Pin must be a length": lambda: beam([Pin("A")]),
    "stiffness k is negative": lambda: Spring(0 * m, k=-q),
    "stiffness k .* no finite number": lambda: Spring(0 * m, k=np.array([1, 2]) * q),
    "a load is not one finite": lambda: beam(loads=[PointLoad(1j * kN, 1 * m)]),
    "Spring has no stiffness": lambda: Spring(0 * m),
    "loads of Beam holds": lambda: beam(loads=ENDS),
    "two supports at 10 m": lambda: beam([*ENDS, Pin(10_000 * mm)]),
    "two Segments give EI": lambda: beam(segments=[Segment(i * m, 5 * m, EI) for i in (0, 1)]),
    "joins nothing": lambda: beam(HELD, hinges=[10 * m]),
    "Couple at 4 m is on a hinge": lambda: beam(HELD, [Couple(1 * kN * m, 4 * m)], hinges=[4 * m]),
    "no support at 4 m": lambda: beam().reaction(4 * m),
    "x at 12 m is off the beam": lambda: beam().moment(np.array([1, 12]) * m),
    "side is 'up'": lambda: beam().shear(1 * m, side="up"),
    "deflection depend on EI": lambda: beam().max_deflection,
    "forces depend on EI": lambda: beam([HELD[0], Roller(10 * m, settlement=1 * mm)]).max_moment,
    "no diagram 'torque'": lambda: beam().diagrams("torque"),
    "find is 'twist'": lambda: beam(EI=EI).mohr_integral(1 * m, "twist"),
    "working is shown for 120": lambda: beam([Pin(i * 50 * mm) for i in range(200)]).equilibrium(),
}


@pytest.mark.parametrize("words", FAULTS)
def test_the_fault_is_named(words):
    with pytest.raises(MechunitsError, match=words):
        FAULTS[words]()


def test_mechanisms_are_just_the_beams_whose_rigid_motions_are_not_all_held():
    chance = random.Random(0)
    for _ in range(300):
        hinges = chance.sample(range(1, 10), chance.randint(0, 3))
        pins, walls = (chance.sample(range(11), chance.randint(0, n)) for n in (4, 1))
        walls = [at for at in walls if at not in pins + hinges]
        # A rigid motion is w = a + b x + Σ c ⟨x − h⟩.
        rows = [[1, x, *(max(x - h, 0) for h in hinges)] for x in pins + walls]
        rows += [[0, 1, *(x > h for h in hinges)] for x in walls]
        is_stable = bool(rows) and np.linalg.matrix_rank(np.array(rows, float)) == 2 + len(hinges)
        supports = [*(Pin(at * m) for at in pins), *(Fixed(at * m) for at in walls)]
        try:
            beam(supports, hinges=[at * m for at in hinges])
        except MechunitsError as error:
            assert "mechanism" in str(error) and not is_stable
        else:
            assert is_stable
