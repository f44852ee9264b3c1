"""What stands in a form: as the page's link, as typed text by path, and as a request."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any
from urllib.parse import parse_qsl, urlencode

from shaftwise import _limits
from shaftwise._errors import quoted, refusal
from shaftwise._formats.trains import DRIVE
from shaftwise._models.train import ELEMENTS, TRAIN

PART, LAYOUT = "_part", "_layout"
"""The part to verify, and the kinds of a train's elements. No input's name starts like these."""

OPTIONS = ("reference", "rank_by")

_FIRST_TRAIN = "machine.connection.gearbox.connection.machine"
_PATH = re.compile(r"\w+(\[\d{1,3}\])?(\.\w+(\[\d{1,3}\])?){0,7}", re.ASCII)
_MOST_VALUES = 2000


@dataclass(frozen=True)
class Entered:
    view: str
    values: Mapping[str, str]
    """By path, such as duty_cycle[0].torque_nm. An empty text asks for the field, and states nothing."""

    @classmethod
    def of_link(cls, link: str) -> "Entered":
        view, _, query = link.encode(errors="replace").decode().removeprefix("#").partition("?")
        pairs = parse_qsl(query, keep_blank_values=True)
        if len(pairs) > _MOST_VALUES:
            raise refusal("link", f"has more than {_MOST_VALUES} values")
        values: dict[str, str] = {}
        for path, text in pairs:
            if not _PATH.fullmatch(path) or any(int(n) > _limits.LIST_ITEMS for n in re.findall(r"\[(\d+)", path)):
                raise refusal("link", f"{quoted(path)} is not the name of a field")
            if values.get(path) and text:
                raise refusal("link", f"{path} is given twice")
            values[path] = values.get(path) or text
        return cls(view or DRIVE, values)

    @classmethod
    def of_request(cls, request: Mapping[str, Any], family: str, part: str = "") -> "Entered":
        options = {name: str(request[name]) for name in OPTIONS if name in request}
        if family == TRAIN:
            layout = ".".join(kind for element in request[TRAIN] for kind in element)
            return cls(TRAIN, {LAYOUT: layout, **dict(_flattened(request[TRAIN], TRAIN)), **options})
        return cls(DRIVE, {"family": family, **dict(_flattened(request[family], "")), PART: part, **options})

    def get(self, path: str) -> str:
        return self.values.get(path, "").strip()

    @property
    def is_train(self) -> bool:
        return self.view == TRAIN

    @property
    def family(self) -> str:
        """Empty where the family is left to the rules."""
        return "" if self.is_train else self.get("family")

    @property
    def layout(self) -> list[str]:
        kinds = (self.get(LAYOUT) or _FIRST_TRAIN).split(".")
        if len(kinds) > _limits.TRAIN_ELEMENTS or not set(kinds) <= ELEMENTS.keys():
            raise refusal(TRAIN, f"holds up to {_limits.TRAIN_ELEMENTS} machines, connections and gearboxes")
        return kinds

    @property
    def stated(self) -> dict[str, str]:
        """The duty's own values."""
        apart = (*OPTIONS, "family", PART, LAYOUT)
        return {path: self.get(path) for path in self.values if self.get(path) and path not in apart}

    def with_values(self, changes: Mapping[str, str]) -> "Entered":
        return replace(self, values={**self.values, **changes})

    def link(self, changes: Mapping[str, str] | None = None) -> str:
        values = {**self.values, **(changes or {})}
        return f"#{self.view}?{urlencode({path: text for path, text in values.items() if text}, safe='[]')}"

    def request(self) -> dict[str, Any]:
        """Laid out like a request file."""
        options = {name: self.get(name) for name in OPTIONS if self.get(name)}
        if not self.is_train:
            return options | {self.family or DRIVE: _nested(self.stated, {})}
        return options | _nested(self.stated, {TRAIN: [{kind: {}} for kind in self.layout]})

    def with_elements(self, at: int, removed: int, added: list[str]) -> "Entered":
        """A train in which `added` replaces some elements. The others keep their values."""
        layout, values = self.layout, {}
        for path, text in self.values.items():
            found = re.match(rf"{TRAIN}\[(\d+)\](.*)", path)
            if not found or int(found[1]) < at:
                values[path] = text
            elif int(found[1]) >= at + removed:
                values[f"{TRAIN}[{int(found[1]) - removed + len(added)}]{found[2]}"] = text
        layout[at : at + removed] = added
        return Entered(TRAIN, values | {LAYOUT: ".".join(layout)})


def as_typed(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        text = f"{value:.12g}"
        return text + "0" * bool(re.search(r"\.\d{3}$", text))  # 2.007 could be read as two thousand and seven
    return str(value)


def _flattened(value: Any, path: str) -> Iterator[tuple[str, str]]:
    if isinstance(value, Mapping):
        for name, item in value.items():
            yield from _flattened(item, f"{path}.{name}".removeprefix("."))
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from _flattened(item, f"{path}[{index}]")
    else:
        yield path, as_typed(value)


def _nested(values: Mapping[str, str], root: dict[str, Any]) -> dict[str, Any]:
    for path, text in values.items():
        *groups, last = path.split(".")
        place: Any = root
        for group in groups:
            name, _, index = group.removesuffix("]").partition("[")
            empty: Any = [] if index else {}
            place = place.setdefault(name, empty)
            if type(place) is not type(empty):
                raise refusal(path, "contradicts another field of the link")
            if index:
                place.extend({} for _ in range(int(index) + 1 - len(place)))
                place = place[int(index)]
        if last in place:
            raise refusal(path, "contradicts another field of the link")
        place[last] = text
    return root
