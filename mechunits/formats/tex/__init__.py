"""LaTeX source in one file."""
