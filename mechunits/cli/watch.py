"""`mechunits watch`"""

import argparse
import sys
import webbrowser
from contextlib import suppress
from pathlib import Path

from mechunits.cli import console
from mechunits.cli.options import add_script_options, settings_of
from mechunits.files.text import read_bytes
from mechunits.workflows.preview import Preview
from mechunits.workflows.preview_server import serving


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the options."""
    parser.add_argument("script", type=Path, metavar="CALC", help="a script or a notebook")
    parser.add_argument("--port", type=int, default=0, help="default: any that is free")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    add_script_options(parser)
    parser.epilog = "example:\n  mechunits watch beam.py"


def execute(arguments: argparse.Namespace) -> int:
    """Serve the sheet until Ctrl-C."""
    read_bytes(arguments.script)  # a mistyped name is an error now, and not a page
    overrides = console.parse_settings(arguments.set)
    preview = Preview(arguments.script, overrides, settings_of(arguments))
    with serving(preview, arguments.port) as address, suppress(KeyboardInterrupt):
        print(f"Showing {arguments.script} at {address} (Ctrl-C stops)", flush=True)
        if sys.stdout.isatty() and not arguments.no_browser:
            webbrowser.open(address)
        while True:
            preview.refresh()
            if preview.error:
                console.print_error(preview.error)
            preview.wait_for_save()
    return console.ALL_WELL
