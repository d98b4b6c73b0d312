from mechunits.document.formula import formula
from mechunits.document.pictures import image
from mechunits.document.tables import table

__all__ = ["formula", "image", "table"]
