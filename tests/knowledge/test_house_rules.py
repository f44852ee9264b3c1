import json

import jsonschema
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from shaftwise import Configurator, KnowledgeError, RuleError
from shaftwise._formula.formula import Formula
from shaftwise._formula.kinds import Kind, infer
from shaftwise._formula.translation import STATED, FormulaError
from shaftwise.v1 import answer_pb2 as pb
from tests.samples import BROKEN_AT_9000_RULE, EXAMPLES, RESERVE_RULE, ROOT, parts_of, turbine, warnings_of


def test_an_added_check_changes_the_choice_and_the_revision(house, configurator):
    answer = Configurator(house(RESERVE_RULE)).recommend(turbine())
    assert answer.recommendations[0].checks[0].capacity >= 6511 / 0.8
    added = answer.recommendations[0].checks[-1]
    assert (added.rule, added.source, added.basis) == ("reserve", "House rule", pb.BASIS_PRACTICE)
    assert answer.knowledge_revision != configurator.knowledge_revision


def test_a_replaced_rule_is_told_even_when_it_does_not_fire(house):
    folder = house("- {id: prefer_tds, title: TDS from 15 000, when: max_speed_rpm > 15000, prefer: [TDS]}")
    answer = Configurator(folder).recommend(turbine(speed_rpm=14000))
    assert parts_of(answer)[0].startswith("HGD")
    assert any("House rule" in f.text and "replaces the rule prefer_tds of TRUMY" in f.text for f in answer.findings)


def test_a_disabled_check_is_unchecked(house):
    answer = Configurator(house("- {id: driver_bore, disable: true}")).recommend(turbine(driver_shaft_mm=150))
    assert parts_of(answer)[0] == "HGD8-840"
    assert "driver_bore" in [entry.rule for entry in answer.unchecked]
    assert any("disables the rule driver_bore" in finding.text for finding in answer.findings)


def test_an_added_preference_outranks_the_vendors(house):
    answer = Configurator(house("- {id: stock, title: We stock GD, prefer: [GD]}")).recommend(turbine(speed_rpm=14000))
    assert [part.series for part in answer.recommendations[:2]] == ["GD", "TDS"]


def test_a_lookup_adds_a_driven_machine(house):
    rule = "- {id: a, title: A, lookup: {by: [driven_machine], gives: [machine_load], rows: [[saw, exceptional]]}}"
    answer = Configurator(house(rule)).recommend(turbine(load=None, driven_machine="saw"))
    assert answer.values["service_factor"] == 3


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        (BROKEN_AT_9000_RULE, "house.yaml:3: rule broken cannot be evaluated"),
        ("- {id: huge, title: T, check: speed_rpm ** 99 < part.holes}", "rule huge cannot be evaluated for"),
        ("- {id: again, title: T, when: api671, derive: design_torque_nm = 1}", "already assigned design_torque_nm"),
    ],
)
def test_an_error_in_a_rule_is_an_error_not_an_answer(house, rule, words):
    with pytest.raises(RuleError, match=words):
        Configurator(house(rule)).recommend(turbine(speed_rpm=9000))


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("check: design_torqe_nm <= 5", "did you mean design_torque_nm?"),
        ("check: part.continous_torque_nm >= 5", "did you mean part.continuous_torque_nm?"),
        ("check: design_torque_nm", "is a number, where yes or no is needed"),
        ("derive: x = driver * 2", "is a text, where a number is needed"),
        ("derive: design_torque_nm = 5", "a fact is assigned once"),
        ("when: design_torque_nm > 5\n  derive: rated_torque_nm = 5", "is part of a cycle"),
        ("when: speed_rpm > 9000 and speed_rpm < 8000\n  note: x", "can never fire"),
        ("when: speed_rpm < 0\n  note: x", "can never fire"),
        ("when: api671 and not api671\n  note: x", "can never fire"),
        ("when: false\n  note: x", "can never fire"),
        ("when: driver == 'steam_turbin'\n  note: x", "can never be 'steam_turbin'; did you mean steam_turbine?"),
        ("prefer: [HGDD]", "did you mean HGD?"),
        ("note: x\n  warn: y", "needs exactly one of"),
        ("note: '{speed_rpm'", "brace without its partner"),
        ("check: api671\n  relax: [sped_rpm]", "did you mean speed_rpm?"),
        ("derive: x = 9**9**9", "exponent beyond the limit"),
        ("derive: x = ((10**99)**99)**99", "constant part"),
        ("derive: x = 'a' * 1000000000", "is a text"),
        ("derive: x = __import__('os').getcwd()", "is not allowed"),
        ("derive: x = open('canary', 'w')", "open() is not allowed"),
        ("derive: x = speed_rpm.__class__", "is not allowed"),
        ("derive: x = [1, 2][0]", "is not allowed"),
        ("derive: 'x = (lambda: 1)()'", "is not allowed"),
        ("derive: x = sum([sum([b for b in [1]]) for a in [1]])", "inside another"),
        ("note: '{speed_rpm.__class__}'", "is not allowed"),
        ("derive: x = " + "-" * 100 + "1", "nested deeper than the limit"),
        ("derive: x = " + "1 + " * 300 + "1", "longer than the limit"),
        ("disable: true", "no such rule to disable"),
    ],
)
def test_a_bad_rule_is_refused_with_file_and_line(house, body, words):
    with pytest.raises(KnowledgeError) as caught:
        Configurator(house(f"{RESERVE_RULE}\n- id: bad\n  title: Bad\n  {body}"))
    assert len(caught.value.problems) == 1
    assert "house/rules/turbo_disc/house.yaml:4: rule bad: " in str(caught.value)
    assert words in str(caught.value)


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"rules/turbo_disc/a.yaml": "rules: []"}, "a.yaml:1: states no format"),
        ({"rules/turbo_disc/a.yaml": "format: 2"}, "this release reads `format: 1`"),
        (
            {"rules/turbo_disc/a.yaml": "format: 1\nrules:\n- id: a\n  chek: x"},
            "a.yaml:4: chek is not a known key here; did you mean check?",
        ),
        ({"rules/turbo_disc/a.yaml": "format: 1\nrules:\n- {include: a, whit: {}}"}, "did you mean with?"),
        ({"rules/turbo_disc/a.yaml": "format: 1\nrules:\n- {id: a, priority: .inf}"}, "a.yaml:3: priority: "),
        ({"rules/turbo_disc/a.yaml": "format: 1\nrules:\n- {id: a, envelope: {cylinders: []}}"}, "at least 1 item"),
        ({"rules/turbo_disc/a.yaml": "format: 1\nrules:\n- {title: A}"}, "a.yaml:3: id is required"),
        ({"rules/turbo_disc/a.yaml": "format: 1\nrules: [\n"}, "is not valid YAML"),
        ({"rules/turbo_disc/a.yaml": "format: 1\nrules: !!python/object/apply:os.getcwd []"}, "is not allowed"),
        (
            {"rules/turbo_disc/a.yaml": f"format: 1\nrules:\n{RESERVE_RULE}\n{RESERVE_RULE}"},
            "the id is already used at",
        ),
        ({"rules/turbo_disk/a.yaml": "format: 1"}, "did you mean turbo_disc?"),
        ({"rules/turbo_disc/a.yaml.txt": "format: 1"}, "has no place in a knowledge folder"),
        ({"catalogs/own/a.csv": "part\nX"}, "no manifest.yaml beside it"),
    ],
)
def test_a_bad_file_is_refused(house, files, words):
    with pytest.raises(KnowledgeError) as caught:
        Configurator(house(files=files))
    assert words in str(caught.value)


