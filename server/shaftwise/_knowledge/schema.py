"""The formats of rule files and catalog manifests. The JSON Schema for editors is generated from these models."""

from typing import Annotated, Any, Literal

from pydantic_core import CoreSchema, core_schema

from shaftwise._knowledge.family_file import Column, FamilyFile
from shaftwise._knowledge.specs import (
    NOT_EMPTY,
    Basis,
    FormulaText,
    Name,
    Scalar,
    Spec,
    core_schema_of,
    option,
    required,
)
from shaftwise._knowledge.train_link import TrainLinkSpec
from shaftwise._knowledge.vocabulary import MachinesFile


class LookupSpec(Spec):
    by: Annotated[list[str], NOT_EMPTY] = required("The formulas that the first cells of a row must match.")
    gives: Annotated[list[Name], NOT_EMPTY] = required("The facts that the remaining cells assign.")
    rows: Annotated[list[list[Scalar | list[Scalar] | None]], NOT_EMPTY] = required(
        "The first match counts. A cell is a value, a list, `any`, or `20 <= x < 60`."
    )


class RankSpec(Spec):
    one_per: str | None = option("Only the best part for each value of this formula is returned.")
    before_size: list[str] = option("Sort keys that come after the series and before the size.", [])
    size: str = required("What makes a part smaller; it may read only the part.")
    after_size: list[str] = option("Sort keys among parts of one size; they may read only the part.", [])


class CylinderSpec(Spec):
    role: Name
    when: str | None = None
    position_mm: FormulaText
    length_mm: FormulaText
    outer_diameter_mm: FormulaText
    inner_diameter_mm: FormulaText = 0


class EnvelopeSpec(Spec):
    cylinders: Annotated[list[CylinderSpec], NOT_EMPTY]
    mass_kg: str | None = None
    inertia_kgm2: str | None = None


class RuleSpec(Spec):
    id: Name = required("Unique in its family. A house rule with a built-in rule's id replaces it.")
    title: str = option("The rule in words.", "")
    source: str = option("Where it comes from.", "")
    basis: Basis | None = option("What it rests on. The default is printed; for a house rule, practice.")
    when: str | bool | None = option("The condition under which it applies.")
    derive: str | None = option("`name = formula`; or a name alone, with `text`.")
    text: str | None = option("The text that `derive` assigns, with formulas in braces.")
    lookup: LookupSpec | None = option("A table that assigns facts.")
    assume: str | None = option("`name = formula`: a default, which the answer lists as an assumption.")
    prefer: list[str] | None = option("Series in order of preference. An earlier rule outranks a later one.")
    offer: str | None = option("Only parts that meet this are considered.")
    check: str | None = option("What a part must meet, best written as `demand <= capacity`.")
    note: str | None = option("A note, with formulas in braces.")
    warn: str | None = option("A warning, with formulas in braces. It turns the status to REVIEW.")
    suits: str | None = option("Why the family suits the duty, for a train that chooses one.")
    unsuited: str | None = option("Why the duty lies outside the family's scope. It turns the status to REVIEW.")
    refuse: str | None = option("Why a request is refused, with formulas in braces. It follows the field's name.")
    rank: RankSpec | None = option("The order of the parts that pass.")
    envelope: EnvelopeSpec | None = option("The space that a part claims.")
    disable: Literal[True] | None = option("Switches off the built-in rule of this id.")
    adverse: Scalar | list[Scalar] | None = option("For a default: formulas for what it could well be instead.")
    because: str = option("For a default: why it could be that, as a clause.", "")
    subject: str = option("For a check: what a sentence says a part is short on. The default is the id in words.", "")
    essential: str | bool = option("For a check: the condition under which leaving it open is a warning.", False)
    relax: list[str] = option("For a check: the inputs, or fields of a list, whose change could make a part pass.", [])
    options: dict[Name, Scalar] = option("For a check: inputs, with a formula for a value that the vendor allows.", {})
    hazard: bool = option("For a warning: a part that gets it ranks behind the others.", False)
    least: str = option(
        "For a note: it speaks of the listed part for which this is least, unless that is the first.", ""
    )
    priority: float = option("For `suits`: of several families that suit a duty, the highest is chosen.", 0)
    instead: str = option("For `unsuited`: the better family, with formulas in braces.", "")
    fit: bool = option("For a check: it says whether a part fits at all, not how much of it is used.", False)
    rating_optional: bool = option("For a check: a missing rating leaves it unchecked without a warning.", False)
    field: str | list[str] | None = option(
        "For a refusal: the input to name; of several, the first that is stated. The default is the first in `when`."
    )
    for_each: Name | None = option("For a refusal: a list input, whose items `when` reads one by one as item.*.")
    report_unknown: bool = option("For a warning: list it as unchecked when its condition is unknown.", False)


