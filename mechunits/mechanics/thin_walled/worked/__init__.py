"""The worked steps of a thin-walled section."""
