"""Drawing primitives and plots.

Drawings are made in points, x right and y up. A point or a direction is a complex number, so
`at + 10 * UP` moves, and `direction * 1j` turns a quarter counter-clockwise.
"""
