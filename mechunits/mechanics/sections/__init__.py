"""Cross-sections and their properties. x runs right and y up."""
