"""A failing script names its file, line, expression and cause, and exits 2."""

import pytest

OWN = "import pint\nr = pint.UnitRegistry()\n"


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("F = 2 * kN\nx = F + F * (1 * m)", ["calc.py:3", "adds a moment to a force", "^^^^^^"]),
        (OWN + "x = 2 * r.kN + 3 * r.m", ["calc.py:4", "adds a length to a force"]),
        (OWN + "def f(a):\n    return a + 3 * r.m\nx = f(2 * r.kN)", ["calc.py:5", "a length"]),
        ("@formula\ndef f(a):\n    return a + 1 * m\nx = f(2 * kN)", ["calc.py:4", "calc.py:5"]),
        ("x = 2 * kg", ["kg is not defined", "from mechunits.units import kg"]),
        ("span = 2\nx = spam * 2", ["Did you mean span?"]),
        ("x = 1 / 0", ["divides by zero"]),
        ("L = 2 * m\nx = L ^ 2", ["Write **"]),
        ("L = 2 m", ["calc.py:2", "2 * m"]),
        ("x = [1][3]", ["calc.py:2", "IndexError"]),
        ("raise SystemExit(3)", ["stopped itself"]),
        ("image('none.png')", ["none.png"]),
        ("x = " + "(" * 300 + "1" + ")" * 300, ["calc.py"]),
    ],
    ids=lambda value: str(value)[:30],
)
def test_error(command, script, tmp_path, body, expected):
    (tmp_path / "calc.pdf").write_bytes(b"earlier")
    done = command("report", script(body).name)
    assert (done.status, done.out) == (2, "")
    assert all(part in done.err for part in expected), done.err
    assert "Traceback" not in done.err
    assert (tmp_path / "calc.pdf").read_bytes() == b"earlier"


def test_a_traceback_on_request(command, script):
    assert "Traceback" in command("report", script("1 / 0"), "--traceback").err


def test_a_fault_in_a_neighbour_is_placed_there(command, script):
    script("x = 1 * m + 1 * kN", "loads.py")
    assert "loads.py:2" in command("report", script("import loads")).err


def test_an_empty_file_is_no_calculation(command, tmp_path):
    (tmp_path / "empty.py").write_text("")
    assert "holds no calculation" in command("report", "empty.py").err
