"""A train's entry of the trace log: the whole, and then a view of each connection."""

import json
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from shaftwise._errors import ShaftwiseError
from shaftwise._models.quantities import rounded
from shaftwise._reports import trace_views
from shaftwise._trace.entry import Entry

_SHARED_LINES = 2
"""The id and the time, with which every view starts."""


def train_view(entry: Entry, view: Callable[[Entry], Iterable[str]], in_full: bool) -> Iterator[str]:
    """`view` shows one connection."""
    lines = list(trace_views.failures(entry))
    elements = entry["request"].get("train")
    yield from (*lines[:_SHARED_LINES], "Train:")
    for index, element in enumerate(elements if isinstance(elements, list) else [elements]):
        yield f"{index:>4}  {json.dumps(element, ensure_ascii=False)}"
    yield from lines[_SHARED_LINES + 1 :]
    if frequencies := entry["outcome"].get("natural_frequencies_hz"):
        yield f"Natural frequencies: {', '.join(map(rounded, frequencies))} Hz"
    for connection in entry.get("connections", ()):
        yield from ("", f"Connection {connection['name']}: {connection['status']}")
        if in_full:
            yield from (f"  {family}, {verdict}" for family, verdict in connection["verdicts"].items())
            yield from (f"  carried {step}" for step in connection["carried"])
        if "outcome" in connection:
            try:
                shown = list(view(connection))
            except ShaftwiseError as error:  # a fact of one family, asked of all
                shown = [str(error)]
            yield from islice(shown, _SHARED_LINES * shown[0].startswith("Decision "), None)
