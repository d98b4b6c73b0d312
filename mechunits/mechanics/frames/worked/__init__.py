"""The worked methods for frames: statics, the unit-load method and the force method."""
