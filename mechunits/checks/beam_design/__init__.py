"""Size a beam straight from its loads."""
