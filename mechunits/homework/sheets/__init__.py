"""What students and tutors get: marked sheets, the gradebook and the summary."""
