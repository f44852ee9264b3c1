"""Reading a YAML file into its model, with file and line for each mistake."""

from typing import Any, TypeVar

from pydantic_core import ValidationError

from shaftwise._errors import KnowledgeError, did_you_mean, quoted
from shaftwise._formats.documents import Located, parse_yaml
from shaftwise._formats.text import FileError, decode
from shaftwise._knowledge.specs import Spec

FORMAT = 1

Model = TypeVar("Model", bound=Spec)


def line_of(document: Any, *path: str | int) -> int:
    """The line of the deepest mapping or key on a path."""
    line = getattr(document, "line", 1)
    for step in path:
        if isinstance(document, Located) and step in document:
            line, document = document.lines.get(str(step), line), document[str(step)]
        elif isinstance(document, list) and isinstance(step, int) and step < len(document):
            document = document[step]
            line = getattr(document, "line", line)
    return line


def read_document(data: bytes, name: str) -> Any:
    """A YAML file as a document that knows its lines."""
    try:
        document = parse_yaml(decode(data, name), name)
    except FileError as error:
        raise KnowledgeError([str(error)]) from None
    if not isinstance(document, dict):
        raise KnowledgeError([f"{name}:1: must be a group of named fields that starts with `format: {FORMAT}`"])
    if document.get("format") != FORMAT:
        found = f"has format {quoted(document['format'])}" if "format" in document else "states no format"
        raise KnowledgeError([f"{name}:{line_of(document, 'format')}: {found}; this release reads `format: {FORMAT}`"])
    return document


def read_spec(model: type[Model], data: bytes, name: str) -> tuple[Model, Any]:
    document = read_document(data, name)
    return as_spec(model, document, name), document


def as_spec(model: type[Model], document: Any, name: str) -> Model:
    try:
        return model.validated(document)
    except ValidationError as error:
        problems: dict[int, str] = {}
        for detail in error.errors():
            field = next((step for step in reversed(detail["loc"]) if _has_key(document, step)), detail["loc"][-1])
            message = f"{field}: {detail['msg']}"
            if detail["type"] == "missing":
                message = f"{detail['loc'][-1]} is required"
            elif detail["type"] == "extra_forbidden":
                keys = {key.alias or name for spec in Spec.__subclasses__() for name, key in spec.keys.items()}
                message = f"{field} is not a known key here{did_you_mean(str(field), keys - {field})}"
            problems.setdefault(line_of(document, *detail["loc"]), message)
        raise KnowledgeError(f"{name}:{line}: {message}" for line, message in problems.items()) from None


def _has_key(document: Any, key: object) -> bool:
    if isinstance(document, dict):
        return key in document or any(_has_key(value, key) for value in document.values())
    return isinstance(document, list) and any(_has_key(item, key) for item in document)
