"""The engine that every kind of file shares: it follows dimension, scale and constants."""
