"""Size a beam straight from its loads."""

from mechunits.checks.beam_design.sizing import size_beam

__all__ = ["size_beam"]
