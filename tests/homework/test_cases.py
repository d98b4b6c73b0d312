"""Working in many styles, from cases/. The labels are model-labelled, from the arithmetic.

"----" separates workings and "@key NAME" names a workbook script. "## label" ends a line with
its cause or verdict; any other line with an equals sign must be correct.
"""

from collections.abc import Callable
from pathlib import Path

import pytest

from mechunits.homework.answers.key import Key
from mechunits.homework.marking.marker import mark

CASES = [
    pytest.param(working, id=f"{path.stem}-{number}")
    for path in sorted(Path(__file__).with_name("cases").glob("*.txt"))
    for number, working in enumerate(path.read_text(encoding="utf-8").split("\n----\n"), 1)
]


@pytest.mark.parametrize("working", CASES)
def test_each_line_gets_its_label(working: str, key_of: Callable[..., Key]) -> None:
    lines = working.splitlines()
    key = key_of(*lines.pop(0).split()[1:]) if working.startswith("@key") else None
    texts, _, labels = zip(*(line.partition("  ## ") for line in lines), strict=True)
    marks = {m.line: m.cause or m.verdict for m in mark("\n".join(texts), "case", key).marks}
    for number, (text, label) in enumerate(zip(texts, labels, strict=True), 1):
        allowed = {label} if label else {"correct"} if "=" in text else {"correct", "none"}
        assert marks.get(number, "none") in allowed, text
