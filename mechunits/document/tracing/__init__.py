"""Run Python statements so that each prints its own working."""
