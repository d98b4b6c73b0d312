"""Hand methods, worked for any beam from its model."""
