"""A decision table: the first row whose cells match gives the results."""

import math
import re
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from shaftwise._formula.formula import Formula, together, union
from shaftwise._formula.translation import Facts, FormulaError
from shaftwise._formula.working import FactTexts
from shaftwise._knowledge.schema import LookupSpec
from shaftwise._models.quantities import precise

_NUMBER = r"-?\d+(?:\.\d+)?"
_BAND = re.compile(rf"(?:({_NUMBER}) *(<=?) *)?x(?: *([<>]=?) *({_NUMBER}))?")


@dataclass(frozen=True)
class Band:
    text: str
    lowest: float
    highest: float

    def __contains__(self, value: float) -> bool:
        return self.lowest <= value <= self.highest


def _band(text: str) -> Band:
    match = _BAND.fullmatch(text)
    if match is None:
        raise FormulaError(f"the cell {text!r} is not a band such as 20 <= x < 60")
    lowest, highest = -math.inf, math.inf
    for sign, edge in ((match[2] and match[2].replace("<", ">"), match[1]), (match[3], match[4])):
        if sign and sign[0] == ">":
            lowest = float(edge) if "=" in sign else math.nextafter(float(edge), math.inf)
        elif sign:
            highest = float(edge) if "=" in sign else math.nextafter(float(edge), -math.inf)
    return Band(text, lowest, highest)


def as_fact(cell: Any) -> Any:
    if isinstance(cell, list):
        return tuple(map(as_fact, cell))
    return float(cell) if type(cell) is int else cell


def _condition(cell: Any) -> Band | tuple[Any, ...] | None:
    if cell == "any":
        return None
    if isinstance(cell, str) and re.search("[<>]", cell):
        return _band(cell)
    return tuple(map(as_fact, cell if isinstance(cell, list) else [cell]))


class Lookup:
    def __init__(self, spec: LookupSpec) -> None:
        self.formulas = [Formula(text) for text in spec.by]
        self.gives = tuple(map(sys.intern, spec.gives))
        width = len(spec.by) + len(spec.gives)
        for number, row in enumerate(spec.rows, 1):
            if len(row) != width:
                raise FormulaError(f"row {number} has {len(row)} cells, but `by` and `gives` name {width}")
        self.conditions = [[_condition(cell) for cell in row[: len(spec.by)]] for row in spec.rows]
        self.results = [[as_fact(cell) for cell in row[len(spec.by) :]] for row in spec.rows]
        self._facts = [
            {name: value for name, value in zip(self.gives, row, strict=True) if value is not None}
            for row in self.results
        ]
        self.reads = union(formula.reads for formula in self.formulas)
        self.needs = union(formula.needs for formula in self.formulas)
        self._row = lru_cache(maxsize=1024)(self._find_row)  # most keys are a part's own cells
        self._working = lru_cache(maxsize=1024)(self._with_keys)
        self.text = f"table[{', '.join(formula.text for formula in self.formulas)}]"

    def _find_row(self, keys: tuple[Any, ...]) -> int | None:
        for index, conditions in enumerate(self.conditions):
            for key, condition in zip(keys, conditions, strict=True):
                if condition is not None and key not in condition:
                    break
            else:
                return index
        return None

    @cached_property
    def _keys(self) -> Callable[[Facts], tuple[Any, ...]]:
        return together(self.formulas)

    def evaluate(self, facts: Facts) -> Mapping[str, Any]:
        """The results by name. One that the table does not have stays unknown."""
        row = self._row(self._keys(facts))
        return {} if row is None else self._facts[row]

    def write(self, texts: FactTexts) -> str:
        return self._working(self._keys(texts.facts))

    def _with_keys(self, keys: tuple[Any, ...]) -> str:
        cells = zip(keys, self.conditions[self._row(keys) or 0], strict=True)
        shown = [
            cell.text.replace("x", precise(key)) if isinstance(cell, Band) else precise(key) for key, cell in cells
        ]
        return f"table[{', '.join(shown)}]"

    def keys_of(self, name: str) -> list[str]:
        """The texts that the table lists for a fact."""
        columns = [index for index, formula in enumerate(self.formulas) if formula.text == name]
        cells = [row[column] for row in self.conditions for column in columns]
        return [key for cell in cells if isinstance(cell, tuple) for key in cell if isinstance(key, str)]
