"""`mechunits profiles` and `mechunits materials`."""

import json

import pytest

from mechunits import profile
from mechunits.cli.main import main


def listed(capsys, command, *words):
    assert main([command, *words, "--format", "json"]) == 0
    return [row["name"] for row in json.loads(capsys.readouterr().out)[command]]


def test_filters(capsys):
    limits = ["--where", "Wx >= 300 cm3", "--where", "h ≤ 0.27 m"]
    assert listed(capsys, "profiles", "gost", *limits) == ["24a", "27", "27a"]
    assert listed(capsys, "profiles", "w5", "ipe300") == ["W5x16", "W5x19", "IPE 300"]
    assert listed(capsys, "materials", "s355") == ["S355", "S355 (40-80 mm)"]


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_a_saved_list_reads_back_as_a_table(tmp_path, ending):
    path = tmp_path / f"stock.{ending}"
    assert main(["profiles", "GOST 8239", "-o", str(path)]) == 0
    for key in ("mass", "W_x", "I_y", "Z_x", "t_w"):
        assert getattr(profile("24a", path), key) == getattr(profile("24a"), key)


@pytest.mark.parametrize(
    ("words", "status"),
    [([], 0), (["--where", "h > 9 m"], 1), (["--where", "h > 9 kN"], 2), (["ipe310"], 2)],
)
def test_exit_status(words, status):
    assert main(["profiles", *words]) == status
