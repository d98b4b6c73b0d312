"""Straight beams, determinate or not, in numbers or symbols."""
