"""Run a script or a notebook into a document."""
