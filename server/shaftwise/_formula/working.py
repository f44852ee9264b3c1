"""A formula with its numbers, as an engineer would write it down: only the branch taken, only the known arguments."""

import ast
import re
from collections.abc import Callable, Iterator
from operator import itemgetter
from typing import Any

from shaftwise._formula.expression import Expression
from shaftwise._formula.functions import CONSTANTS, PRESENCE_TESTS, neighbours
from shaftwise._formula.translation import Facts, dotted_name
from shaftwise._models.quantities import precise

_LONGEST_LIST_SHOWN = 12
_NO_VALUE = (KeyError, ArithmeticError, ValueError)
_BRACKETED_NUMBER = re.compile(r"(?<!\w)\(([\d.]+)\)")
_ITS_NUMBER = itemgetter(1)


def shown(value: Any, name: str) -> str:
    if type(value) is float:
        return precise(value) if value >= 0.0 else f"({precise(value)})"
    if type(value) is str:
        return repr(value)
    if type(value) is tuple and (len(value) > _LONGEST_LIST_SHOWN or (value and isinstance(value[0], dict))):
        return name
    return precise(value)


class FactTexts(dict[str, str]):
    """The facts as a working shows them. Most stand in several workings, and each is formatted once."""

    __slots__ = ("facts",)

    def __init__(self, facts: Facts) -> None:
        self.facts = facts

    def __missing__(self, name: str) -> str:
        if (value := self.facts.get(name)) is None:
            return "?"
        text = self[name] = f"{value:.6g}" if type(value) is float and 0.0 < value < 1e5 else shown(value, name)
        return text


Writer = Callable[[FactTexts], str]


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
    if text == "%s" and isinstance(blanks[0], str):
        return itemgetter(blanks[0])
    if not tidy and all(isinstance(blank, str) for blank in blanks):
        values = itemgetter(*blanks)
        return lambda texts: text % values(texts)
    writers = [itemgetter(blank) if isinstance(blank, str) else blank for blank in blanks]

    def write(texts: FactTexts) -> str:
        filled = text % tuple([each(texts) for each in writers])
        return _BRACKETED_NUMBER.sub(_ITS_NUMBER, filled) if tidy and "(" in filled else filled

    return write


class _Branch:
    """A part of a formula. Most are never shown, so its writer is prepared when it first is."""

    def __init__(self, expression: Expression) -> None:
        self.expression = expression
        self.write: Writer = self._write_first

    def _write_first(self, texts: FactTexts) -> str:
        self.write = writer(self.expression)
        return self.write(texts)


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
        case ast.Call(func=ast.Name(id="first"), args=[head, ast.Constant() as fallback]) if _is_fact(head):
            fact, text = dotted_name(head) or "", formula.text_of(fallback)
            return lambda texts: texts[fact] if fact in texts.facts else text
        case ast.Call(func=ast.Name(id="first" | "largest" | "harshest" as name)):
            return _known_arguments(name, list(map(formula.part, node.args)), nested=node is not formula.tree)
        case ast.Call(func=ast.Name(id="interpolate" | "lower_neighbour" as name)):
            arguments = list(map(formula.part, node.args))
            return _or_text(_table_entries(name, arguments), formula, node)
        case ast.Call(func=ast.Name(id="min" | "max"), args=[ast.Attribute()]) | ast.ListComp() if (
            node is not formula.tree
        ):
            value = formula.part(node)
            return _or_text(lambda texts: shown(value.evaluate(texts.facts), value.text), formula, node)
    return None


def _is_fact(node: ast.expr) -> bool:
    return dotted_name(node) not in (None, *CONSTANTS)


def _or_text(write: Writer, formula: Expression, node: ast.expr) -> Writer:
    text = formula.text_of(node)

    def guarded(texts: FactTexts) -> str:
        try:
            return write(texts)
        except _NO_VALUE:
            return text

    return guarded


def _branch_taken(whole: Expression, test: Expression, *branches: Expression) -> Writer:
    body, other = map(_Branch, branches)

    def write(texts: FactTexts) -> str:
        try:
            return (body if test.evaluate(texts.facts) else other).write(texts)
        except _NO_VALUE:
            return whole.text

    return write


def _known_arguments(name: str, arguments: list[Expression], nested: bool) -> Writer:
    branches = list(map(_Branch, arguments[1:] if name == "harshest" else arguments))
    bracketed = {branch for branch in branches if nested and isinstance(branch.expression.tree, ast.BinOp)}

    def write(texts: FactTexts) -> str:
        facts, known = texts.facts, []
        for branch in branches:
            expression = branch.expression
            try:
                if expression.needs and expression.needs[0] not in facts:
                    continue  # the usual way to be unknown, and cheaper than the exception
                if (value := expression.evaluate(facts)) != ():
                    known.append((branch, value))
                    if name == "first":
                        break
            except _NO_VALUE:
                continue
        if not known:
            return "?"
        branch, value = known[0]
        if name == "first" or (len(known) == 1 and type(value) is not tuple):
            return f"({branch.write(texts)})" if branch in bracketed else branch.write(texts)
        listed = [shown(v, branch.expression.text) if type(v) is tuple else branch.write(texts) for branch, v in known]
        return f"{name}({', '.join(listed)})"

    return write


def _table_entries(name: str, arguments: list[Expression]) -> Writer:
    at = _Branch(arguments[2])

    def write(texts: FactTexts) -> str:
        xs, ys = zip(*neighbours(*(argument.evaluate(texts.facts) for argument in arguments)), strict=True)
        return f"{name}({precise(xs)}, {precise(ys)}, {at.write(texts)})"

    return write
