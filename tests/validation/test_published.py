import pytest

from tests.validation.page import PAGE, TOPICS, comparisons, page


@pytest.mark.parametrize("topic", TOPICS)
def test_ours_agree_with_the_published_values(topic):
    rows = comparisons(topic)
    assert rows
    assert [row for row in rows if not abs(row.numbers[1] - row.numbers[0]) <= row.tolerance] == []


def test_the_validation_page_is_current():
    assert PAGE.read_text("utf-8") == page(), "run: python -m tests.validation.page"
