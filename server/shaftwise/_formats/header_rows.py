"""Tells the rows of a header from the others: its names, the groups above them and the units below."""

import re
from itertools import zip_longest
from typing import Any

from shaftwise._formats.captions import (
    QUALIFIER,
    UNIT_WORD,
    Header,
    Lookup,
    column_of,
    columns_of,
    is_numeric,
    split_caption,
    unit_in,
)
from shaftwise._formats.grids.cells import Line
from shaftwise._formats.numbers import is_blank
from shaftwise._formats.remarks import is_note

HEADER_ROWS = 4


def continues(lookup: Lookup, block: list[Line], line: Line, is_first: bool) -> bool:
    """Whether a row belongs to the header above it. `is_first` says that it holds the names of the first table."""
    if len(block) >= HEADER_ROWS or any(map(is_numeric, line.cells)):
        return False
    if line.number == block[-1].number + 1 and (is_first or is_header(line, lookup)):
        return True
    captions = captions_of(lookup, block)
    kinds = {n: c.meaning.target.kind for n, c in columns_of(Header(0, captions), lookup).items()}
    if _is_units(line, [column for column, kind in kinds.items() if kind == "number"]):
        return True
    if line.number == block[-1].number + 1 and all(map(unit_in, line.own().values())):
        return True
    own = {column: cell for column, cell in line.own().items() if not _is_filler(cell)}
    return (
        line.number == block[-1].number + 1
        and all(kinds.get(n, "number") == "number" for n in own)
        and (len(own) > 1 or not (own and is_note(own, kinds, lookup)))
    )


def captions_of(lookup: Lookup, block: list[Line]) -> list[tuple[str, ...]]:
    captions: list[tuple[str, ...]] = []
    group = ""
    for column in range(max(len(line.cells) for line in block)):
        cells = [line.at(column) for line in block]
        texts = [str(cell).strip() for cell in cells if not is_blank(cell)]
        texts = texts[:1] + [text for text in texts[1:] if not _is_filler(text)]
        if not is_blank(cells[0]):
            group = texts[0]
        elif group and texts and not block[0].from_left and _needs(lookup, texts[0], group, captions):
            texts.insert(0, group)  # CSV cannot merge a group over its columns
        captions.append(tuple(dict.fromkeys(texts)))
    return captions


def _needs(lookup: Lookup, name: str, group: str, before: list[tuple[str, ...]]) -> bool:
    """Alone, `Driven` is a machine; after `Shaft (mm)` it is a diameter, unless that is given already."""
    alone, joined = lookup(name), column_of((group, name), lookup)
    if alone is None:
        return True
    taken = {alone.path, *(column.meaning.path for column in columns_of(Header(0, before), lookup).values())}
    return bool(joined and joined.meaning.target.unit and joined.meaning.path not in taken) and not QUALIFIER.search(
        group
    )


def _is_filler(cell: Any) -> bool:
    """What a row of units holds where there is none."""
    text = str(cell).strip(" ()[]").lower()
    return is_blank(text) or text in ("yes/no", "y/n", "text") or bool((w := UNIT_WORD.fullmatch(text)) and not w[1])


def known_names(line: Line, lookup: Lookup) -> int:
    texts = (cell.strip() for cell in line.cells if isinstance(cell, str) and re.search(r"[^\W\d]", cell))
    return len({meaning.path for meaning in map(lookup, texts) if meaning})


def is_header(line: Line, lookup: Lookup) -> bool:
    return not all(unit_in(cell) for cell in line.own().values()) and known_names(line, lookup) > max(
        1, 2 * sum(map(is_numeric, line.cells))
    )


def _is_units(line: Line, numbers: list[int]) -> bool:
    cells = [cell for column, cell in line.own().items() if column in numbers and not _is_filler(cell)]
    return any(map(unit_in, cells)) and not any(map(is_numeric, line.cells))


def changes_units(line: Line, numbers: list[int]) -> bool:
    named = any(isinstance(cell := line.at(column), str) and split_caption(cell.strip())[1] for column in numbers)
    return _is_units(line, numbers) or (
        named and not any(map(is_numeric, line.cells)) and min(line.own(), default=0) > 0
    )


def with_units(block: list[Line], line: Line, numbers: list[int]) -> list[Line]:
    """A header with other units for the rows below. Those that the line does not name stay."""
    if len(block) == 1 or not _is_units(block[-1], numbers):
        return [*block, line]
    pairs = zip_longest(line.cells, block[-1].cells)
    return [*block[:-1], line._replace(cells=[old if is_blank(new) else new for new, old in pairs])]


def is_group(line: Line, header: Line) -> bool:
    """Whether the row right above a header groups its columns. A title is one text that starts at the left."""
    own = line.own()
    if line.number + 1 != header.number or not own or any(map(is_numeric, own.values())):
        return False
    if any(str(cell).rstrip().endswith(":") for cell in own.values()):
        return False
    left = min(header.own(), default=0)
    spans_part = 0 < len(line.from_left) < len(header.own()) - 1 and len(str(own[min(own)]).split()) < 3
    return min(own) > left or spans_part or (len(own) > 1 and (bool(line.from_left) or sorted(own) != [left, left + 1]))
