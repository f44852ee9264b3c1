"""The formats of rule files and catalog manifests. The JSON Schema for editors is generated from these models."""

from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from shaftwise._errors import KnowledgeError, did_you_mean, quoted
from shaftwise._formats.documents import Located, parse_yaml
from shaftwise._formats.text import FileError, decode

FORMAT = 1

Name = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$", max_length=80)]
FormulaText = Annotated[str | float, Field(description="A formula.")]
Scalar = bool | int | float | str
Basis = Literal["printed", "reconstructed", "practice"]


def _about(description: str, default: Any = None) -> Any:
    return Field(default=default, description=description)


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True, allow_inf_nan=False, defer_build=True)


class LookupSpec(Spec):
    by: list[str] = Field(min_length=1, description="The formulas that the first cells of a row must match.")
    gives: list[Name] = Field(min_length=1, description="The facts that the remaining cells assign.")
    rows: list[list[Scalar | list[Scalar] | None]] = Field(
        min_length=1, description="The first match counts. A cell is a value, a list, `any`, or `20 <= x < 60`."
    )


class RankSpec(Spec):
    one_per: str | None = _about("Only the best part for each value of this formula is returned.")
    before_size: list[str] = _about("Sort keys that come after the series and before the size.", [])
    size: str = Field(description="What makes a part smaller; it may read only the part.")
    after_size: list[str] = _about("Sort keys among parts of one size; they may read only the part.", [])


class CylinderSpec(Spec):
    role: Name
    when: str | None = None
    position_mm: FormulaText
    length_mm: FormulaText
    outer_diameter_mm: FormulaText
    inner_diameter_mm: FormulaText = 0


class EnvelopeSpec(Spec):
    cylinders: list[CylinderSpec] = Field(min_length=1)
    mass_kg: str | None = None
    inertia_kgm2: str | None = None


class RuleSpec(Spec):
    id: Name = Field(description="Unique in its family. A house rule with a built-in rule's id replaces it.")
    title: str = _about("The rule in words.", "")
    source: str = _about("Where it comes from.", "")
    basis: Basis | None = _about("What it rests on. The default is printed; for a house rule, practice.")
    when: str | bool | None = _about("The condition under which it applies.")
    derive: str | None = _about("`name = formula`; or a name alone, with `text`.")
    text: str | None = _about("The text that `derive` assigns, with formulas in braces.")
    lookup: LookupSpec | None = _about("A table that assigns facts.")
    assume: str | None = _about("`name = formula`: a default, which the answer lists as an assumption.")
    prefer: list[str] | None = _about("Series in order of preference. An earlier rule outranks a later one.")
    offer: str | None = _about("Only parts that meet this are considered.")
    check: str | None = _about("What a part must meet, best written as `demand <= capacity`.")
    note: str | None = _about("A note, with formulas in braces.")
    warn: str | None = _about("A warning, with formulas in braces. It turns the status to REVIEW.")
    rank: RankSpec | None = _about("The order of the parts that pass.")
    envelope: EnvelopeSpec | None = _about("The space that a part claims.")
    disable: Literal[True] | None = _about("Switches off the built-in rule of this id.")
    relax: list[Name] = _about("For a check: the inputs whose change could make a part pass.", [])
    fit: bool = _about("For a check: it says whether a part fits at all, not how much of it is used.", False)
    rating_optional: bool = _about("For a check: a missing rating leaves it unchecked without a warning.", False)
    report_unknown: bool = _about("For a warning: list it as unchecked when its condition is unknown.", False)


class Example(Spec):
    name: str
    duty: dict[str, Any] = _about("Inputs, laid over the file's `example_duty`; null takes one away.", {})
    part: str | None = _about("Verify this part, in place of selecting one.")
    with_columns: dict[Name, float] = _about("Cells that the verified part has for this example alone.", {})
    with_parts: list[dict[Name, Scalar]] = _about("Rows, each with a `name`, that stand in for the catalog.", [])
    parts: list[str] | None = _about("The leading recommendations; empty for no match.")
    status: Literal["ok", "review", "no_match"] | None = None
    values: dict[str, Scalar] = _about("Expected facts; numbers within 0.01 %.", {})
    passes: list[Name] = _about("Checks that the part passes.", [])
    fails: list[Name] = _about("Checks that it fails.", [])
    unchecked: list[Name] = _about("Checks that cannot be made.", [])
    fires: list[Name] = _about("Rules that apply.", [])
    says: dict[Name, str] = _about("Words that a note or a warning holds.", {})
    silent: list[Name] = _about("Rules that do not.", [])


