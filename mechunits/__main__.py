"""`python -m mechunits` is the `mechunits` command."""

from mechunits.cli.main import program

if __name__ == "__main__":
    raise SystemExit(program())
