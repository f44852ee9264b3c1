"""Hints for a mistyped name.

A name that merely looks alike often means something else: a diesel engine is no steam engine, and a service factor no
speed factor. So a hint is given only for a slip of the fingers.
"""

import re
from collections.abc import Mapping

from shaftwise import _limits

_SHORTEST_WORD = 4
"""In a shorter word, such as min or h6, one letter is the whole meaning."""


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text[: _limits.TEXT_CHARACTERS]).lower())


def slip_of(typed: str, meanings: Mapping[str, str]) -> str | None:
    """The one meaning that has a name with the same words as `typed`, but for a letter in a word."""
    mine = words_of(typed)
    names = [(words_of(name), meaning) for name, meaning in meanings.items()]
    known = {word for words, _ in names for word in words}
    found = {
        meaning
        for words, meaning in names
        if len(words) == len(mine)
        and all(a == b or (a not in known and _one_slip(a, b)) for a, b in zip(mine, words, strict=True))
    }
    return found.pop() if len(found) == 1 else None


def slip_hint(typed: str, meanings: Mapping[str, str]) -> str:
    """A suffix for a message about an unknown name; empty unless it is a slip."""
    meant = slip_of(typed, meanings)
    return f"; did you mean {meant}?" if meant else ""


def _one_slip(typed: str, word: str) -> bool:
    """A letter left out, added, wrong, or swapped with the next; but not the first, as in light and slight."""
    if typed[0] != word[0] or not (typed + word).isalpha():
        return False
    same = next((n for n, (a, b) in enumerate(zip(typed, word, strict=False)) if a != b), min(len(typed), len(word)))
    a, b = typed[same:], word[same:]
    swapped = a[1::-1] + a[2:] == b
    return swapped or (len(word) >= _SHORTEST_WORD and (a[1:] == b or a == b[1:] or a[1:] == b[1:]))
