"""The calculation sheet: one self-contained HTML file that prints on A4."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC, datetime
from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from shaftwise._models.quantities import capitalised, precise, quantity, rounded, split_unit
from shaftwise._reports import answers
from shaftwise._reports.outline import outline
from shaftwise._reports.plots import plot_for
from shaftwise.v1 import answer_pb2
from shaftwise.v1.catalog_pb2 import Family, Input, Part

_ABBREVIATIONS = {"dbse": "DBSE", "api671": "API 671"}


def label(name: str, capital: bool = True) -> str:
    words = " ".join(_ABBREVIATIONS.get(word, word) for word in split_unit(name)[0].split("_"))
    return capitalised(words) if capital else words


def _value(name: str, value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, dict):
        return ", ".join(f"{label(key).lower()} {_value(key, item)}" for key, item in value.items())
    if isinstance(value, str):
        return value if name in ("name", "series") else value.replace("_", " ")
    return quantity(name, value)


def duty_rows(
    duty: Mapping[str, Any], typed: Mapping[str, str], inputs: Sequence[Input] = (), path: str = ""
) -> Iterator[tuple[str, str]]:
    """`path` leads to a record, such as a data sheet, whose fields are then the `inputs`."""
    described = {each.name: each for each in inputs}
    for name, value in duty.items():
        known = described.get(name, Input())
        title = f"{label(path.rstrip('.'))}: " * bool(path) + (known.title or label(name, capital=False))
        title = capitalised(title)
        if isinstance(value, list):
            yield from ((f"{title} {number}", _value(name, item)) for number, item in enumerate(value, 1))
        elif isinstance(value, dict) and not path:
            yield from duty_rows(value, typed, known.fields, f"{name}.")
        else:
            yield title, _value(name, value) + (f" ({typed[path + name]})" if path + name in typed else "")


@cache
def templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("shaftwise._reports"), autoescape=True, undefined=StrictUndefined, trim_blocks=True
    )
    environment.filters.update(precise=precise, rounded=rounded, percent=answers.percent, measures=answers.measures)
    return environment


def calculation_sheet(answer: answers.Answer, duty: Mapping[str, Any], family: Family, series: Sequence[Part]) -> str:
    part = answers.first_part(answer)
    facts = {**duty, **answer.values, **(part.values if part else {})}
    return (
        templates()
        .get_template("sheet.html")
        .render(
            answer=answer,
            part=part,
            answers=answers,
            date=datetime.now(UTC).date().isoformat(),
            duty=list(duty_rows(duty, {each.field: each.text for each in answer.conversions}, family.inputs)),
            steps=[*answer.steps, *(part.steps if part else ())],
            warnings=answers.findings(answer, answer_pb2.SEVERITY_WARNING),
            notes=answers.findings(answer, answer_pb2.SEVERITY_NOTE),
            alternatives=getattr(answer, "recommendations", [])[1:],
            misses=getattr(answer, "rejected", []),
            remedy=answers.remedy(getattr(answer, "changes", [])),
            outline=outline(part) if part and part.envelope.cylinders else None,
            plot=plot_for(family, facts, part, series),
        )
    )
