"""Type checking of formulas, so that a mistake shows at load and not in an answer."""

import ast
from collections.abc import Mapping
from typing import Any, NamedTuple

from shaftwise._errors import did_you_mean
from shaftwise._formula.functions import CONSTANTS, FUNCTIONS, PRESENCE_TESTS
from shaftwise._formula.translation import FormulaError, dotted_name
from shaftwise._models.inputs import Input

_WORDS = {
    "numbers": "a list of numbers",
    "texts": "a list of texts",
    "records": "a list of records",
    "flag": "yes or no",
}


class Kind(NamedTuple):
    name: str
    """number, flag, text or record; with an s, a list of them"""
    choices: tuple[str, ...] = ()
    fields: Mapping[str, Input] = {}

    def __str__(self) -> str:
        return _WORDS.get(self.name, f"a {self.name}")


def kind_of_input(described: Input) -> Kind:
    name = {"integer": "number", "choice": "text", "list": "records"}.get(described.kind, described.kind)
    return Kind(name, described.choices, described.fields)


def kind_of_value(value: Any) -> Kind:
    if isinstance(value, tuple):
        return Kind(alike([kind_of_value(item) for item in value] or [Kind("number")]).name + "s")
    if isinstance(value, str):
        return Kind("text", (value,))
    return Kind("flag" if isinstance(value, bool) else "number")


def alike(kinds: list[Kind]) -> Kind:
    """The one kind that several values share."""
    for kind in kinds:
        if kind.name != kinds[0].name:
            raise FormulaError(f"mixes {kinds[0]} with {kind}")
    choices = [choice for kind in kinds for choice in kind.choices] if all(kind.choices for kind in kinds) else []
    return kinds[0]._replace(choices=tuple(dict.fromkeys(choices)))


def expect(node: ast.expr, scope: Mapping[str, Kind], *names: str) -> Kind:
    kind = infer(node, scope)
    if kind.name not in names:
        raise FormulaError(f"`{ast.unparse(node)}` is {kind}, where {Kind(names[0])} is needed")
    return kind


def infer(node: ast.expr, scope: Mapping[str, Kind]) -> Kind:
    match node:
        case ast.Constant():
            return kind_of_value(node.value)
        case ast.BinOp():
            expect(node.left, scope, "number")
            return expect(node.right, scope, "number")
        case ast.UnaryOp():
            return expect(node.operand, scope, "flag" if isinstance(node.op, ast.Not) else "number")
        case ast.BoolOp():
            return alike([expect(value, scope, "flag") for value in node.values])
        case ast.Compare():
            for left, operator, right in zip([node.left, *node.comparators], node.ops, node.comparators, strict=False):
                _compare(left, operator, right, scope)
            return Kind("flag")
        case ast.IfExp():
            expect(node.test, scope, "flag")
            return alike([infer(node.body, scope), infer(node.orelse, scope)])
        case ast.List():
            items = alike([expect(item, scope, "number", "text") for item in node.elts] or [Kind("number")])
            return items._replace(name=f"{items.name}s")
        case ast.ListComp(generators=[ast.comprehension(target=ast.Name(id=item)) as loop]):
            source = expect(loop.iter, scope, "records", "numbers", "texts")
            fields = {f"{item}.{name}": kind_of_input(field) for name, field in source.fields.items()}
            inner = {**scope, **fields, item: Kind(source.name[:-1])}
            for test in loop.ifs:
                expect(test, inner, "flag")
            return Kind(expect(node.elt, inner, "number", "text").name + "s")
        case ast.Call(func=ast.Name(id=function)):
            return _call(function, node.args, scope)
    name = dotted_name(node) or ""
    if name in CONSTANTS:
        return kind_of_value(CONSTANTS[name])
    if name not in scope:
        raise FormulaError(f"{name} is not a known name{did_you_mean(name, scope)}")
    return scope[name]


def _compare(left: ast.expr, operator: ast.cmpop, right: ast.expr, scope: Mapping[str, Kind]) -> None:
    if isinstance(operator, ast.Lt | ast.LtE | ast.Gt | ast.GtE):
        alike([expect(left, scope, "number"), expect(right, scope, "number")])
        return
    subject = expect(left, scope, "number", "text", "flag")
    other = expect(right, scope, subject.name + ("s" if isinstance(operator, ast.In | ast.NotIn) else ""))
    if subject.choices and isinstance(right, ast.Constant | ast.List):
        for choice in other.choices:
            if choice not in subject.choices:
                hint = did_you_mean(choice, subject.choices) or f"; it is one of {', '.join(subject.choices)}"
                raise FormulaError(f"{ast.unparse(left)} can never be {choice!r}{hint}")


def _call(name: str, arguments: list[ast.expr], scope: Mapping[str, Kind]) -> Kind:
    if name in PRESENCE_TESTS:
        infer(arguments[0], scope)
        return Kind("flag")
    function = FUNCTIONS[name]
    if function.takes == "same" and arguments:
        return alike([infer(argument, scope) for argument in arguments])
    if function.takes == "several" and arguments:
        for argument in arguments:
            expect(argument, scope, "number", "numbers")
        return Kind(function.gives)
    if len(arguments) != len(wanted := function.takes.split()):
        raise FormulaError(f"{name}() takes {len(wanted)} argument{'s' * (len(wanted) > 1)}, not {len(arguments)}")
    for argument, kind in zip(arguments, wanted, strict=True):
        expect(argument, scope, kind)
    return Kind(function.gives)
