from mechunits.worksheet.run import run

__all__ = ["run"]
