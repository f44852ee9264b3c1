"""Finding parts by a formula on their columns, with no duty."""

from shaftwise._formula.formula import Formula
from shaftwise._formula.kinds import expect
from shaftwise._formula.translation import STATED, FormulaError
from shaftwise._knowledge.catalog import Part
from shaftwise._knowledge.family import Family


def filtered(families: list[Family], text: str) -> list[tuple[Family, Part]]:
    """A family that lacks a column has no match; that all lack it is a FormulaError."""
    formula, errors = Formula(text), []
    found: list[tuple[Family, Part]] = []
    for family in families:
        try:
            expect(formula.tree, {n: kind for n, kind in family.rules.scope.items() if n.startswith("part.")}, "flag")
        except FormulaError as error:
            errors.append(error)
        else:
            found += [(family, part) for part in family.parts if _meets(family, part, formula)]
    if len(errors) == len(families):
        raise next((error for error in errors if "not a known name" not in str(error)), errors[0])
    return found


def _meets(family: Family, part: Part, formula: Formula) -> bool:
    """An empty cell meets nothing. In a part of two sides, a plain column must meet the formula on both."""
    for side in family.spec.sides or [""]:
        own = {name.replace(f"part.{side}_", "part."): value for name, value in part.facts.items()}
        try:
            if not formula.evaluate(own | part.facts | {STATED: ()}):
                return False
        except KeyError:
            return False
        except (ArithmeticError, ValueError) as error:
            raise FormulaError(f"has no value for {part.name}: {error}") from None
    return True
