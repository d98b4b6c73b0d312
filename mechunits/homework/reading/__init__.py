"""From typed text to statements, and from each side of a statement to its trees."""
