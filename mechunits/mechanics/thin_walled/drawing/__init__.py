"""Drawings of thin-walled sections."""
