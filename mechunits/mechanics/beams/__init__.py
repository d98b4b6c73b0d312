"""Straight beams, determinate or not, in numbers or symbols."""

from mechunits.mechanics.beams.beam import Beam
from mechunits.mechanics.beams.envelope import Envelope
from mechunits.mechanics.beams.parts import Couple, LineLoad, PointLoad, Segment
from mechunits.mechanics.supports import Fixed, Pin, Roller, Spring

__all__ = [
    "Beam",
    "Couple",
    "Envelope",
    "Fixed",
    "LineLoad",
    "Pin",
    "PointLoad",
    "Roller",
    "Segment",
    "Spring",
]
