"""The result columns of an enquiry list."""

from typing import Any, Final

from shaftwise._errors import ShaftwiseError, item_error
from shaftwise._formats.captions import RESULT_COLUMNS
from shaftwise._reports import answers
from shaftwise._reports.cell_values import Share
from shaftwise.v1.answer_pb2 import SEVERITY_NOTE, SEVERITY_WARNING
from shaftwise.v1.configurator_pb2 import RecommendResponse, RecommendTrainResponse

_SHARES: Final = ("utilisation", "highest_utilisation")


def result_cells(result: RecommendResponse | RecommendTrainResponse | ShaftwiseError) -> dict[str, Any]:
    if isinstance(result, RecommendTrainResponse):
        return _train_cells(result)
    cells: dict[str, Any] = dict.fromkeys(RESULT_COLUMNS, "") | dict.fromkeys(_SHARES) | {"trace_id": result.trace_id}
    if isinstance(result, ShaftwiseError):
        return cells | {"status": "ERROR", "error": item_error(result)["message"]}
    warnings = [finding.text for finding in answers.findings(result, SEVERITY_WARNING)]
    if part := answers.first_part(result):
        cells |= {"part": part.part, "order_code": part.order_code, "governing_check": part.governing_check}
        cells |= {name: Share(round(getattr(part, name), 3)) for name in _SHARES if part.HasField(name)}
    elif result.rejected:
        warnings.append(f"The closest part, {result.rejected[0].part}, {answers.miss_in_words(result.rejected[0])}.")
    else:
        warnings += [finding.text for finding in answers.findings(result, SEVERITY_NOTE)]
    unchecked = ", ".join(entry.rule for entry in result.unchecked)
    return cells | {"status": answers.status_word(result), "warnings": " ".join(warnings), "unchecked": unchecked}


def _train_cells(train: RecommendTrainResponse) -> dict[str, Any]:
    """Those of its most used connection, with the parts and the warnings of all."""
    each = [result_cells(connection.answer) for connection in train.connections]
    cells = max(each, key=lambda own: own["utilisation"] or 0)
    joined = {name: "; ".join(own[name] or "none" for own in each) for name in ("part", "order_code")}
    told = [f.text for f in train.findings if f.severity == SEVERITY_WARNING or f.rule == "needed_ratings"]
    unchecked = [*(own["unchecked"] for own in each), *(entry.rule for entry in train.unchecked)]
    return (cells | joined if any(own["part"] for own in each) else cells) | {
        "status": answers.status_name(train.status),
        "warnings": " ".join(filter(None, (*told, *(own["warnings"] for own in each)))),
        "unchecked": ", ".join(filter(None, unchecked)),
        "trace_id": train.trace_id,
        "highest_utilisation": max(filter(None, (own["highest_utilisation"] for own in each)), default=None),
    }
