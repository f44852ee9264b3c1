"""Turns a formula's syntax tree into one that is safe to compile.

The new tree is built from scratch out of whitelisted nodes, so nothing of the text reaches Python unexamined.
"""

import ast
import math
import sys
from collections.abc import Callable
from typing import Any

from shaftwise import _limits
from shaftwise._errors import did_you_mean
from shaftwise._formula.functions import CONSTANTS, FUNCTIONS, PRESENCE_TESTS

Facts = dict[str, Any]
"""What is known, by name. A fact that is absent is unknown, and reading it raises KeyError."""

STATED = "$stated"
"""The key under which the facts hold the names of the inputs that the request gave."""

_COMPARISONS = (ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq, ast.In, ast.NotIn)
_GLOBALS = {"__builtins__": {}, "_pow": math.pow, "_tuple": tuple} | {n: f.call for n, f in FUNCTIONS.items()}


class FormulaError(ValueError):
    """A formula is refused; the message says why."""


def dotted_name(node: ast.AST) -> str | None:
    if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
        return sys.intern(f"{node.value.id}.{node.attr}")  # like the keys of facts, which are then found by identity
    return node.id if isinstance(node, ast.Name) else None


def _load(name: str) -> ast.expr:
    return ast.Name(name, ast.Load())


def _lambda(body: ast.expr, *parameters: str) -> ast.expr:
    return ast.Lambda(ast.arguments([], [ast.arg(name) for name in parameters], None, [], [], None, []), body)


def compiled(body: ast.expr) -> Callable[[Facts], Any]:
    tree = ast.fix_missing_locations(ast.Expression(_lambda(body, "_facts")))
    function: Callable[[Facts], Any] = eval(compile(tree, "<rule>", "eval"), _GLOBALS)
    return function


