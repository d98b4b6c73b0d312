"""Jobs that join running and writing: folders, live preview, sweeps, Jupyter, starters."""
