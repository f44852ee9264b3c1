"""From an order code back to its part, and to the inputs that it spells out."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import product
from typing import NamedTuple

from shaftwise._engine.assessment import assess, describe
from shaftwise._engine.chain import what_if
from shaftwise._engine.evaluation import FAILURES
from shaftwise._engine.remedies import is_valid
from shaftwise._errors import RuleError
from shaftwise._formula.formula import Formula, Template
from shaftwise._formula.translation import STATED, Facts
from shaftwise._knowledge.catalog import Part
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.rule import Rule
from shaftwise._models.quantities import compact, precise

_MOST_CHOICES_TRIED = 64
# Required at first, or two numbers could run together. Bounded, or a long run of them would take seconds to match.
_HYPHENS = ("[ ‐‑–—−-]{1,4}?", "[ ‐‑–—−-]{0,4}?")


class Ordered(NamedTuple):
    part: Part
    inputs: Facts
    """What the code adds to the duty."""
    code: str
    """The part's order code for that duty. It differs from the given one when that contradicts the duty."""


def ordered(family: Family, parts: list[Part], given: Facts, code: str) -> Ordered | None:
    found = sorted(_matches(family, parts, code), key=lambda match: -match[0])
    nearest = None
    for fixed, rule, part, numbers in found:
        if fixed < found[0][0]:
            break
        unstated = {name: value for name, value in numbers.items() if name not in given}
        for inputs in ({}, *(unstated | chosen for chosen in _choices(family, rule, given))):
            with suppress(RuleError):
                if is_valid(family, given | inputs):
                    chain = what_if(family, given | inputs, family.rules.chained)
                    describe(chain, assessment := assess(chain, part))
                    own = Ordered(part, inputs, str(assessment.facts.get("order_code", part.name)))
                    if compact(own.code) == compact(code):
                        return own
                    nearest = nearest or (own if inputs == unstated else None)
    return nearest or (Ordered(found[0][2], {}, "") if found else None)


def _choices(family: Family, rule: Rule, given: Facts) -> Iterator[Facts]:
    """The settings of the unstated flags and choices that the code may spell, the plainest first."""
    names = dict.fromkeys(
        name for feeder in family.rules.leading_to(rule) if isinstance(feeder.body, Template) for name in feeder.reads
    )
    options = {
        name: (None, True) if described.kind == "flag" else (None, *described.choices)
        for name in names
        if (described := family.inputs.get(name)) and name not in given and described.kind in ("flag", "choice")
    }
    for _, values in zip(range(_MOST_CHOICES_TRIED), product(*options.values()), strict=False):
        yield {name: value for name, value in zip(options, values, strict=True) if value is not None}


def _matches(family: Family, parts: list[Part], code: str) -> Iterator[tuple[int, Rule, Part, Facts]]:
    """Each part whose code can read like this: how many characters it fixes, and the numbers in the code."""
    squeezed, spaced = compact(code), " ".join(code.split())
    for rule in family.rules.producers.get("order_code", ()):
        for part in parts if isinstance(rule.body, Template) else ():
            pieces = list(_pieces(rule.body, part))  # type: ignore[arg-type]
            texts = [compact(piece) for piece in pieces if isinstance(piece, str)]
            if not all(text in squeezed for text in texts):
                continue
            names = [name for piece in pieces if isinstance(piece, Formula) and (name := _input_in(family, piece))]
            for hyphen in _HYPHENS:
                pattern = "".join(_pattern(family, piece, hyphen) for piece in pieces)
                if match := re.fullmatch(pattern, spaced, re.IGNORECASE):
                    numbers = [float(number.replace(",", ".")) for number in match.groups()]
                    yield len("".join(texts)), rule, part, dict(zip(names, numbers, strict=True))
                    break


def _pieces(template: Template, part: Part) -> Iterator[str | Formula]:
    """The template with all filled in that the part alone decides."""
    for text, formula in zip(template.texts, [*template.formulas, None], strict=True):
        yield text
        if formula:
            try:
                yield (
                    formula
                    if formula.asks or not part.facts.keys() >= set(formula.reads)
                    else precise(formula.evaluate(part.facts | {STATED: ()}))
                )
            except (KeyError, *FAILURES):
                yield formula


def _input_in(family: Family, formula: Formula) -> str | None:
    name = formula.text.removeprefix("first(").partition(",")[0]
    return name if name in family.inputs and family.inputs[name].kind == "number" else None


def _pattern(family: Family, piece: str | Formula, hyphen: str) -> str:
    if isinstance(piece, str):
        return hyphen.join(map(re.escape, re.split(r"[\s-]+", piece)))
    if not (name := _input_in(family, piece)):
        return ".{0,60}?"
    return rf"({'-?' * ((family.inputs[name].minimum or 0) < 0)}\d{{1,9}}(?:[.,]\d{{1,9}})?)"
