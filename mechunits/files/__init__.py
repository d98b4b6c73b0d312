"""The one place where users' files are read, and where output is written."""
