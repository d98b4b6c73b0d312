"""Seeded frames with a little of everything: bars, hinges, rings, springs and movements."""

import random
from itertools import combinations

from mechunits import Frame, Member, MemberLoad, NodeLoad, Restraint
from mechunits.errors import ModelError
from mechunits.units import kN, m, mm


def random_frame(seed, spread=1.0):
    """A stable frame whose stiffnesses vary by `spread` powers of ten either way."""
    chance = random.Random(seed)
    while True:
        try:
            frame = _attempt(chance, spread)
            return frame if frame.max_axial else None
        except ModelError as error:
            if not any(words in error.cause for words in ("mechanism", "cannot strain", "depends")):
                raise


def _attempt(chance, spread):
    def stiffness(usual, unit, odds=1.0):
        size = usual * 10 ** chance.uniform(-spread, spread) * unit
        return size if chance.random() < odds else None

    def member(start, end):
        EA = stiffness(1e5, kN, 0.6)
        if chance.random() < 0.25:
            return Member(start, end, EA=EA)
        hinges = [node for node in (start, end) if chance.random() < 0.15]
        return Member(start, end, stiffness(1e4, kN * m**2), EA, stiffness(1e4, kN, 0.3), hinges)

    def support(node):
        x, rotation = chance.random() < 0.7, chance.random() < 0.4
        uy = chance.uniform(-9, 9) * mm if chance.random() < 0.2 else None
        springs = {"ky": stiffness(1e3, kN / m, 0.2), "kx": stiffness(1e3, kN / m, 0.15)}
        return Restraint(
            node, x, True, rotation, uy=uy, k_rot=stiffness(1e4, kN * m, 0.15), **springs
        )

    names = "ABCDE"[: chance.randint(3, 5)]
    spots = chance.sample([(x, y) for x in range(4) for y in range(3)], len(names))
    nodes = {node: (2 * x * m, 1.5 * y * m) for node, (x, y) in zip(names, spots, strict=True)}
    pairs = [(chance.choice(names[:n]), names[n]) for n in range(1, len(names))]
    pairs += [
        pair for pair in combinations(names, 2) if pair not in pairs and chance.random() < 0.25
    ]
    members = [member(*chance.sample(pair, 2)) for pair in pairs]

    def force():
        return chance.randint(-20, 20) * kN

    loads = [NodeLoad(node, force(), force()) for node in chance.sample(names, 2)]
    loads += [NodeLoad(names[0], M=force() * m)] * (chance.random() < 0.3)
    loads += [
        MemberLoad(b.start, b.end, force() / m, force() / m) for b in chance.sample(members, 2)
    ]
    return Frame(nodes, members, [support(node) for node in chance.sample(names, 2)], loads)
