"""The front end for Excel: finds the unit of each cell and follows the formulas."""
