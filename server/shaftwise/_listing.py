"""Parts and families as the contract's messages."""

from collections.abc import Iterable, Mapping
from typing import Any

from shaftwise import _limits
from shaftwise._errors import InvalidRequestError, Violation, did_you_mean, quoted, refusal
from shaftwise._formula.translation import FormulaError
from shaftwise._knowledge.base import Knowledge
from shaftwise._knowledge.catalog import Part
from shaftwise._knowledge.family import Family
from shaftwise._knowledge.filters import filtered
from shaftwise._models.inputs import Harder, Input
from shaftwise._models.quantities import compact, precise
from shaftwise.v1 import catalog_pb2, configurator_pb2

_DEFAULT_PAGE_SIZE = 100
_HARDER: dict[str, Harder] = {"larger": "larger", "smaller": "smaller"}


def _part_message(family: Family, part: Part) -> catalog_pb2.Part:
    cells = {name[5:]: value for name, value in part.facts.items() if name not in ("part.name", "part.vendor")}
    return catalog_pb2.Part(
        name=part.name,
        family=family.name,
        vendor=part.vendor,
        catalog=part.catalog,
        numbers={name: value for name, value in cells.items() if type(value) is float},
        texts={name: precise(value) for name, value in cells.items() if type(value) is not float},
        errata=[erratum._asdict() for erratum in part.errata],
    )


def get_part(knowledge: Knowledge, name: str) -> catalog_pb2.Part:
    if compact(name) not in knowledge.parts:
        hint = did_you_mean(name, (part.name for _, part in knowledge.parts.values()))
        raise refusal("part", f"{quoted(name)} is in no catalog{hint}")
    return _part_message(*knowledge.parts[compact(name)])


def _chosen(knowledge: Knowledge, family: str, violations: list[Violation]) -> list[Family]:
    if family in knowledge.duties:
        return [knowledge.family(family)]
    if family:
        hint = did_you_mean(family, knowledge.duties) or f"; give one of {', '.join(knowledge.duties)}"
        violations.append(Violation("family", f"{quoted(family)} is not a family{hint}"))
    return knowledge.families()


def list_parts(
    knowledge: Knowledge, family: str, series: str, page_size: int | None, page_token: str, where: str
) -> configurator_pb2.ListPartsResponse:
    violations: list[Violation] = []
    size = _DEFAULT_PAGE_SIZE if page_size is None else page_size
    families = _chosen(knowledge, family, violations)
    parts = [(owner, part) for owner in families for part in owner.parts]
    if series:
        known = {part.series for _, part in parts}
        parts = [(owner, part) for owner, part in parts if compact(part.series) == compact(series)]
        if not parts:
            violations.append(Violation("series", f"{quoted(series)} is not a series{did_you_mean(series, known)}"))
    if where.strip():
        try:
            matching = set(filtered(families, where))
            parts = [entry for entry in parts if entry in matching]
        except FormulaError as error:
            violations.append(Violation("filter", str(error)))
    if not 1 <= size <= _limits.PAGE_SIZE:
        violations.append(Violation("page_size", f"{size} is outside the range 1 to {_limits.PAGE_SIZE}"))
    revision, _, offset = (page_token or f"{knowledge.revision}:0").partition(":")
    if revision != knowledge.revision or not (offset.isdecimal() and len(offset) < 10):
        violations.append(Violation("page_token", "is not from this revision of the catalog; start without one"))
    if violations:
        raise InvalidRequestError(violations)
    end = int(offset) + size
    return configurator_pb2.ListPartsResponse(
        parts=[_part_message(*entry) for entry in parts[int(offset) : end]],
        next_page_token=f"{knowledge.revision}:{end}" if end < len(parts) else "",
        total_size=len(parts),
    )


def defaults_of(family: Family) -> dict[str, str]:
    defaults = dict.fromkeys(family.flags, "false")
    for rule in family.rules.of_kind("assume"):
        name, value = rule.makes[0], rule.body.text.strip("'") if rule.body else ""
        value += f" when {rule.when.text}" if rule.when else ""
        defaults[name] = f"{defaults[name]}; {value}" if name in defaults else value
    return defaults


def list_families(knowledge: Knowledge, family: str) -> configurator_pb2.ListFamiliesResponse:
    violations: list[Violation] = []
    families = _chosen(knowledge, family, violations)
    if violations:
        raise InvalidRequestError(violations)
    return configurator_pb2.ListFamiliesResponse(
        families=map(describe_family, families), knowledge_revision=knowledge.revision
    )


def describe_family(family: Family) -> catalog_pb2.Family:
    main = [name for name, column in family.columns.items() if column.main]
    main = main or [name for name, column in family.columns.items() if column.required and column.kind == "number"]
    side = f"{family.spec.sides[0]}_" if family.spec.sides else ""
    return catalog_pb2.Family(
        name=family.name,
        title=family.spec.title,
        inputs=_input_messages(family.inputs, defaults_of(family)),
        part_count=len(family.parts),
        main_columns=[side + name for name in main],
        plots=[{"kind": plot.kind, "facts": plot.of} for plot in family.spec.plots],
    )


def inputs_from(messages: Iterable[catalog_pb2.Input]) -> dict[str, Input]:
    """The way back, for a client that reads requests for a server's families."""
    return {
        each.name: Input(
            each.name,
            each.kind,
            each.description,
            each.required,
            off_by_default=each.default_value == "false",
            minimum=each.minimum if each.HasField("minimum") else None,
            maximum=each.maximum if each.HasField("maximum") else None,
            choices=tuple(each.choices),
            fields=inputs_from(each.fields),
            title=each.title,
            names=tuple(each.other_names),
            harder=_HARDER.get(each.harder_end),
        )
        for each in messages
    }


def _input_messages(inputs: Mapping[str, Input], defaults: Mapping[str, str]) -> list[dict[str, Any]]:
    copied = ("name", "kind", "description", "unit", "required", "minimum", "maximum", "choices", "title")
    return [
        {key: getattr(described, key) for key in copied}
        | {"other_names": described.names, "harder_end": described.harder}
        | {"default_value": defaults.get(name, ""), "fields": _input_messages(described.fields, {})}
        for name, described in inputs.items()
    ]
