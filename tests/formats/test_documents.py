import json

import pytest

from shaftwise import Configurator, ShaftwiseError
from shaftwise._formats.documents import parse_request

YAML = """reference: A-1  # ours
cardan:
  power_kw: 400
  geometry: {driver_joint: [0, 0, 0]}
  duty_cycle:
    - share_percent: 60
      torque_nm: 100
"""
LIMIT = 200_000


@pytest.mark.parametrize(
    "text",
    [
        *(YAML.replace(" ", blank) for blank in "\u00a0\u202f\u2003\u3000"),
        YAML.replace("  ", "\u00a0 ").replace("\n", "\u00a0\r\n"),
        YAML.replace(": ", ":\u00a0"),
        YAML.replace("  ", "\t"),
        YAML.replace("  ", "\t").replace("\t\t\t", "\t\t  "),
        YAML.replace(": ", ":\t"),
    ],
)
def test_blanks_are_read_as_they_look(text):
    assert parse_request(text, "a.yaml") == parse_request(YAML, "a.yaml")


def test_a_no_break_space_within_a_value_stays():
    assert parse_request("a: 11\u00a0000\n", "a.yaml") == {"a": "11\u00a0000"}
    assert parse_request("a: Note:\u00a0this\n", "a.yaml") == {"a": "Note:\u00a0this"}


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("a.yaml", YAML.replace("  geometry", "\tgeometry"), r"a.yaml:4: has a blank .* \(tab\)"),
        ("a.yaml", YAML.replace("  power", " \tpower"), r"a.yaml:3: has a blank .* \(tab\)"),
        ("a.yaml", YAML.replace("- ", "-\t"), r"a.yaml:6: has a blank .* \(tab\)"),
        (
            "a.yaml",
            YAML.replace(" ", "\u00a0") + "\u00a0\u00a0power_kw: 1\n",
            "a.yaml:8: the key 'power_kw' is given twice",
        ),
        ("a.json", '{\n\u00a0"a": 1}', r"a.json:2: has a blank .* \(no-break space\)"),
    ],
)
def test_a_blank_that_cannot_be_read_is_named(name, text, words):
    with pytest.raises(ShaftwiseError, match=words):
        parse_request(text, name)


def test_house_rules_may_be_indented_with_tabs_or_no_break_spaces(house):
    rules = "format: 1\nrules:\n\t- id: mine\n\t\ttitle:\u00a0Mine\n\t\tnote: Seen.\n"
    duty = {"torque_nm": 1000, "speed_rpm": 6000, "driver": "steam_turbine", "load": "constant"}
    answer = Configurator(house(files={"rules/turbo_disc/a.yaml": rules})).recommend({"turbo_disc": duty})
    assert "mine" in [finding.rule for finding in answer.findings]


@pytest.mark.parametrize(("name", "item"), [("a.yaml", "1,"), ("a.json", "1,"), ("a.json", "{},")])
def test_a_flat_list_is_held_to_the_limit(name, item):
    with pytest.raises(ShaftwiseError, match=f"more than the limit of {LIMIT} values"):
        parse_request("[" + item * (LIMIT - 1) + "1]", name)


def test_the_limit_counts_values_and_not_the_commas_in_a_text():
    document = ['",[' * LIMIT, *[[]] * (LIMIT - 2)]
    assert parse_request(json.dumps(document), "a.json") == document
