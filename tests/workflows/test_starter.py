def test_the_starter_runs_and_is_never_overwritten(command, tmp_path):
    assert command("new", "roof beam").status == 0
    assert "115.7 MPa" in command("report", "roof beam.py", "--format", "text").out
    (tmp_path / "roof beam.py").write_text("mine")
    assert command("new", "roof beam.py").status == 2
    assert (tmp_path / "roof beam.py").read_text() == "mine"


def test_an_example_is_listed_and_copied(command):
    assert "overhanging_beam" in command("new", "--list").out
    assert command("new", "dock", "--example", "overhanging_beam").status == 0
    assert command("report", "dock.py").status == 0
    assert "Did you mean overhanging_beam?" in command("new", "x", "--example", "overhanging").err
