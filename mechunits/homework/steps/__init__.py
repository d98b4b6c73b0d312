"""Judge a statement by itself and the lines before it, with no key."""
