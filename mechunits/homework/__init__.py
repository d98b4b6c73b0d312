"""Mark written working line by line. Nothing that a student typed is ever executed.

The way through: `markup` → `tokens` → `statements` → `readings` and `grammar` → `marker`, which
checks each chain (`links`), compares it with the `key` and explains what is wrong (`causes`).
"""
