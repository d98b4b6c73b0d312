"""Compile an editable install's bytecode, as pip does for any other.

Where PYTHONDONTWRITEBYTECODE is set, as in many containers, every run would otherwise compile the
package again, which doubles the time to make a sheet.
"""

import compileall
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileWhenEditable(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            compileall.compile_dir(Path(self.root, "mechunits"), quiet=1)
