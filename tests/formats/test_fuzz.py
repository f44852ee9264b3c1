"""Whatever is typed gets an answer or a clear refusal."""

import random
import re

import pytest
import yaml

from shaftwise import Configurator, InvalidRequestError, KnowledgeError
from tests.samples import EXAMPLES, FAMILIES, example, example_request
from tests.workbooks import knowledge

PIECES = [
    *("0", "12", "1,500", "1.480", "1/0", "½", "²", "٣", "9" * 400, "e999", "x 10", "^", "-", "..", "@", "%", "nan"),
    *("kW", "rpm", "mm", '"', "GD²", "h6", "IEC", "180L", "pump", "part.mass_kg", ">", "(", "[", "{", " ", "\ud800"),
]
ODD = [None, True, 0, -1, 5e-324, 1e308, 10**400, float("nan"), "", [], {}, [None], [{}], {1: 2}, b"x"]


def typed(chance):
    return "".join(chance.choices(PIECES, k=chance.randint(1, 4)))


def places(node):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        yield node, key
        if isinstance(value, dict | list):
            yield from places(value)


def spoiled(path, seed, times):
    """The file's request, with one value changed at a time."""
    chance, request = random.Random(seed), yaml.safe_load(path.read_text(encoding="utf-8"))
    request |= dict.fromkeys(("view", "doubts"))
    for node, key in chance.choices(list(places(request)), k=times):
        kept, node[key] = node[key], chance.choice([typed(chance), chance.choice(ODD)])
        yield request
        node[key] = kept


@pytest.fixture
def logged(tmp_path):
    return Configurator(knowledge(), tmp_path / "trace.jsonl")


def refusals(call, cases):
    """Any other error fails the test."""
    found = []
    for case in cases:
        try:
            call(case).SerializeToString()
        except InvalidRequestError as error:
            found.append(error.violations)
    return found


def test_spoiled_requests_and_trains_are_refused_by_field(logged):
    found = refusals(logged.recommend, (r for family in FAMILIES for r in spoiled(example(family), family, 25)))
    found += refusals(logged.recommend_train, spoiled(EXAMPLES / "trains" / "pump_set.yaml", 1, 50))
    assert len(found) > 100
    assert all(violations and all(each.description for each in violations) for violations in found)


def test_spoiled_filters_are_refused(logged):
    chance = random.Random(2)
    found = refusals(lambda text: logged.list_parts("jaw", filter=text), (typed(chance) for _ in range(100)))
    assert {each.field for violations in found for each in violations} == {"filter"}


def test_spoiled_order_codes_are_refused(logged):
    chance, request = random.Random(3), example_request("cardan")
    code = logged.recommend(request).recommendations[0].order_code
    cuts = chance.choices(range(len(code)), k=20)
    codes = [7, code + "\ud800", code.replace(" ", " " * 3000), *(code[:n] + typed(chance) + code[n:] for n in cuts)]
    found = refusals(lambda part: logged.verify(part, request), codes)
    assert {each.field for violations in found for each in violations} == {"part"}


@pytest.mark.parametrize(
    ("file", "inputs", "words"),
    [
        ("common/input_names", "torqe_nm: {names: [vääntö]}", "no family has this input; did you mean torque_nm?"),
        ("common/input_names", "torque_nm: {names: [speed]}", "'speed' already means speed_rpm"),
        ("common/input_names", "torque_nm: {names: [trip speed]}", "'trip speed' already means max_speed_rpm"),
        ("common/input_names", "driver: {harder: larger}", "only a number has a `harder` end"),
        ("own/family", "a_mm: {names: [size]}\n  b_mm: {names: [Size]}", "'size' already means b_mm"),
        ("own/family", "a_mm: {names: ['()']}", "'()' is no name"),
    ],
)
def test_a_name_that_would_not_be_read_as_meant_is_refused_with_its_line(house, file, inputs, words):
    head = "title: Own" if file == "own/family" else ""
    with pytest.raises(KnowledgeError, match=rf"{file}\.yaml:4: \w+: {re.escape(words)}"):
        Configurator(house(files={f"rules/{file}.yaml": f"format: 1\n{head}\ninputs:\n  {inputs}\n"}))
