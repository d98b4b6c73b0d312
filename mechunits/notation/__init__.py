"""One maths tree, with the readers that build it and the writers that print it."""
