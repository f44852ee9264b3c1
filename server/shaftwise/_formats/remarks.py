"""What a sheet holds beside its inputs, and whether that might be a load, a size or a unit all the same."""

import re
from collections.abc import Collection
from typing import Any

from shaftwise._formats import units
from shaftwise._formats.captions import Lookup, is_numeric, split_caption, unit_in
from shaftwise._formats.grids.cells import Line, UncomputedFormula, letters
from shaftwise._formats.headers import doubt_about

_TOTAL = re.compile(
    r"\W*(grand |sub[ -]?)?(totals?|totaal|totale|sum|summe|gesamt(summe)?|zwischensumme|average|mean|mittelwert|Σ|∑)"
    r"(?!\w)(?P<more>.*)|.* (sub-?)?total\W*",
    re.IGNORECASE,
)
_NOTE = re.compile(
    r"[*†#]|.*:$|(notes?|n\.?b|remarks?|comments?|legend|source|hinweis|anmerkung|bemerkung|date|signature"
    r"|(prepared|checked|approved|issued)( by)?)\s*\d?\s*(:|$)",
    re.IGNORECASE,
)
_QUANTITY = re.compile(r"(?<![\w.,/-])\d[\d.,]*\s?([^\s\d,;:()][^\s,;:()]*)")
_ALSO_WORDS = frozenset(
    {"in", "hz", "foot", "degree", "hour", "hours", "percent", "dan", "watt", "kelvin", "um", "min"}
)
_OTHER_SCALE = re.compile(r"\b(imperial|us units|us customary|in thousands|[x×] ?1,?000)\b", re.IGNORECASE)
_LOAD_OR_SIZE = re.compile(r"torque|moment|speed|drehzahl|bore|bohrung|durchmesser", re.IGNORECASE)
_WORDS_OF_BUSINESS = """
    account address amps approved area article author bemerkung bemerkungen budget building buyer cable checked city
    client code comment comments company contact cost country currency current customer date datum deadline delivery
    department description discount drawing due efficiency email engineer fax id index item kunde kommentar lead line
    location mail make maker manufacturer margin menge model name no note notes nr number offer order owner page
    phase phases phone plant plz po poles pos position postcode preis price priority project projekt qty quantity
    quotation quote ref reference remark remarks rep rev revision rfq row sales serial sheet site sl sn spare spares
    sr status stock stück supplier tag tel telephone vendor volt voltage volts week weeks year zip
"""
_BUSINESS = frozenset(_WORDS_OF_BUSINESS.split())
_TECHNICAL = frozenset({"bore", "dia", "diameter", "moment", "rpm", "shock", "temp", "thrust", "trip", "vfd"})
_IN_ANY_NAME = frozenset({"or", "on", "per", "line", "motor", "direct", "limited", "required", "second", "name"})


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text).lower())


def total_in(cell: Any) -> re.Match[str] | None:
    return _TOTAL.fullmatch(cell.strip()) if isinstance(cell, str) and len(cell) < 60 else None


def is_note(own: dict[int, Any], number_columns: Collection[int], lookup: Lookup) -> bool:
    """A heading, a footnote or a signature, as opposed to a row that lacks most of its values."""
    column, first = next(iter(own.items()))
    if not isinstance(first, str):
        return False
    text = first.strip()
    if len(own) > 1:
        numbers = sum(is_numeric(own.get(index)) for index in number_columns)
        labelled = len(own) <= 3 and lookup(text) is not None
        return (labelled and numbers <= 1) or (not numbers and not text.startswith("#") and bool(_NOTE.match(text)))
    if len(text.split()) > 2 or _NOTE.match(text) or unit_in(text):
        return True
    return column not in number_columns and len(text) > 3 and not re.search(r"\d", text)


def text_of(line: Line) -> tuple[str, str]:
    """A note's address and its words."""
    own = line.own()
    return f"{letters(min(own))}{line.number}", " ".join(" ".join(map(str, own.values())).split())


def note_matters(line: Line, lookup: Lookup, header_units: Collection[tuple[str, str]]) -> bool:
    """Whether a title or a note gives an input, a quantity, or a unit other than those of the headers."""
    text, cells = text_of(line)[1][:1000], [str(cell) for cell in line.own().values()]
    labels = [*cells[:-1], *(part for cell in cells for part in re.findall(r"([^:=,;.]+)[:=]\s*\S", cell[:1000]))]
    labels += re.findall(r"(?=\b((?:[^\W\d]+ ){1,2})(?:of |is )?\d+[.,]\d)", text)
    if any((meaning := lookup(label.strip())) and meaning.target.name != "reference" for label in labels):
        return True
    return has_quantity(text) or names_other_unit(text, header_units)


def has_quantity(text: str) -> bool:
    return any(_is_unit(unit) and unit != "Hz" for unit in _QUANTITY.findall(text[:1000]))


def names_other_unit(text: str, header_units: Collection[tuple[str, str]]) -> bool:
    """As in `All dimensions in inches`. `header_units` has the written unit and the contract's unit of each column."""
    named = [unit.rstrip(".") for unit in re.findall(r"[^\s,;:=()\[\]]+", text[:1000]) if _is_unit(unit)]
    named = [unit for unit in named if len(unit) > 1 and unit.lower() not in _ALSO_WORDS]
    known = all(any(_same(unit, *column) for column in header_units) for unit in named)
    return not known or bool(_OTHER_SCALE.search(text))


def _is_unit(word: str) -> bool:
    """In running text, `in` is a word, and a lone capital is more often a size or a zone."""
    word = word.rstrip(".")
    return word not in ("in", "h", "hours") and not re.fullmatch("[A-MO-Z]", word) and bool(unit_in(word))


def _same(unit: str, written: str, target: str) -> bool:
    try:
        return units.scale(unit, target) == units.scale(written, target)
    except units.UnreadableError:
        return False


class Stranger:
    """A column that is no input."""

    def __init__(self, texts: tuple[str, ...], inputs: Collection[str]) -> None:
        header = " ".join(texts)
        words = _words(re.sub(r"[(\[].*", "", header))
        technical = {word for name in inputs for word in _words(name) if len(word) > 2} - _IN_ANY_NAME | _TECHNICAL
        suspect, self.hint = doubt_about(header, inputs)
        has_unit = any(unit_in(text) or split_caption(text)[1] for text in texts)
        akin = not technical.isdisjoint(words)
        commercial = header == "#" or (bool(words) and words[-1] in _BUSINESS)
        self._harmless = not has_unit and (commercial or (not akin and not _BUSINESS.isdisjoint(words)))
        self._suspect = suspect or has_unit or akin
        self.resembles_input = (suspect or has_unit or bool(_LOAD_OR_SIZE.search(header))) and not self._harmless

    def matters(self, cell: Any) -> bool:
        if self._harmless:
            return False
        if self._suspect or isinstance(cell, UncomputedFormula) or (unit_in(cell) and len(cell) > 1):
            return True
        if not isinstance(cell, str):
            return is_numeric(cell)
        bare = is_numeric(cell) and not re.search(r"[^\W\d_]{3}|\d[-./]\d+[-./]\d", cell)
        return bare or any(map(_is_unit, _QUANTITY.findall(cell[:1000])))
