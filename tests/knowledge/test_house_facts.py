"""House rules of the first release, whose facts have names that the built-in rules have taken since."""

import pytest
import yaml

from shaftwise import Configurator, KnowledgeError
from shaftwise._knowledge.base import Knowledge
from shaftwise.v1.answer_pb2 import BASIS_RECONSTRUCTED
from tests.samples import ROOT, example_request, turbine

FIRST_RELEASE = ROOT / "tests/released/0.1.0/stored/house_of_all_facts/rules"
MARGIN = """\
- {id: own_margin, title: Our margin, derive: spacer_margin = part.max_speed_rpm / speed_rpm}
- {id: own_check, title: Enough of it, check: 1.1 <= spacer_margin}
- {id: own_note, title: Tell, note: "spacer_margin {spacer_margin} {'spacer_margin'}"}"""


def rule_file(*rules, **rest):
    return yaml.safe_dump({"format": 1, "rules": list(rules), **rest})


def test_each_side_reads_its_own_fact(house, configurator):
    duty = turbine(dbse_mm=900)
    answer, plain = Configurator(house(MARGIN)).verify("HGD8-840", duty), configurator.verify("HGD8-840", duty)
    ours = configurator.get_part("HGD8-840").numbers["max_speed_rpm"] / 11000
    assert answer.result.values["house_spacer_margin"] == ours
    assert answer.result.values["spacer_margin"] == plain.result.values["spacer_margin"] != ours
    assert [check.capacity for check in answer.result.checks if check.rule == "own_check"] == [ours]
    texts = {finding.rule: finding.text for finding in (*answer.findings, *answer.result.findings)}
    assert texts["own_note"] == f"spacer_margin {ours:.4g} spacer_margin"
    assert "spacer_margin, which is a built-in name too" in texts["house_fact"]


@pytest.mark.parametrize("family", sorted(path.name for path in FIRST_RELEASE.iterdir()))
def test_a_house_may_assign_every_name_that_was_free(house, configurator, family):
    built_in = Knowledge.load().family(family)
    fixed = [name for name, each in built_in.inputs.items() if each.required or each.off_by_default or each.fields]
    names = {*(built_in.rules.producers.keys() - built_in.inputs.keys()), *fixed}
    names -= {*built_in.spec.shared_facts, "order_code", "main_dimensions"}
    rules = [{"id": f"own_{name}", "title": "Ours", "derive": f"{name} = 7"} for name in sorted(names)]
    folder = house(files={f"rules/{family}/own.yaml": rule_file(*rules)})
    answer, plain = (
        Configurator(folder).recommend(example_request(family)),
        configurator.recommend(example_request(family)),
    )
    assert len(names) > 5
    assert {name: answer.values[f"house_{name}"] for name in names} == dict.fromkeys(names, 7)
    assert (answer.status, answer.recommendations) == (plain.status, plain.recommendations)


@pytest.mark.parametrize("family", sorted(path.name for path in FIRST_RELEASE.iterdir()))
def test_the_facts_of_the_first_release_stay_shared(family):
    built_in = Knowledge.load().family(family)
    words = "".join(path.read_text(encoding="utf-8") for path in (FIRST_RELEASE / family).iterdir())
    released = {name for name in built_in.rules.producers if f"given({name})" in words} - built_in.inputs.keys()
    assert released
    assert released <= set(built_in.spec.shared_facts)


def test_a_houses_order_code_wins_over_one_that_a_release_added(house):
    rule = {"id": "works_code", "title": "Works code", "derive": "order_code", "text": "W-{part.name}"}
    answer = Configurator(house(files={"rules/cardan/own.yaml": rule_file(rule)})).recommend(example_request("cardan"))
    assert answer.recommendations[0].order_code == f"W-{answer.recommendations[0].part}"
    assert any("Works code (House rule) replaces the rule order_" in finding.text for finding in answer.findings)


def test_a_rule_that_replaces_another_still_assigns_the_built_in_fact(house):
    rule = "- {id: bored_weight, title: As printed, derive: bored_weight_kg = weight_kg}"
    values = Configurator(house(rule)).recommend(turbine()).recommendations[0].values
    assert values["bored_weight_kg"] == values["weight_kg"]
    assert "house_bored_weight_kg" not in values


def test_the_new_name_is_free_and_the_houses_examples_follow_it(cli, house):
    rules = [
        {"id": "a", "title": "A", "lookup": {"by": ["driver"], "gives": ["rating"], "rows": [["any", 2]]}},
        {"id": "b", "title": "B", "derive": "house_rating = 3 * rating"},
    ]
    examples = [{"name": "Both", "duty": turbine()["turbo_disc"], "values": {"rating": 2, "house_rating": 6}}]
    folder = house(files={"rules/turbo_disc/own.yaml": rule_file(*rules, examples=examples)})
    assert cli("rules", "test", "--family", "turbo_disc", "--knowledge", folder).returncode == 0
    assert "Its value is house_house_rating" in cli("rules", "check", "--knowledge", folder).stdout


def test_assigning_a_flag_of_the_first_release_is_still_a_mistake(house):
    with pytest.raises(KnowledgeError, match="the input api671 always has a value"):
        Configurator(house("- {id: a, title: A, derive: api671 = true}"))


def test_a_renamed_rule_keeps_the_basis_that_its_inclusion_gives(house):
    ours = rule_file({"id": "own_margin", "title": "Ours", "derive": "spacer_margin = 2"})
    folder = house("- {include: ours, basis: reconstructed}", files={"rules/common/ours.yaml": ours})
    (step,) = (step for step in Configurator(folder).recommend(turbine()).steps if step.rule == "own_margin")
    assert (step.formula, step.basis) == ("house_spacer_margin = 2", BASIS_RECONSTRUCTED)
