"""Virtual work over any body cut into stretches: the unit-load method and the force method."""
