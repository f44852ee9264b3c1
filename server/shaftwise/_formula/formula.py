"""Formulas and text templates. The text that explains a rule is the text that is evaluated."""

import ast
import re
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache
from itertools import chain
from typing import Any, NamedTuple

from shaftwise import _limits
from shaftwise._formula.expression import Expression
from shaftwise._formula.translation import Facts, FormulaError, compiled, dotted_name
from shaftwise._formula.working import FactTexts, Writer, writer
from shaftwise._models.quantities import precise, rounded, unit_of

_SIGNS: dict[type, str] = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: "<", ast.GtE: "<=", ast.Eq: "=="}


def union(groups: Iterable[Iterable[str]]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(chain.from_iterable(groups)))


class Comparison(NamedTuple):
    """An inequality turned so that its smaller side stands first, or an equation."""

    demand: "Formula"
    capacity: "Formula"


class Formula(Expression):
    def __init__(self, text: str) -> None:
        super().__init__(text)
        operators = self.tree.ops if isinstance(self.tree, ast.Compare) else []
        self.sign = _SIGNS.get(type(operators[0]), "") if len(operators) == 1 else ""
        """That of its comparison, if it is one."""

    @cached_property
    def write(self) -> Writer:
        return writer(self)

    def working(self, facts: Facts) -> str:
        """The formula with its numbers."""
        return self.write(FactTexts(facts))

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
            case ast.Compare(left=left, ops=[operator], comparators=[right]) if self.sign:
                if isinstance(operator, ast.Gt | ast.GtE):
                    left, right = right, left
                return Comparison(self.part(left), self.part(right))
        return None

    @cached_property
    def sides(self) -> Callable[[Facts], tuple[Any, Any]]:
        """Of a comparison: its demand and its capacity, in one call."""
        assert self.comparison is not None
        return together(self.comparison)

    @cached_property
    def unit(self) -> str:
        """The unit of a side that is a bare name, or else of the first name that has one."""
        sides = [side.tree for side in self.comparison] if self.comparison else []
        bare = [name for side in sides if (name := dotted_name(side))]
        return next((unit for name in bare or self.reads if (unit := unit_of(name))), "")


parsed = Formula.of


def together(formulas: Iterable[Formula]) -> Callable[[Facts], Any]:
    """The values of several formulas, as one function."""
    return compiled(ast.Tuple([formula.safe_tree for formula in formulas], ast.Load()))


@lru_cache(maxsize=4096)
def conjunction(terms: tuple[Formula, ...]) -> Callable[[Facts], bool]:
    """Whether all the terms hold, as one function."""
    trees = [term.safe_tree for term in terms]
    return compiled(ast.BoolOp(ast.And(), [*trees, ast.Constant(True)])) if trees else lambda _: True


class Template:
    """A text with formulas in braces."""

    def __init__(self, text: str) -> None:
        self.text = " ".join(text.split())
        pieces = re.split(r"\{([^{}]*)\}", self.text)
        if any(brace in piece for piece in pieces[::2] for brace in "{}"):
            raise FormulaError("has a brace without its partner")
        self.texts = pieces[::2]
        self._pattern = "%s".join(piece.replace("%", "%%") for piece in self.texts)
        self.formulas = [parsed(piece) for piece in pieces[1::2]]
        self.reads = union(formula.reads for formula in self.formulas)
        self.needs = union(formula.needs for formula in self.formulas)

    def evaluate(self, facts: Facts) -> str:
        return self._filled(tuple(map(precise, self._values(facts))))

    @cached_property
    def _values(self) -> Callable[[Facts], tuple[Any, ...]]:
        return together(self.formulas)

    def write(self, texts: FactTexts) -> str:
        return self.evaluate(texts.facts)

    def sentence(self, facts: Facts) -> str:
        """The text with rounded numbers. An unknown shows as ?, so that it cannot silence a warning."""
        if not self.formulas:
            return self.text
        values = []
        for formula in self.formulas:
            try:
                value = formula.evaluate(facts)
                values.append(", ".join(map(rounded, value)) if type(value) is tuple else rounded(value))
            except KeyError:
                values.append("?")
        return self._filled(tuple(values))

    def _filled(self, values: tuple[str, ...]) -> str:
        if sum(map(len, values)) > _limits.DERIVED_TEXT_CHARACTERS:
            raise ValueError(f"its text is longer than the limit of {_limits.DERIVED_TEXT_CHARACTERS} characters")
        return self._pattern % values
