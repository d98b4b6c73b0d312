"""Plane frames and trusses: x right, y up, moments counter-clockwise, tension positive."""
