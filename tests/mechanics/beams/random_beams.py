"""Seeded beams of every kind, with their points on a half-metre grid."""

import random

from mechunits import Beam, Couple, Fixed, LineLoad, Pin, PointLoad, Roller, Segment, Spring
from mechunits.errors import ModelError
from mechunits.units import kN, m, mm


def random_beam(seed, settles=True):
    """A stable beam. Faulty drafts, such as mechanisms, are drawn again."""
    chance = random.Random(seed)
    while True:
        try:
            return _draft(chance, settles)
        except ModelError:
            continue


def random_loads(chance, length):
    grid = [i / 2 for i in range(int(2 * length) + 1)]

    def size():
        return chance.choice([-1, 1, 1]) * chance.randint(1, 30)

    def load():
        start, end = sorted(chance.sample(grid, 2))
        return chance.choice([
            PointLoad(size() * kN, chance.choice(grid) * m),
            Couple(size() * kN * m, chance.choice([0, start + 0.25, length]) * m),
            LineLoad(size() * kN / m, start * m, end * m),
            LineLoad(size() * kN / m, start * m, end * m, chance.choice([0, size()]) * kN / m),
        ])  # fmt: skip

    return [load() for _ in range(chance.randint(1, 4))]


def _draft(chance, settles):
    length = chance.randint(4, 12)
    places = chance.sample(range(length + 1), chance.randint(1, 4))
    start, end = sorted(chance.sample(range(length + 1), 2))
    own = chance.choice([{"EI": 3e4 * kN * m**2}, {"GA": 2e4 * kN}])
    return Beam(
        length * m,
        [_support(chance, at * m, settles) for at in places],
        random_loads(chance, length),
        EI=1e4 * kN * m**2,
        GA=chance.choice([None, None, 5e4 * kN]),
        hinges=[at * m for at in chance.sample(range(1, length), chance.choice([0, 0, 1, 2]))],
        segments=chance.choice([[], [Segment(start * m, end * m, **own)]]),
    )


def _support(chance, at, settles):
    settlement = chance.choice([None, None, 4 * mm]) if settles else None
    k_rot = chance.choice([None, None, None, 5e3 * kN * m])
    return chance.choice([
        Pin(at, k_rot, settlement),
        Roller(at, None, settlement),
        Fixed(at, settlement),
        Spring(at, 2e3 * kN / m, k_rot),
        Spring(at, k_rot=4e3 * kN * m),
    ])  # fmt: skip