class Translation:
    def __init__(self, tree: ast.expr) -> None:
        self.reads: dict[str, None] = {}
        self.needs: dict[str, None] = {}
        """The facts without which the formula has no value, whichever branch it takes."""
        self.asks: dict[str, None] = {}
        """The inputs of which it only asks whether they were stated."""
        self._item: str | None = None
        self.body = self._visit(tree, True, 0)

    def _visit(self, node: ast.expr, needed: bool, depth: int) -> ast.expr:
        if depth > _limits.EXPRESSION_DEPTH:
            raise FormulaError(f"is nested deeper than the limit of {_limits.EXPRESSION_DEPTH} levels")

        def inner(child: ast.expr, always: bool = True) -> ast.expr:
            return self._visit(child, needed and always, depth + 1)

        match node:
            case ast.Constant(value=str() as text):
                return ast.Constant(text)
            case ast.Constant(value=bool() as flag):
                return ast.Constant(flag)
            case ast.Constant(value=int() | float() as number) if abs(number) < 1e300:
                return ast.Constant(float(number))
            case ast.Name(id=name) if name in CONSTANTS:
                return ast.Constant(CONSTANTS[name])
            case ast.Name() | ast.Attribute():
                owner, key = self._reference(node, needed)
                return ast.Subscript(owner, ast.Constant(key), ast.Load()) if key else owner
            case ast.BinOp(op=ast.Add() | ast.Sub() | ast.Mult() | ast.Div() | ast.Pow()):
                return _arithmetic(inner(node.left), node.op, inner(node.right))
            case ast.UnaryOp(op=ast.USub()):
                return _arithmetic(ast.Constant(0.0), ast.Sub(), inner(node.operand))
            case ast.UnaryOp(op=ast.Not()):
                return ast.UnaryOp(ast.Not(), inner(node.operand))
            case ast.BoolOp():
                return ast.BoolOp(node.op, [inner(value, index == 0) for index, value in enumerate(node.values)])
            case ast.Compare() if all(isinstance(operator, _COMPARISONS) for operator in node.ops):
                return ast.Compare(inner(node.left), node.ops, [inner(side) for side in node.comparators])
            case ast.IfExp():
                return ast.IfExp(inner(node.test), inner(node.body, False), inner(node.orelse, False))
            case ast.List():
                return ast.Tuple([inner(item) for item in node.elts], ast.Load())
            case ast.ListComp(generators=[ast.comprehension(target=ast.Name(id=item), is_async=0) as loop]):
                if self._item is not None:
                    raise FormulaError("has a list formula inside another; derive the inner one in a rule of its own")
                source, self._item = inner(loop.iter), item
                filters, element = [inner(test, False) for test in loop.ifs], inner(node.elt, False)
                self._item = None
                listed = ast.ListComp(element, [ast.comprehension(ast.Name("_item", ast.Store()), source, filters, 0)])
                return ast.Call(_load("_tuple"), [listed], [])
            case ast.Call(func=ast.Name(id=name), keywords=[]) if name in PRESENCE_TESTS:
                return self._presence(name, node.args)
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                if name not in FUNCTIONS:
                    raise FormulaError(f"{name}() is not allowed{did_you_mean(name, [*FUNCTIONS, *PRESENCE_TESTS])}")
                lazy = FUNCTIONS[name].lazy
                arguments = [inner(argument, not lazy) for argument in node.args]
                if name == "first" and arguments:
                    return _first(arguments)
                return ast.Call(_load(name), list(map(_lambda, arguments)) if lazy else arguments, [])
            case ast.BinOp(op=ast.BitXor()):
                raise FormulaError("^ is not allowed; write a power as x ** 2")
        raise FormulaError(f"`{ast.unparse(node)[:60]}` is not allowed in a formula")

    def _is_item(self, node: ast.expr) -> bool:
        return (dotted_name(node) or "").partition(".")[0] == self._item

    def _reference(self, node: ast.expr, needed: bool) -> tuple[ast.expr, str]:
        name = dotted_name(node)
        if name is None or name.startswith("_") or "._" in name:
            raise FormulaError(f"`{ast.unparse(node)[:60]}` is not allowed in a formula")
        if self._is_item(node):
            return _load("_item"), name.partition(".")[2]
        self.reads[name] = None
        if needed:
            self.needs[name] = None
        return _load("_facts"), name

    def _presence(self, test: str, arguments: list[ast.expr]) -> ast.expr:
        name = dotted_name(arguments[0]) if len(arguments) == 1 else None
        if name is None:
            raise FormulaError(f"{test}() takes one name")
        if test == "given":
            owner, key = self._reference(arguments[0], needed=False)
        else:
            owner, key = ast.Subscript(_load("_facts"), ast.Constant(STATED), ast.Load()), name
            self.asks[name] = None
        return ast.Compare(ast.Constant(key), [ast.In()], [owner])


def _first(arguments: list[ast.expr]) -> ast.expr:
    """A leading plain name is looked up, which is several times faster than catching its absence."""
    head, *rest = arguments
    if not rest or isinstance(head, ast.Constant):
        return head
    if isinstance(head, ast.Subscript):
        return ast.IfExp(ast.Compare(head.slice, [ast.In()], [head.value]), head, _first(rest))
    return ast.Call(_load("first"), list(map(_lambda, arguments)), [])


def _arithmetic(left: ast.expr, operator: ast.operator, right: ast.expr) -> ast.expr:
    """Numbers are floats and a power is math.pow, so no operation can run long or take much memory."""
    node: ast.expr = ast.BinOp(left, operator, right)
    constants = [side.value for side in (left, right) if isinstance(side, ast.Constant)]
    if isinstance(operator, ast.Pow):
        if isinstance(right, ast.Constant) and isinstance(right.value, float) and abs(right.value) > _limits.EXPONENT:
            raise FormulaError(f"has an exponent beyond the limit of {_limits.EXPONENT}")
        node = ast.Call(_load("_pow"), [left, right], [])
    if len(constants) < 2 or not all(isinstance(value, float) for value in constants):
        return node
    try:
        value = compiled(node)({})
    except (ArithmeticError, ValueError) as error:
        raise FormulaError(f"has a constant part with no value ({error})") from None
    if not math.isfinite(value):
        raise FormulaError("has a constant part that is too large")
    return ast.Constant(value)
