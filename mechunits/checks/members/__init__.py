"""Columns, round shafts and thin pressure vessels."""
