"""What a column means when its header has several rows: a group above it, a unit below it."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import permutations
from typing import Any, NamedTuple

from shaftwise._errors import quoted
from shaftwise._formats import units
from shaftwise._formats.grids.cells import Line, Shown, Stale, letters
from shaftwise._formats.headers import Meaning

Lookup = Callable[[str], Meaning | None]

NUMERIC_KINDS = ("number", "numbers", "integer")
UNIT_WORD = re.compile(r"(.*?)[\s_]*(?:\b|_)(?:units?|uom|u/m|einheit|unité)\W*", re.IGNORECASE)

_NUMBER = re.compile(r"""[\s'Øø⌀~≈<>≤≥±+\-−$€£¥]*[.,]?[\d¼-¾⅐-⅞]""")
_BRACKET = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]][\s*:]*", re.DOTALL)
_SIDE = re.compile(r"[\s-]+(side|end)\b", re.IGNORECASE)
QUALIFIER = re.compile(
    r"\b(min|max|peak|start|trip|idle|stall|fault|short|thousand|million)|000\b|10[\^³]", re.IGNORECASE
)
_DRIVER = re.compile(r"\b(motor|engine|turbine|prime mover|driving machine)\b", re.IGNORECASE)
_DRIVEN = re.compile(r"\b(driven )?(machine|equipment|pump)\b", re.IGNORECASE)
_KIND_OF = re.compile(r"type|typ|kind|art|class|name|no\.?|\(.*\)", re.IGNORECASE)
_OWN_RESULTS = frozenset({"order_code", "governing_check", "trace_id", "unchecked"})
RESULT_COLUMNS = (
    "status",
    "part",
    "order_code",
    "governing_check",
    "utilisation",
    "warnings",
    "unchecked",
    "trace_id",
    "error",
    "highest_utilisation",
)
"""What an answered list adds. A reader must know them, since the list may come back."""


@dataclass(eq=False)
class Header:
    line: int
    """The row that holds the names; for one duty a column, the column, from 0."""
    captions: list[tuple[str, ...]]
    """For each column, its texts from top to bottom."""
    repeats: frozenset[int] = frozenset()
    """Columns that are merged with the one to their left."""
    earlier: dict[int, str] = field(default_factory=dict)
    """The results of an earlier answer, by column; for one duty a column, by row from 0."""
    places: Sequence[str] = ()
    """For one duty a column: the address of each value."""

    def label(self, column: int) -> str:
        text = " / ".join(self.captions[column]) if column < len(self.captions) else ""
        return quoted(text) if text else letters(column)

    def address(self, line: Line, column: int) -> str:
        return self.places[column] if self.places else f"{letters(column)}{line.number}"


class Column(NamedTuple):
    meaning: Meaning
    refusal: str = ""
    """Why its values cannot be read."""
    unread: str = ""
    """A word of its header that might change the meaning, and was not understood."""


def is_numeric(cell: Any) -> bool:
    if isinstance(cell, str):
        return bool(_NUMBER.match(cell)) and not ("/" in cell and unit_in(cell))
    return isinstance(cell, int | float | Shown | Stale) and not isinstance(cell, bool)


def unit_in(cell: Any) -> str:
    """The unit in a cell that holds nothing else, such as `[kW]`."""
    text = re.sub(r"^in\s+", "", cell.strip(" \n()[]")) if isinstance(cell, str) and len(cell) < 30 else ""
    return text if text and (units.is_unit(text) or text in ("1/s", "s-1", "s⁻¹")) else ""


def split_caption(text: str) -> tuple[str, str]:
    """`Shaft (mm)` and `Shaft mm` give `Shaft` and `mm`."""
    if (found := _BRACKET.fullmatch(text)) and unit_in(found[2]):
        return found[1], unit_in(found[2])
    stem, _, last = text.replace("_", " ").rpartition(" ")
    return (stem.removesuffix(" in"), last) if stem and len(last) > 1 and unit_in(last) else (text, "")


def earlier_results(names: Sequence[Any]) -> dict[int, str]:
    """A column of the user's own that is called `status` or `part` stands before them, and is left alone."""
    ours = [index for index, name in enumerate(names) if name in _OWN_RESULTS]
    if not ours or sum(name in RESULT_COLUMNS for name in names) < 4:
        return {}
    start = max((index for index in range(ours[0]) if names[index] == "status"), default=ours[0])
    return {index: name for index, name in enumerate(names) if index >= start and name in RESULT_COLUMNS}


def column_of(texts: tuple[str, ...], lookup: Lookup) -> Column | None:
    if len(texts) < 2:
        return Column(meaning) if texts and (meaning := lookup(texts[0])) else None
    words = [text for text in texts if not unit_in(text)] or [texts[0]]
    stated = [unit_in(text) if text not in words else split_caption(text)[1] for text in texts]
    meaning, above, below = joined_meaning(words, lookup), [], []
    if meaning is None:
        used = next((index for index in reversed(range(len(words))) if lookup(words[index])), None)
        if used is None:
            return None
        meaning, above, below = lookup(words[used]), words[:used], words[used + 1 :]
    assert meaning
    if meaning.target.kind not in NUMERIC_KINDS:
        # Under the group `Driver`, the column `Voltage` is no driver.
        return Column(meaning) if all(map(_KIND_OF.fullmatch, below)) else None
    if texts[-1] not in words:
        # What stands between a name and its unit is a symbol, such as n or P.
        stated = [unit for text, unit in zip(texts, stated, strict=True) if len(text) > 1 or text == texts[-1]]
        above, below = above + below, []
    stated = list(filter(None, [meaning.unit, *stated, *(text.strip("()[]") for text in below)]))
    unread = next((text for text in above if QUALIFIER.search(text)), "")
    try:
        scales = {units.scale(unit, meaning.target.unit) for unit in stated if unit != "%" or meaning.target.unit}
    except units.UnreadableError as error:
        return Column(meaning, f"has a header that is not understood: {error}")
    if len(scales) > 1:
        return Column(meaning, f"has two units in its header, {' and '.join(dict.fromkeys(stated))}")
    return Column(meaning._replace(unit=stated[-1]) if stated else meaning, unread=unread)


def joined_meaning(words: list[str], lookup: Lookup) -> Meaning | None:
    return next(filter(None, map(lookup, _joined(words))), None)


def _joined(words: list[str]) -> Iterator[str]:
    stems = [_SIDE.sub("", split_caption(word)[0]) for word in words[-3:]]
    for order in permutations(stems) if len(stems) > 1 else ():
        yield " ".join(order)
        yield _DRIVEN.sub("driven", _DRIVER.sub("driver", " ".join(order)))


def columns_of(header: Header, lookup: Lookup) -> dict[int, Column]:
    found = {index: column_of(texts, lookup) for index, texts in enumerate(header.captions)}
    return {index: column for index, column in found.items() if column}


def unit_columns(header: Header, columns: dict[int, Column], lookup: Lookup) -> dict[int, int]:
    """For a column of numbers, the column that gives their unit row by row: `Power unit`, or `Unit` to its right."""
    found = {}
    for index, texts in enumerate(header.captions):
        if index not in columns and texts and (named := UNIT_WORD.fullmatch(texts[-1])):
            meaning = lookup(named[1]) if named[1] else None
            for other, column in columns.items():
                owns = column.meaning.path == meaning.path if meaning else not named[1] and other == index - 1
                if owns and column.meaning.target.unit:
                    found[other] = index
    return found
