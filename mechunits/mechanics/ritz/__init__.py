"""The Ritz method for one beam or several joined ones."""
