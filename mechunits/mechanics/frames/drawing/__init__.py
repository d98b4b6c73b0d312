"""Drawings of frames: the model, its forces and its deflected shape."""
