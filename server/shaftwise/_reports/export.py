"""A decision as a file: the calculation sheet, the outline or the solid."""

import re
from collections.abc import Mapping
from typing import Any

from shaftwise import _limits
from shaftwise._configurator import Configurator
from shaftwise._errors import InvalidRequestError, Violation, quoted, refusal
from shaftwise._formats.requests import read_request
from shaftwise._listing import inputs_from
from shaftwise._models.request import as_mapping
from shaftwise._reports import cad
from shaftwise._reports.answers import Answer, first_part
from shaftwise.v1.answer_pb2 import STATUS_NO_MATCH
from shaftwise.v1.catalog_pb2 import Part
from shaftwise.v1.configurator_pb2 import ExportResponse, RecommendRequest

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
    kind = file_format.strip().lower()
    if kind not in _FORMATS:
        fault = f"{quoted(file_format)} is not known" if kind else "is required"
        raise refusal("format", f"{fault}; the choices are {', '.join(_FORMATS)}")
    answer: Answer
    if part:
        answer = configurator.verify(part, request, caller=caller)
    else:
        answer = configurator.recommend(request, caller=caller)
    suffix, media_type = _FORMATS[kind]
    return ExportResponse(
        file_name=f"{_stem(answer)}.{suffix}",
        media_type=media_type,
        content=_sheet(configurator, request, answer) if kind == "sheet" else _drawing(answer, kind, part),
        status=answer.status,
        trace_id=answer.trace_id,
        family=answer.family,
    )


def _stem(answer: Answer) -> str:
    """Safe as a file's name on any system, whatever a house catalog calls its parts."""
    part = first_part(answer)
    code = (part.order_code or part.part) if part else ""
    return re.sub(r"[^A-Za-z0-9.-]+", "_", code)[:_NAME_CHARACTERS].strip("._-") or answer.family


def _sheet(configurator: Configurator, request: RecommendRequest | Mapping[str, Any], answer: Answer) -> bytes:
    from shaftwise._reports.sheet import calculation_sheet

    family = configurator.list_families(answer.family).families[0]
    document = request if isinstance(request, Mapping) else as_mapping(request)
    duty = read_request(document, {family.name: inputs_from(family.inputs)}).fields[family.name]
    part = first_part(answer)
    series = _all_parts(configurator, answer.family, part.series if part and part.vendor else "")
    return calculation_sheet(answer, duty, family, series).encode()


def _all_parts(configurator: Configurator, family: str, series: str) -> list[Part]:
    pages = [configurator.list_parts(family, series, _limits.PAGE_SIZE)]
    while pages[-1].next_page_token:
        pages.append(configurator.list_parts(family, series, _limits.PAGE_SIZE, pages[-1].next_page_token))
    return [part for page in pages for part in page.parts]


def _drawing(answer: Answer, kind: str, named: str) -> bytes:
    part = first_part(answer)
    if part is None or answer.status == STATUS_NO_MATCH:
        reason = f"{quoted(named)} does not pass" if named else "no part passes"
        violation = Violation("part" if named else "request", f"{reason}, so there is no drawing; the sheet says why")
    elif not part.envelope.cylinders:
        violation = Violation("format", f"{part.part} has no drawing, because its data gives no diameter or length")
    else:
        return cad.dxf(part) if kind == "dxf" else cad.step(part)
    raise InvalidRequestError([violation], answer.trace_id)
