"""The key, and how a number, a formula or an answer in words compares with it."""
