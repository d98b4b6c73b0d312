"""New scripts: a starter, or a copy of one of the workbook's examples."""

import re
from difflib import get_close_matches
from pathlib import Path

from mechunits.errors import FileError

_PACKAGE = Path(__file__).resolve().parents[1]
_STARTER = '''"""{title}

A simply supported beam carries a uniform load. Replace this with your own problem.

Project: {title}
By:
Checked:
Rev: A
"""

from mechunits import check
from mechunits.units import MPa, cm, kN, m

# %% Given
q = 12 * kN / m  # uniform load
L = 5 * m  # span
W = 324 * cm**3  # section modulus
sigma_allow = 160 * MPa  # allowable stress

# %% Asked
M_max: kN * m  # largest bending moment
sigma: MPa  # bending stress

# %% Solution
M_max = q * L**2 / 8  # at midspan
sigma = M_max / W
check(sigma, at_most=sigma_allow)  # bending stress
'''


def examples() -> dict[str, Path]:
    """The workbook's scripts by name. A wheel carries them; a checkout has them beside it."""
    folder = (
        _PACKAGE / "workbook" if (_PACKAGE / "workbook").is_dir() else _PACKAGE.parent / "calcs"
    )
    return {script.stem: script for script in sorted(folder.rglob("*.py"))}


def title_of(script: Path) -> str:
    """An example's title, the first line of its docstring."""
    return script.read_text(encoding="utf-8").partition("\n")[0].lstrip('r"')


def write_new(name: str, example: str | None) -> Path:
    """Write NAME.py, unless it is there already."""
    path = Path(name if name.endswith(".py") else f"{name}.py")
    title = re.sub(r'[\\"_\s-]+', " ", path.stem).strip().capitalize()
    text = _find(example).read_text(encoding="utf-8") if example else _STARTER.format(title=title)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise FileError(f"{path} exists already", "Choose another name, or remove it.") from None
    except OSError as error:
        raise FileError(
            f"cannot write {path}: {error.strerror}", "Choose another folder."
        ) from None
    return path


def _find(example: str) -> Path:
    known, name = examples(), Path(example).stem
    if name not in known:
        near = get_close_matches(name, known, 1)
        hint = f"Did you mean {near[0]}? " if near else ""
        raise FileError(
            f"there is no example {example}", f"{hint}`mechunits new --list` names them."
        )
    return known[name]
