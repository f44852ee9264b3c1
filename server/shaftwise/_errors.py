"""The errors that a user can cause, each with a message that says where and why."""

from collections.abc import Iterable
from typing import Any, NamedTuple


class ShaftwiseError(Exception):
    """Base of every error that Shaftwise raises on purpose."""

    trace_id = ""
    """The id under which the trace log has the failed decision, if there was one."""


class Violation(NamedTuple):
    """One offending field of a request."""

    field: str
    description: str

    def __str__(self) -> str:
        return f"{self.field}: {self.description}"


class InvalidRequestError(ShaftwiseError):
    """A request was refused. `violations` names every offending field."""

    def __init__(self, violations: Iterable[Violation], trace_id: str = "") -> None:
        self.violations = list(violations)
        self.trace_id = trace_id
        super().__init__("\n".join(map(str, self.violations)))


class KnowledgeError(ShaftwiseError):
    """Rules or catalogs do not load. `problems` gives file and line for each cause."""

    def __init__(self, problems: Iterable[str]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__("\n".join(self.problems))


class RuleError(ShaftwiseError):
    """A rule could not be evaluated for this duty, so there is no answer."""


class UnavailableError(ShaftwiseError):
    """A server cannot be reached, or turns the call away."""


def refusal(field: str, description: str) -> InvalidRequestError:
    return InvalidRequestError([Violation(field, description)])


def nearest(name: str, candidates: Iterable[str], cutoff: float = 0.6) -> str | None:
    from difflib import get_close_matches

    by_lower = {candidate.lower(): candidate for candidate in candidates}
    matches = get_close_matches(name.lower()[:100], by_lower, n=1, cutoff=cutoff)
    return by_lower[matches[0]] if matches else None


def did_you_mean(name: str, candidates: Iterable[str]) -> str:
    """A suffix for a message about an unknown name; empty when nothing is close."""
    match = nearest(name, candidates)
    return f"; did you mean {match}?" if match else ""


def quoted(value: object) -> str:
    """A caller's value, safe and short enough to stand in a message."""
    text = repr(value)
    return text if len(text) <= 60 else text[:57] + "..."


def item_error(error: ShaftwiseError) -> dict[str, Any]:
    """The fields of the contract's ItemError."""
    violations = error.violations if isinstance(error, InvalidRequestError) else []
    return {
        "code": "INVALID_ARGUMENT" if violations else "INTERNAL",
        "message": "; ".join(map(str, violations)) or str(error),
        "violations": [violation._asdict() for violation in violations],
        "trace_id": error.trace_id,
    }
