"""Rolled profiles and materials, from the tables shipped here or from the user's own."""
