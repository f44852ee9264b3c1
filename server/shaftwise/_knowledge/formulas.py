"""Formulas and text templates. The text that explains a rule is the text that is evaluated."""

import ast
import re
import threading
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any, NamedTuple

from shaftwise import _limits
from shaftwise._knowledge.translation import Facts, FormulaError, Translation, compiled, dotted_name
from shaftwise._knowledge.working import Writer, writer
from shaftwise._models.quantities import precise, rounded, unit_of

_SIGNS: dict[type, str] = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: "<", ast.GtE: "<=", ast.Eq: "=="}
_PARSER = threading.Lock()  # ast.parse is not thread-safe in Python 3.11


def union(groups: Iterable[Iterable[str]]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for group in groups for name in group))


class Comparison(NamedTuple):
    """An inequality turned so that its smaller side stands first, or an equation."""

    demand: "Formula"
    sign: str
    capacity: "Formula"


class Formula:
    def __init__(self, text: str) -> None:
        self.text = " ".join(text.split())
        if len(self.text) > _limits.EXPRESSION_CHARACTERS:
            raise FormulaError(f"is longer than the limit of {_limits.EXPRESSION_CHARACTERS} characters")
        try:
            with _PARSER:
                self.tree = ast.parse(self.text, mode="eval").body
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            raise FormulaError(f"`{self.text[:80]}` is not a formula: {getattr(error, 'msg', error)}") from None
        self._translation = Translation(self.tree)
        self.reads, self.needs = tuple(self._translation.reads), tuple(self._translation.needs)
        self.asks = tuple(self._translation.asks)

    @cached_property
    def evaluate(self) -> Callable[[Facts], Any]:
        return compiled(self._translation.body)

    @cached_property
    def working(self) -> Writer:
        """Gives the formula with its numbers."""
        return writer(self)

    def part(self, node: ast.expr) -> "Formula":
        return self if node is self.tree else Formula(ast.get_source_segment(self.text, node) or "")

    @cached_property
    def terms(self) -> tuple["Formula", ...]:
        """The conditions that `and` joins; `a < b < c` counts as two."""
        match self.tree:
            case ast.BoolOp(op=ast.And(), values=values):
                return tuple(term for value in values for term in self.part(value).terms)
            case ast.Compare(left=left, ops=operators, comparators=rest) if len(operators) > 1:
                links = zip([left, *rest], operators, rest, strict=False)
                return tuple(Formula(ast.unparse(ast.Compare(a, [operator], [b]))) for a, operator, b in links)
        return (self,)

    @cached_property
    def comparison(self) -> Comparison | None:
        match self.tree:
            case ast.Compare(left=left, ops=[operator], comparators=[right]) if type(operator) in _SIGNS:
                if isinstance(operator, ast.Gt | ast.GtE):
                    left, right = right, left
                return Comparison(self.part(left), _SIGNS[type(operator)], self.part(right))
        return None

    @cached_property
    def unit(self) -> str:
        """The unit of a side that is a bare name, or else of the first name that has one."""
        sides = [side.tree for side in self.comparison[::2]] if self.comparison else []
        bare = [name for side in sides if (name := dotted_name(side))]
        return next((unit for name in bare or self.reads if (unit := unit_of(name))), "")


class Template:
    """A text with formulas in braces."""

    def __init__(self, text: str) -> None:
        self.text = " ".join(text.split())
        pieces = re.split(r"\{([^{}]*)\}", self.text)
        if any(brace in piece for piece in pieces[::2] for brace in "{}"):
            raise FormulaError("has a brace without its partner")
        self._pattern = "%s".join(piece.replace("%", "%%") for piece in pieces[::2])
        self.formulas = [Formula(piece) for piece in pieces[1::2]]
        self.reads = union(formula.reads for formula in self.formulas)
        self.needs = union(formula.needs for formula in self.formulas)

    def evaluate(self, facts: Facts) -> str:
        return self._filled([precise(formula.evaluate(facts)) for formula in self.formulas])

    working = evaluate

    def sentence(self, facts: Facts) -> str:
        """The text with rounded numbers. An unknown shows as ?, so that it cannot silence a warning."""
        values = []
        for formula in self.formulas:
            try:
                value = formula.evaluate(facts)
                values.append(", ".join(map(rounded, value)) if isinstance(value, tuple) else rounded(value))
            except KeyError:
                values.append("?")
        return self._filled(values)

    def _filled(self, values: list[str]) -> str:
        if sum(map(len, values)) > _limits.DERIVED_TEXT_CHARACTERS:
            raise ValueError(f"its text is longer than the limit of {_limits.DERIVED_TEXT_CHARACTERS} characters")
        return self._pattern % tuple(values)