class IncludeSpec(Spec):
    include: Name = required("The file in rules/common/ whose rules stand here, without its .yaml.")
    parameters: dict[Name, str | int | float] = option("The text for each $name in that file.", {}, alias="with")
    source: str = option("The source of those of its rules that name none.", "")
    basis: Basis | None = option("The basis of those that name none.")


def _told_apart(either: core_schema.UnionSchema) -> CoreSchema:
    """Otherwise a mistake in a rule would also be reported as one in an inclusion."""
    return core_schema.tagged_union_schema(
        dict(zip(("a rule", "an inclusion"), either["choices"], strict=True)),  # type: ignore[arg-type]
        lambda entry: "an inclusion" if isinstance(entry, dict) and "include" in entry else "a rule",
    )


RuleOrInclude = Annotated[RuleSpec | IncludeSpec, _told_apart]


class Example(Spec):
    name: str
    duty: dict[str, Any] = option("Inputs, laid over the file's `example_duty`; null takes one away.", {})
    part: str | None = option("Verify this part, in place of selecting one.")
    with_columns: dict[Name, float] = option("Cells that the verified part has for this example alone.", {})
    with_parts: list[dict[Name, Scalar]] = option("Rows, each with a `name`, that stand in for the catalog.", [])
    parts: list[str] | None = option("The leading recommendations; empty for no match.")
    status: Literal["ok", "review", "no_match"] | None = None
    values: dict[str, Scalar] = option("Expected facts; numbers within 0.01 %.", {})
    passes: list[Name] = option("Checks that the part passes.", [])
    fails: list[Name] = option("Checks that it fails.", [])
    unchecked: list[Name] = option("Checks that cannot be made.", [])
    fires: list[Name] = option("Rules that apply.", [])
    says: dict[Name, str] = option("Words that a note or a warning holds.", {})
    refused_by: list[Name] = option("The rules that refuse the duty; all of them.", [])
    silent: list[Name] = option("Rules that do not.", [])


class SanitySpec(Spec):
    id: Name
    title: str
    when: str | None = None
    require: str = required("What a catalog row must meet. It may read part.*, previous.* and median.*.")
    among: list[Name] = option("The columns that form the group for previous.* and median.*.", [])
    blames: list[Name] = option("The columns whose erratum explains a breach. The default is all that it reads.", [])


class RuleFile(Spec):
    """A Shaftwise rule file."""

    format: Literal[1] = required("The version of this file format.")
    source: str = option("The source of every rule in the file that names none.", "")
    rules: list[RuleOrInclude] = option("The rules, and those included from rules/common/.", [])
    train: TrainLinkSpec | None = option("How the family takes part in a train.")
    sanity: list[SanitySpec] = option("What `shaftwise parts check` tests.", [])
    example_duty: dict[str, Any] = option("The inputs that the examples share.", {})
    examples: list[Example] = option("What `shaftwise rules test` runs.", [])


class TableSpec(Spec):
    file: str = required("A CSV or XLSX file beside the manifest, with a `part` column.")
    sheet: str | None = option("The worksheet, in a workbook that has several tables.")
    holds: Literal["parts", "columns", "lists"] = option(
        "New parts; further columns for parts that exist; or lists, one item a row.", "parts"
    )
    variants: list[dict[Name, Scalar]] = option("Each row gives one part for each of these; `name` is a text.", [])


class Manifest(Spec):
    """A Shaftwise catalog manifest."""

    format: Literal[1] = required("The version of this file format.")
    vendor: str
    title: str
    edition: str = ""
    family: str
    decimal_mark: Literal[".", ","] | None = option("Settles numbers such as 1.480.")
    columns: dict[Name, Column] = option("Columns beyond those of the family.", {})
    tables: Annotated[list[str | TableSpec], NOT_EMPTY]


FORMATS: dict[str, type[Spec]] = {
    "rules": RuleFile,
    "manifest": Manifest,
    "family": FamilyFile,
    "machines": MachinesFile,
}


def json_schema(name: str) -> dict[str, Any]:
    from pydantic.json_schema import GenerateJsonSchema

    described = GenerateJsonSchema().generate(core_schema_of(FORMATS[name]))
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **described}
