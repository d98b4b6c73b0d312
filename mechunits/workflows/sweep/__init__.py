"""What-if studies: a calculation over a range of one or two givens."""
