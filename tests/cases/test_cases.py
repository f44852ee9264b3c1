"""Each .jsonl line is a second opinion: a separate plain script computed it from the catalogues."""

import json
from pathlib import Path

import pytest

from shaftwise.v1.answer_pb2 import STATUS_NO_MATCH
from shaftwise.v1.configurator_pb2 import RecommendRequest
from tests.samples import parts_of

CASES = [
    pytest.param(json.loads(line), id=f"{path.stem}-{number}")
    for path in sorted(Path(__file__).parent.glob("*.jsonl"))
    for number, line in enumerate(path.read_text().splitlines(), 1)
]


@pytest.mark.parametrize("case", CASES)
def test_case_over_grpc(server, case):
    answer = server.stub.Recommend(RecommendRequest(**case["request"]))
    assert parts_of(answer) == case["parts"]
    assert (answer.status == STATUS_NO_MATCH) == (not case["parts"])
    values = {**answer.values, **(answer.recommendations[0].values if case["parts"] else {})}
    assert {name: values.get(name) for name in case["values"]} == pytest.approx(case["values"], rel=1e-4)
