"""What a client found beside a duty and could not read. It travels in the request, and comes back as a warning."""

from collections.abc import Mapping
from typing import Any

from shaftwise._errors import Violation
from shaftwise._models.inputs import Input
from shaftwise._models.model import Model

_FIELDS = {
    "kind": Input("kind", "choice", choices=("unread_column", "unread_note", "doubtful_value")),
    "text": Input("text", "text"),
}
_MODEL = Model({"doubts": Input("doubts", "list", fields=_FIELDS)}, sparse=True)


def without_doubts(fields: Mapping[str, Any]) -> Mapping[str, Any]:
    return {name: value for name, value in fields.items() if name != "doubts"} if "doubts" in fields else fields


def doubts_by_kind(fields: Mapping[str, Any], found: list[Violation]) -> dict[str, str]:
    """One text of each kind, since the trace log keeps warnings by their id. What is wrong goes into `found`."""
    if not fields.get("doubts"):
        return {}
    before, texts = len(found), dict[str, list[str]]()
    stated = _MODEL.parse({"doubts": fields["doubts"]}, found)
    for doubt in stated["doubts"] if len(found) == before else ():
        texts.setdefault(doubt.get("kind", "doubtful_value"), []).append(doubt.get("text") or "A value was not read.")
    return {kind: " ".join(each) for kind, each in texts.items()}
