"""JSON and YAML documents, with line numbers, bounded size and no silently dropped key."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import Any

import yaml

from shaftwise import _limits
from shaftwise._formats.blanks import culprit, with_plain_spaces, without_tabs
from shaftwise._formats.text import FileError

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# YAML 1.1 would read 010 as 8, 1:30 as 90 and "no" as false. Only these forms are taken for numbers.
_NUMBER = re.compile(r"[-+]?((0|[1-9][0-9]{0,30})(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_TOO_DEEP = f"is nested deeper than the limit of {_limits.DOCUMENT_DEPTH} levels"
_TOO_MANY = f"has more than the limit of {_limits.DOCUMENT_VALUES} values"
# A string, to be passed over; or what comes before each value but the outermost.
_JSON_MARKS = re.compile(r'"(?:[^"\\]++|\\.)*+"?|(,|[\[{](?!\s*+[\]}]))', re.DOTALL)


class Located(dict[str, Any]):
    """A YAML mapping that knows its own line and that of each key."""

    line: int
    lines: dict[str, int]


class Unquoted(str):
    """A YAML scalar as typed, left for a reader that knows which field it belongs to."""


def parse_request(text: str, name: str) -> Any:
    """A request file. Text that looks like JSON is JSON, unless only YAML can read it and the name allows that."""
    if name.lower().endswith(".json") or text.lstrip().startswith("{"):
        try:
            return parse_json(text, name)
        except FileError:
            if name.lower().endswith(".json"):
                raise
    return parse_yaml(text, name, keep_text=True)


def parse_json(text: str, name: str) -> Any:
    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping = dict(pairs)
        if len(mapping) < len(pairs):
            keys = [key for key, _ in pairs]
            twice = next(key for key, first in zip(keys, [*mapping, None], strict=False) if key != first)
            raise FileError(name, f"the key {twice!r} is given twice")
        return mapping

    if len(text) > _limits.DOCUMENT_VALUES:  # counted first, because building them is what costs
        marks = (mark for mark in _JSON_MARKS.finditer(text) if mark[1])
        if next(islice(marks, _limits.DOCUMENT_VALUES - 1, None), None):
            raise FileError(name, _TOO_MANY)
    try:
        document = json.loads(text, object_pairs_hook=unique, parse_int=_integer, strict=False)
    except json.JSONDecodeError as error:
        line = error.lineno if "\n" in text.strip() else None
        reason = culprit(text[error.pos : error.pos + 1]) or f"is not valid JSON: {error.msg}"
        raise FileError(name, f"{reason} (column {error.colno})", line) from None
    except RecursionError:
        raise FileError(name, _TOO_DEEP) from None
    level = [document]
    for _ in range(_limits.DOCUMENT_DEPTH + 1):
        groups = [item.values() if isinstance(item, dict) else item for item in level if isinstance(item, dict | list)]
        level = [member for group in groups for member in group]
    if level:
        raise FileError(name, _TOO_DEEP)
    return document


def _integer(digits: str) -> float:
    return int(digits) if len(digits) < 30 else float(digits)


def parse_yaml(text: str, name: str, keep_text: bool = False) -> Any:
    """Blanks are read as they look. If that makes no document, the text counts as it is."""
    if (tidied := without_tabs(with_plain_spaces(text))) == text:
        return _parse_yaml(text, name, keep_text)
    try:
        return _parse_yaml(tidied, name, keep_text)
    except FileError:
        with suppress(FileError):
            if isinstance(document := _parse_yaml(text, name, keep_text), dict) and all(map(str.isprintable, document)):
                return document
        raise


def _parse_yaml(text: str, name: str, keep_text: bool) -> Any:
    try:
        return _Builder(yaml.parse(text, Loader=_LOADER), name, keep_text).document()
    except yaml.MarkedYAMLError as error:
        reason = ", ".join(part for part in (error.context, error.problem) if part)
        line = error.problem_mark.line + 1 if error.problem_mark else None
        if line and (tab := re.match(r"[ -]*\t", "".join(text.split("\n", line)[line - 1 : line]))):
            raise FileError(name, culprit(tab[0]), line) from None
        raise FileError(
            name, _TOO_DEEP if "nesting depth" in reason else f"is not valid YAML: {reason}", line
        ) from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise FileError(name, f"is not valid YAML: {' '.join(str(error).split())}") from None


class _Builder:
    """Builds plain data from YAML events. No tag is honoured, so no object of the file's choosing is made."""

    def __init__(self, events: Iterator[Any], name: str, keep_text: bool) -> None:
        self._events, self._name, self._keep_text = events, name, keep_text
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._aliases = self._values = 0

    def document(self) -> Any:
        found = None
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                value = self._value(event, 0)
                if found is not None and value is not None:
                    raise self._error(event, "holds a second document; keep one to a file")
                found = value if found is None else found
        return found

    def _error(self, event: Any, reason: str) -> FileError:
        return FileError(self._name, reason, event.start_mark.line + 1)

    def _value(self, event: Any, depth: int) -> Any:
        before = self._values
        self._values += 1
        if depth > _limits.DOCUMENT_DEPTH:
            raise self._error(event, _TOO_DEEP)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        if self._values > _limits.DOCUMENT_VALUES:
            raise self._error(event, _TOO_MANY)
        if event.tag and event.tag.removeprefix("tag:yaml.org,2002:") not in ("str", "int", "float", "map", "seq"):
            raise self._error(event, f"the tag {event.tag} is not allowed")
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = event.value if event.style else self._plain(event.value)
        elif isinstance(event, yaml.MappingStartEvent):
            value = self._mapping(event, depth)
        else:
            value = []
            while not isinstance(item := next(self._events), yaml.SequenceEndEvent):
                value.append(self._value(item, depth + 1))
        if event.anchor:
            self._anchors[event.anchor] = value, self._values - before
        return value

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            raise self._error(event, f"the alias *{event.anchor} has no anchor before it")
        value, size = self._anchors[event.anchor]
        self._aliases += 1
        self._values += size
        if self._aliases > _limits.DOCUMENT_ALIASES:
            raise self._error(event, f"has more than the limit of {_limits.DOCUMENT_ALIASES} aliases")
        if self._values > _limits.DOCUMENT_VALUES:
            raise self._error(event, f"its aliases expand past the limit of {_limits.DOCUMENT_VALUES} values")
        return value

    def _mapping(self, start: Any, depth: int) -> Located:
        mapping = Located()
        mapping.line, mapping.lines = start.start_mark.line + 1, {}
        while not isinstance(key := next(self._events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self._error(key, "a key must be a plain name; put quotes around text that starts with {")
            if key.value in mapping.lines:
                raise self._error(key, f"the key {key.value!r} is given twice")
            value = self._value(next(self._events), depth + 1)
            if key.value == "<<" and isinstance(value, dict):
                mapping.update({**value, **mapping})
            else:
                mapping[key.value] = value
                mapping.lines[key.value] = key.start_mark.line + 1  # type: ignore[union-attr]
        return mapping

    def _plain(self, text: str) -> Any:
        if text in ("", "~", "null", "Null", "NULL"):
            return None
        if self._keep_text:
            return Unquoted(text)
        if _NUMBER.fullmatch(text):
            return int(text) if text.lstrip("+-").isdigit() else float(text)
        return {"true": True, "false": False}.get(text.lower(), text)
