"""The letters by which a sheet refers to a beam's points and reactions."""

from collections.abc import Iterator
from itertools import count
from string import ascii_uppercase

from mechunits.mechanics.beams.cutting import Cut
from mechunits.mechanics.beams.layout import Reaction
from mechunits.notation.names import name
from mechunits.notation.tree import Letters, Node, Scripts


def letters_of(cut: Cut) -> list[str]:
    """A name for each point: the author's own, then A, B, … for the supports, then the rest.

    A cantilever is lettered from left to right. A point that only this cut has comes last, so
    that the others keep their letters.
    """
    named = {cut.point(at): own for own, at in cut.beam.points.items()}
    unused = (letter for letter in _alphabet() if letter not in cut.beam.points)
    described = {0, cut.axis.last, *(cut.point(at) for at, _ in cut.beam.positions())}
    supports = sorted(cut.layout.restraints) if len(cut.layout.restraints) > 1 else []
    for point in (*supports, *sorted(described), *range(cut.axis.last)):
        if point not in named:
            named[point] = next(unused)
    return [named[point] for point in sorted(named)]


def at_point(symbol: str, letter: str) -> Node:
    """A symbol with a point's name beneath it."""
    return Scripts(name(symbol), Letters(letter, upright=len(letter) > 1))


def reaction_symbol(reaction: Reaction, letters: list[str]) -> Node:
    """R_A or M_A"""
    return at_point("M" if reaction.is_moment else "R", letters[reaction.point])


def _alphabet() -> Iterator[str]:
    return (f"{letter}{lap or ''}" for lap in count() for letter in ascii_uppercase)
