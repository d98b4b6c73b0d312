"""Stress, sections, tables, beams, frames and thin walls."""
