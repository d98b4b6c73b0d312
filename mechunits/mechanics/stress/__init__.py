"""The state of stress at a point. Tension is positive."""
