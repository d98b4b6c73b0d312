"""Words in names and phrases."""

import re
from functools import lru_cache


def word_set(text: str) -> frozenset[str]:
    """The words of a list that is written with spaces."""
    return frozenset(text.split())


@lru_cache(maxsize=4096)
def words_in(text: str) -> tuple[str, ...]:
    """The words of a name or a phrase, in their own case: beamSpan_1 is beam, Span."""
    return tuple(re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[^\W\d_]+", text))


def lower_words(text: str) -> list[str]:
    """The same in lower case."""
    return [word.lower() for word in words_in(text)]
