"""Polynomials and linear equations over plain SI scalars: floats, or exact sympy expressions."""
