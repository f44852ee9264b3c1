"""A decision as a file: the calculation sheet, the outline or the solid."""

import re
from collections.abc import Mapping
from functools import partial
from typing import Any

from shaftwise._configurator import Configurator
from shaftwise._errors import InvalidRequestError, Violation, quoted, refusal
from shaftwise._formats.requests import read_request
from shaftwise._listing import inputs_from
from shaftwise._models.request import as_mapping
from shaftwise._models.train import TRAIN
from shaftwise._reports import cad
from shaftwise._reports.answers import Answer, first_part
from shaftwise._reports.catalog import Catalog, all_parts
from shaftwise._reports.trains import drawable
from shaftwise.v1.answer_pb2 import STATUS_NO_MATCH
from shaftwise.v1.catalog_pb2 import Part
from shaftwise.v1.configurator_pb2 import (
    ExportResponse,
    RecommendRequest,
    RecommendTrainRequest,
    RecommendTrainResponse,
)

_FORMATS = {
    "sheet": ("html", "text/html; charset=utf-8"),
    "dxf": ("dxf", "image/vnd.dxf"),
    "step": ("step", "model/step"),
}
_NAME_CHARACTERS = 100


def export(
    configurator: Configurator,
    request: RecommendRequest | Mapping[str, Any],
    file_format: str,
    part: str = "",
    caller: str = "",
) -> ExportResponse:
    """Decides, which is logged, and makes the file: for the named part, or else for the first that is recommended."""
    kind = kind_of(file_format)
    answer: Answer
    if part:
        answer = configurator.verify(part, request, caller=caller)
    else:
        answer = configurator.recommend(request, caller=caller)
    content = _sheet(configurator, request, answer) if kind == "sheet" else drawing_of(answer, kind, part)
    return file_of(answer, kind, content)


def file_of(answer: Answer, kind: str, content: bytes) -> ExportResponse:
    suffix, media_type = _FORMATS[kind]
    return ExportResponse(
        file_name=f"{_stem(answer)}.{suffix}",
        media_type=media_type,
        content=content,
        status=answer.status,
        trace_id=answer.trace_id,
        family=answer.family,
    )


def export_train(
    configurator: Configurator, request: RecommendTrainRequest | Mapping[str, Any], file_format: str, caller: str = ""
) -> ExportResponse:
    kind = kind_of(file_format)
    return file_of_train(configurator, configurator.recommend_train(request, caller=caller), kind)


def file_of_train(catalog: Catalog, train: RecommendTrainResponse, kind: str) -> ExportResponse:
    suffix, media_type = _FORMATS[kind]
    return ExportResponse(
        file_name=f"{_safe(f'{TRAIN} {train.reference}')}.{suffix}",
        media_type=media_type,
        content=sheet_of_train(catalog, train) if kind == "sheet" else drawing_of_train(train, kind),
        status=train.status,
        trace_id=train.trace_id,
        family=TRAIN,
    )


def sheet_of_train(catalog: Catalog, train: RecommendTrainResponse) -> bytes:
    from shaftwise._reports.train_sheet import train_sheet

    return train_sheet(train, partial(sheet_of, catalog)).encode()


def drawing_of_train(train: RecommendTrainResponse, kind: str) -> bytes:
    parts, _ = drawable(train)
    if not parts:
        reason = "no connection has a part with dimensions, so there is no drawing; the sheet says why"
        raise InvalidRequestError([Violation(TRAIN, reason)], train.trace_id)
    return (cad.dxf if kind == "dxf" else cad.step)(*parts.values(), captions=list(parts))


def kind_of(file_format: str) -> str:
    kind = file_format.strip().lower()
    if kind not in _FORMATS:
        fault = f"{quoted(file_format)} is not known" if kind else "is required"
        raise refusal("format", f"{fault}; the choices are {', '.join(_FORMATS)}")
    return kind


def _safe(name: str) -> str:
    """Safe as a file's name on any system, whatever a house catalog calls its parts."""
    return re.sub(r"[^A-Za-z0-9.-]+", "_", name)[:_NAME_CHARACTERS].strip("._-")


def _stem(answer: Answer) -> str:
    part = first_part(answer)
    return _safe(part.order_code or part.part if part else "") or answer.family


def _sheet(configurator: Configurator, request: RecommendRequest | Mapping[str, Any], answer: Answer) -> bytes:
    family = configurator.list_families(answer.family).families[0]
    document = request if isinstance(request, Mapping) else as_mapping(request)
    duty = read_request(document, {family.name: inputs_from(family.inputs)}).fields[family.name]
    return sheet_of(configurator, answer, duty).encode()


def sheet_of(catalog: Catalog, answer: Answer, duty: Mapping[str, Any]) -> str:
    from shaftwise._reports.sheet import calculation_sheet

    family = catalog.list_families(answer.family).families[0]
    return calculation_sheet(answer, duty, family, series_of(catalog, answer))


def series_of(catalog: Catalog, answer: Answer) -> list[Part]:
    """The parts that a plot shows beside the first."""
    part = first_part(answer)
    return all_parts(catalog, answer.family, part.series if part and part.vendor else "")


def drawing_of(answer: Answer, kind: str, named: str) -> bytes:
    part = first_part(answer)
    if part is None or answer.status == STATUS_NO_MATCH:
        reason = f"{quoted(named)} does not pass" if named else "no part passes"
        violation = Violation("part" if named else "request", f"{reason}, so there is no drawing; the sheet says why")
    elif not part.envelope.cylinders:
        violation = Violation("format", f"{part.part} has no drawing, because its data gives no diameter or length")
    else:
        return cad.dxf(part) if kind == "dxf" else cad.step(part)
    raise InvalidRequestError([violation], answer.trace_id)
