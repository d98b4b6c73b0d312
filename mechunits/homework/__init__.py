"""Mark written working line by line. Nothing that a student typed is ever executed.

Each part imports only from those before it: `reading`, `arithmetic`, `steps`, `answers`,
`marking`, then a class (`roster`, `submissions`, `classwork`), then `sheets`.
"""
