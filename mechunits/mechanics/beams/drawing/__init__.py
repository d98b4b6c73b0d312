"""Drawings of a beam: its loads, its free body and its diagrams."""
