import json


def test_a_wrong_attempt_is_not_listed_as_missing(command, script, tmp_path):
    key = script("F = 2 * kN\nL = 3 * m\nM: kN * m\nV: kN\nM = F * L\nV = F")
    (tmp_path / "work.txt").write_text("M = F/L\n")
    marks = json.loads(command("check", "work.txt", "--key", key, "--format", "json").out)
    assert [line["verdict"] for line in marks["lines"]] == ["wrong"]
    assert (marks["missing"], marks["score"]) == (["V"], 0)
