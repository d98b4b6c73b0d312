"""Mark one whole working, from its first line to its last."""
