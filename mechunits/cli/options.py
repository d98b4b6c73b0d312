"""The options of every command that runs a script."""

import argparse

from mechunits.worksheet.settings import SETTING_NAMES


def add_script_options(parser: argparse.ArgumentParser) -> None:
    """Declare --set and the sheet's settings."""
    parser.add_argument("--set", action="append", metavar='"L=5 m"', help="replace a given")
    parser.add_argument("--units", metavar="SI|US", help="default: as the script is written")
    parser.add_argument("--paper", metavar="A4|Letter")
    parser.add_argument("--digits", metavar="N", help="significant figures (default: 4)")


def settings_of(arguments: argparse.Namespace) -> dict[str, str]:
    """The settings that were given, which stand over the docstring's."""
    return {name: text for name in SETTING_NAMES if (text := getattr(arguments, name))}
