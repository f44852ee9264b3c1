"""Writing to the terminal."""

import re
import shutil
import sys
from collections.abc import Iterable, Sequence
from typing import Any

PASSED, NO_MATCH, BAD_INPUT, FAILED = range(4)

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def harmless(text: str) -> str:
    """A caller's text must not start a line of its own, or send commands to the terminal."""
    return _CONTROL.sub(lambda found: repr(found[0])[1:-1], text)


def say(lines: Iterable[str]) -> None:
    for line in lines:
        print(harmless(line).rstrip())


def complain(message: str) -> None:
    print("shaftwise:", "\n".join(map(harmless, message.split("\n"))), file=sys.stderr)


def line_width() -> int:
    return min(shutil.get_terminal_size((110, 0)).columns, 120)


def columns(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)) for row in rows]


def as_json(message: Any, indent: int | None = 2) -> str:
    import json

    from google.protobuf.json_format import MessageToDict

    fields = MessageToDict(message, always_print_fields_with_no_presence=True, preserving_proto_field_name=True)
    return json.dumps(_sorted_maps(fields), indent=indent)


def _sorted_maps(value: Any, key: str = "") -> Any:
    """Protobuf yields a map's entries in an order that changes from process to process."""
    if isinstance(value, list):
        return [_sorted_maps(item) for item in value]
    if isinstance(value, dict):
        is_map = key in ("values", "dimensions", "numbers", "texts", "read", "made")
        return (
            dict(sorted(value.items())) if is_map else {name: _sorted_maps(item, name) for name, item in value.items()}
        )
    return value
