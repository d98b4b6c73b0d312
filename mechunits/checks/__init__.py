"""Design checks and profile selection."""