TOKENS = (
    "a b xs t 0 1 2.5 1e308 'x' + - * / ** ( ) [ ] , < <= == and or not if else for in min first largest sqrt given . _"
)


@given(
    st.lists(
        st.lists(st.sampled_from(TOKENS.split()), min_size=1, max_size=9).map(" ".join) | st.text(),
        min_size=40,
        max_size=40,
    )
)
def test_any_text_is_a_formula_or_a_clear_refusal(texts):
    scope = {"a": Kind("number"), "b": Kind("number"), "xs": Kind("numbers"), "t": Kind("text")}
    facts = {"a": 2.0, "xs": (1.0, 2.0), "t": "x", STATED: ()}
    for text in texts:
        try:
            formula = Formula(text)
            infer(formula.tree, scope)
        except FormulaError as error:
            assert str(error)
            continue
        assert isinstance(formula.working(facts), str)
        try:
            assert isinstance(formula.evaluate(facts), float | bool | str | tuple)
        except (KeyError, ArithmeticError, ValueError):
            continue  # the engine reports these as unknown, or as an error of the rule


def test_the_schemas_accept_the_shipped_files_and_refuse_a_misspelt_key():
    rules, manifest = (json.loads((ROOT / f"schemas/{name}.schema.json").read_text()) for name in ("rules", "manifest"))
    for top in (ROOT, EXAMPLES / "house"):
        for path in (*top.glob("rules/*/*.yaml"), *top.glob("catalogs/*/manifest.yaml")):
            if path.name != "family.yaml" and path.parent.name != "common":  # these hold $names
                jsonschema.validate(yaml.safe_load(path.read_text()), manifest if path.stem == "manifest" else rules)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"format": 1, "rules": [{"id": "a", "chek": "x"}]}, rules)


def test_the_engine_names_no_family_and_no_vendor():
    sources = [*ROOT.glob("server/shaftwise/_engine/*.py"), *ROOT.glob("server/shaftwise/_knowledge/*.py")]
    text = " ".join(path.read_text().lower() for path in sources)
    names = ("turbo", "servo", "cardan", "shrink", "elastic", "trumy", "gtd", "apex", "vulkan", "schäfer")
    assert sources
    assert [name for name in names if name in text] == []


@pytest.mark.parametrize(
    "rule",
    [
        "- {id: table_factor, title: T, lookup: {by: [load_class], gives: [table_factor], rows: [[slight, 2]]}}",
        "- {id: service_factor, disable: true}",
        "- {id: design_torque, title: T, when: gearbox, derive: design_torque_nm = rated_torque_nm}",
    ],
)
def test_a_house_rule_that_leaves_a_check_without_its_fact_is_a_warning(house, rule):
    answer = Configurator(house(rule)).recommend(turbine())
    assert answer.status == pb.STATUS_REVIEW
    assert "cannot be made" in warnings_of(answer)["continuous_torque"]


def test_a_disabled_fact_leaves_the_checks_that_came_to_read_it_open(house):
    folder = house("- {id: natural_frequency, disable: true}", family="servo_disc")
    duty = {"torque_nm": 5, "peak_torque_nm": 10, "speed_rpm": 3000, "driver_shaft_mm": 19, "driven_shaft_mm": 19}
    duty |= {"driver_inertia_kgm2": 0.001, "load_inertia_kgm2": 0.001, "min_natural_frequency_hz": 100}
    assert "cannot be made" in warnings_of(Configurator(folder).recommend({"servo_disc": duty}))["frequency"]
