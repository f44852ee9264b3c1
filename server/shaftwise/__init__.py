"""Explained, rule-based selection of drivetrain parts.

The names below and the messages in `shaftwise.v1` are public. Everything else is private.
"""

from typing import TYPE_CHECKING, Any

from shaftwise._errors import InvalidRequestError, KnowledgeError, RuleError, ShaftwiseError

if TYPE_CHECKING:
    from shaftwise._configurator import Configurator

__all__ = ["Configurator", "InvalidRequestError", "KnowledgeError", "RuleError", "ShaftwiseError"]


def __getattr__(name: str) -> Any:
    # A gRPC client that imports shaftwise.v1 should not pay for the engine.
    if name == "Configurator":
        from shaftwise._configurator import Configurator

        return Configurator
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
