"""The front end for Python: walks the syntax tree of a script or notebook."""
