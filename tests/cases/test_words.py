"""What an engineer reads by default holds no identifier and no Python."""

import re
from pathlib import Path

import pytest
import yaml

from shaftwise import Configurator
from shaftwise._reports.sheet import duty_rows
from shaftwise._reports.terminal import answer_lines
from shaftwise._reports.train_terminal import train_lines
from shaftwise.v1.answer_pb2 import STATUS_OK, STATUS_REVIEW
from tests.samples import example_request, turbine

ROOT = Path(__file__).parents[2]
FAMILIES = sorted(path.parent.name for path in ROOT.glob("rules/*/family.yaml"))
CODE = re.compile(r"\w*[a-z]_[a-z]\w*|\b(?:None|True|False|hypot)\b|\['|[=!]=| \*\*? ")


def code_in(texts):
    """A family's name may stay, as the user types it."""
    return {word for text in texts for word in CODE.findall(text)} - set(FAMILIES)


def drive(driver, driven, **connection):
    return {"train": [{"machine": driver}, {"connection": connection}, {"machine": driven}]}


def test_no_sentence_of_a_built_in_rule_has_an_identifier():
    sentences = []
    for path in ROOT.glob("rules/*/*.yaml"):
        for rule in yaml.load(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader)).get("rules", ()):
            sentences += [rule.get(key, "") for key in ("title", "warn", "note", "unsuited", "suits", "because")]
    assert len(sentences) > 1000
    assert not code_in(re.sub(r"\{(?:\$\{\w+\}|[^}])*\}|\$\w+", "", sentence) for sentence in sentences)


@pytest.mark.parametrize("family", FAMILIES)
def test_an_answer_at_the_terminal_is_in_words(configurator, family):
    request = example_request(family)
    assert not code_in(answer_lines(configurator.recommend(request), explain=False, width=999))


def test_the_example_trains_are_in_words(configurator):
    for path in ROOT.glob("examples/trains/*.yaml"):
        train = configurator.recommend_train(yaml.safe_load(path.read_text("utf-8")))
        assert not code_in(train_lines(train, explain=False, width=999)), path.name


def test_two_needed_ratings_are_told_apart(configurator):
    request = drive({"kind": "diesel_engine", "power_kw": 1200, "speed_rpm": 1500}, {"kind": "generator"})
    text = "\n".join(train_lines(configurator.recommend_train(request), explain=False, width=999))
    assert "At the connection, the range of highly flexible couplings suits best" in text
    assert "TKN of 7640 N·m" in text
    assert re.search("17188 N·m.*a maker who sizes by a service factor", text)


@pytest.mark.parametrize(("shaft_mm", "status"), [(20, STATUS_REVIEW), (80, STATUS_OK)])
def test_a_shaft_beside_a_cardan_shaft_must_carry_the_torque(configurator, shaft_mm, status):
    motor = {"kind": "electric_motor", "power_kw": 100, "speed_rpm": 600, "shaft_mm": shaft_mm}
    inputs = {"angle_deg": 5, "length_mm": 1200, "required_life_h": 5000}
    train = configurator.recommend_train(drive(motor, {"kind": "centrifugal_pump"}, inputs=inputs))
    assert train.status == status
    assert any("250 MPa" in finding.text for finding in train.findings) == (status == STATUS_REVIEW)


def test_the_sheet_names_inputs_by_their_titles(configurator):
    [family] = configurator.list_families("jaw").families
    duty = {"max_speed_rpm": 1500.0, "api671": False, "rating": {"shore": 92.0}}
    titles = [title for title, _ in duty_rows(duty, {}, family.inputs)]
    assert titles == ["Highest speed", "API 671", "Rating: spider hardness"]


def test_the_lightest_is_named_when_the_light_series_has_no_part(house):
    rule = "- {id: no_tdr, title: No TDR, offer: \"part.series != 'TDR'\"}"
    answer = Configurator(house(rule)).recommend(turbine(weight_sensitive=True) | {"limit": 8})
    first, lightest = answer.recommendations[0], min(answer.recommendations, key=lambda part: part.envelope.mass_kg)
    assert lightest.part != first.part
    assert [lightest.part in each.text for each in (*answer.findings, *first.findings) if each.rule == "lightest"] == [
        True
    ]
