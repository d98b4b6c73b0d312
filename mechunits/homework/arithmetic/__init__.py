"""The value of a tree, with its dimension and the rounding of its digits."""