class SanitySpec(Spec):
    id: Name
    title: str
    when: str | None = None
    require: str = Field(description="What a catalog row must meet. It may read part.*, previous.* and median.*.")
    among: list[Name] = _about("The columns that form the group for previous.* and median.*.", [])
    blames: list[Name] = _about("The columns whose erratum explains a breach. The default is all that it reads.", [])


class RuleFile(Spec):
    """A Shaftwise rule file."""

    format: Literal[1] = Field(description="The version of this file format.")
    source: str = _about("The source of every rule in the file that names none.", "")
    rules: list[RuleSpec] = []
    sanity: list[SanitySpec] = _about("What `shaftwise parts check` tests.", [])
    example_duty: dict[str, Any] = _about("The inputs that the examples share.", {})
    examples: list[Example] = _about("What `shaftwise rules test` runs.", [])


class Column(Spec):
    about: str = ""
    kind: Literal["number", "text", "flag", "numbers"] = "number"
    rating: bool = _about("A capacity, which an erratum may lower and never raise.", False)
    required: bool = _about("Every row of every catalog must have it.", False)


class FamilyFile(Spec):
    format: Literal[1]
    title: str
    columns: dict[Name, Column] = {}
    part_from: Name | None = _about("An input that brings a part with the request; its fields are the columns.")
    sides: tuple[Name, Name] | None = _about("A part is two catalog rows; their columns get these prefixes.")
    pair_by: Name | None = _about("The column in which those two rows agree.")


class TableSpec(Spec):
    file: str = Field(description="A CSV or XLSX file beside the manifest, with a `part` column.")
    holds: Literal["parts", "columns", "lists"] = _about(
        "New parts; further columns for parts that exist; or lists, one item a row.", "parts"
    )
    variants: list[dict[Name, Scalar]] = _about("Each row gives one part for each of these; `name` is a text.", [])


class Manifest(Spec):
    """A Shaftwise catalog manifest."""

    format: Literal[1] = Field(description="The version of this file format.")
    vendor: str
    title: str
    edition: str = ""
    family: str
    decimal_mark: Literal[".", ","] | None = _about("Settles numbers such as 1.480.")
    columns: dict[Name, Column] = _about("Columns beyond those of the family.", {})
    tables: list[str | TableSpec] = Field(min_length=1)


Model = TypeVar("Model", bound=Spec)


def line_of(document: Any, *path: str | int) -> int:
    """The line of the deepest mapping or key on a path."""
    line = getattr(document, "line", 1)
    for step in path:
        if isinstance(document, Located) and step in document:
            line, document = document.lines.get(str(step), line), document[str(step)]
        elif isinstance(document, list) and isinstance(step, int) and step < len(document):
            document = document[step]
            line = getattr(document, "line", line)
    return line


def read_spec(model: type[Model], data: bytes, name: str) -> tuple[Model, Any]:
    """A YAML file as its model, and as a document that knows its lines."""
    try:
        document = parse_yaml(decode(data, name), name)
    except FileError as error:
        raise KnowledgeError([str(error)]) from None
    if not isinstance(document, dict):
        raise KnowledgeError([f"{name}:1: must be a group of named fields that starts with `format: {FORMAT}`"])
    if document.get("format") != FORMAT:
        found = f"has format {quoted(document['format'])}" if "format" in document else "states no format"
        raise KnowledgeError([f"{name}:{line_of(document, 'format')}: {found}; this release reads `format: {FORMAT}`"])
    try:
        return model.model_validate(document), document
    except ValidationError as error:
        problems: dict[int, str] = {}
        for detail in error.errors():
            field = next((step for step in reversed(detail["loc"]) if _has_key(document, step)), detail["loc"][-1])
            message = f"{field}: {detail['msg']}"
            if detail["type"] == "missing":
                message = f"{detail['loc'][-1]} is required"
            elif detail["type"] == "extra_forbidden":
                keys = [key for spec in Spec.__subclasses__() for key in spec.model_fields]
                message = f"{field} is not a known key here{did_you_mean(str(field), set(keys) - {field})}"
            problems.setdefault(line_of(document, *detail["loc"]), message)
        raise KnowledgeError(f"{name}:{line}: {message}" for line, message in problems.items()) from None


def _has_key(document: Any, key: object) -> bool:
    if isinstance(document, dict):
        return key in document or any(_has_key(value, key) for value in document.values())
    return isinstance(document, list) and any(_has_key(item, key) for item in document)


def json_schema(manifest: bool = False) -> dict[str, Any]:
    model = Manifest if manifest else RuleFile
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **model.model_json_schema()}
