"""A formula with its numbers, as an engineer would write it down: only the branch taken, only the known arguments."""

import ast
import re
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any

from shaftwise._formula.expression import Expression
from shaftwise._formula.functions import CONSTANTS, PRESENCE_TESTS, neighbours
from shaftwise._formula.translation import Facts, dotted_name
from shaftwise._models.quantities import precise

Writer = Callable[[Facts], str]

_LONGEST_LIST_SHOWN = 12
_NO_VALUE = (KeyError, ArithmeticError, ValueError)
_BRACKETED_NUMBER = re.compile(r"(?<!\w)\(([\d.]+)\)")


def shown(value: Any, name: str) -> str:
    if type(value) is float:
        return precise(value) if value >= 0 else f"({precise(value)})"
    if type(value) is str:
        return repr(value)
    if type(value) is tuple and (len(value) > _LONGEST_LIST_SHOWN or (value and isinstance(value[0], dict))):
        return name
    return precise(value)


def writer(formula: Expression) -> Writer:
    if whole := _special(formula, formula.tree):
        return whole
    source, pattern, position = formula.text.encode(), [], 0
    blanks: list[str | Writer] = []
    for node, blank in sorted(_blanks(formula, formula.tree, None), key=lambda found: found[0].col_offset):
        pattern.append(source[position : node.col_offset].decode().replace("%", "%%"))
        blanks.append(blank)
        position = node.end_col_offset or 0
    text = "%s".join([*pattern, source[position:].decode().replace("%", "%%")])
    if not blanks:
        return lambda _: formula.text
    tidy = any(isinstance(node, ast.IfExp) for node in ast.walk(formula.tree))

    def write(facts: Facts) -> str:
        values = []
        for blank in blanks:
            if not isinstance(blank, str):
                values.append(blank(facts))
            elif type(value := facts.get(blank)) is float and 0.0 < value < 1e5:  # most are; this spares two calls
                values.append(f"{value:.6g}")
            else:
                values.append(shown(value, blank))
        filled = text % tuple(values)
        return _BRACKETED_NUMBER.sub(r"\1", filled) if tidy and "(" in filled else filled

    return write


class _Branch:
    """A part of a formula. Most are never shown, so its writer is prepared when it first is."""

    def __init__(self, expression: Expression) -> None:
        self.expression = expression

    @cached_property
    def write(self) -> Writer:
        return writer(self.expression)


def _blanks(formula: Expression, node: ast.AST, item: str | None) -> Iterator[tuple[ast.expr, str | Writer]]:
    """The places that get a value. `item` is the loop variable of the list formula that the node lies in."""
    if isinstance(node, ast.Name | ast.Attribute):
        name = dotted_name(node) or ""
        if name not in CONSTANTS and name.partition(".")[0] != item:
            yield node, name
    elif isinstance(node, ast.expr) and item is None and (special := _special(formula, node)):
        yield node, special
    elif not (isinstance(node, ast.Call) and dotted_name(node.func) in PRESENCE_TESTS):
        item = dotted_name(node.generators[0].target) if isinstance(node, ast.ListComp) else item
        for child in node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node):
            yield from _blanks(formula, child, item)


def _special(formula: Expression, node: ast.expr) -> Writer | None:
    match node:
        case ast.IfExp():
            return _branch_taken(formula.part(node), *(formula.part(n) for n in (node.test, node.body, node.orelse)))
        case ast.Call(func=ast.Name(id="first" | "largest" | "harshest" as name)):
            return _known_arguments(name, list(map(formula.part, node.args)), nested=node is not formula.tree)
        case ast.Call(func=ast.Name(id="interpolate" | "lower_neighbour" as name)):
            arguments = list(map(formula.part, node.args))
            return _or_text(_table_entries(name, arguments), formula, node)
        case ast.Call(func=ast.Name(id="min" | "max"), args=[ast.Attribute()]) | ast.ListComp() if (
            node is not formula.tree
        ):
            value = formula.part(node)
            return _or_text(lambda facts: shown(value.evaluate(facts), value.text), formula, node)
    return None


def _or_text(write: Writer, formula: Expression, node: ast.expr) -> Writer:
    text = ast.get_source_segment(formula.text, node) or ""

    def guarded(facts: Facts) -> str:
        try:
            return write(facts)
        except _NO_VALUE:
            return text

    return guarded


def _branch_taken(whole: Expression, test: Expression, *branches: Expression) -> Writer:
    body, other = map(_Branch, branches)

    def write(facts: Facts) -> str:
        try:
            return (body if test.evaluate(facts) else other).write(facts)
        except _NO_VALUE:
            return whole.text

    return write


def _known_arguments(name: str, arguments: list[Expression], nested: bool) -> Writer:
    branches = list(map(_Branch, arguments[1:] if name == "harshest" else arguments))

    def write(facts: Facts) -> str:
        known = []
        for branch in branches:
            try:
                if branch.expression.needs and branch.expression.needs[0] not in facts:
                    continue  # the usual way to be unknown, and cheaper than the exception
                if (value := branch.expression.evaluate(facts)) != ():
                    known.append((branch, value))
            except _NO_VALUE:
                continue
            if name == "first":
                break
        if not known:
            return "?"
        if name == "first" or (len(known) == 1 and type(known[0][1]) is not tuple):
            text = known[0][0].write(facts)
            return f"({text})" if nested and isinstance(known[0][0].expression.tree, ast.BinOp) else text
        texts = [shown(v, branch.expression.text) if type(v) is tuple else branch.write(facts) for branch, v in known]
        return f"{name}({', '.join(texts)})"

    return write


def _table_entries(name: str, arguments: list[Expression]) -> Writer:
    at = _Branch(arguments[2])

    def write(facts: Facts) -> str:
        xs, ys = zip(*neighbours(*(argument.evaluate(facts) for argument in arguments)), strict=True)
        return f"{name}({precise(xs)}, {precise(ys)}, {at.write(facts)})"

    return write
