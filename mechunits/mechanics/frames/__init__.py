"""Plane frames and trusses: x right, y up, moments counter-clockwise, tension positive."""

from mechunits.mechanics.frames.frame import Frame
from mechunits.mechanics.frames.parts import (
    Member,
    MemberLoad,
    MemberPointLoad,
    NodeLoad,
    Restraint,
)

__all__ = ["Frame", "Member", "MemberLoad", "MemberPointLoad", "NodeLoad", "Restraint"]
