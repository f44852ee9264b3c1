"""A parsed expression: what it reads, and its value."""

import ast
import threading
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import Any, Self

from shaftwise import _limits
from shaftwise._formula.translation import Facts, FormulaError, Translation, compiled

_PARSER = threading.Lock()  # ast.parse is not thread-safe in Python 3.11


class Expression:
    def __init__(self, text: str) -> None:
        self.text = " ".join(text.split())
        if len(self.text) > _limits.EXPRESSION_CHARACTERS:
            raise FormulaError(f"is longer than the limit of {_limits.EXPRESSION_CHARACTERS} characters")
        try:
            with _PARSER:
                self.tree = ast.parse(self.text, mode="eval").body
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            raise FormulaError(f"`{self.text[:80]}` is not a formula: {getattr(error, 'msg', error)}") from None
        translation = Translation(self.tree)
        self.safe_tree = translation.body
        self.reads, self.needs, self.asks = tuple(translation.reads), tuple(translation.needs), tuple(translation.asks)

    @classmethod
    @lru_cache(maxsize=8192)
    def of(cls, text: str) -> Self:
        """An expression never changes, so rules and revisions with the same text share one, compiled once."""
        return cls(text)

    @cached_property
    def evaluate(self) -> Callable[[Facts], Any]:
        return compiled(self.safe_tree)

    def part(self, node: ast.expr) -> Self:
        return self if node is self.tree else type(self).of(self.text_of(node))

    def text_of(self, node: ast.expr) -> str:
        return self.text.encode()[node.col_offset : node.end_col_offset].decode()
