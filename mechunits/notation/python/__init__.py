"""Read Python expressions, with the values they ran with, as maths."""
