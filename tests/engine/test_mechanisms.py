"""What makes an OK safe, tried on the tutorial's family with house rules, so that no vendor's rule bears on it."""

import json
import shutil
import textwrap

import pytest

from benchmarks.duties import requests
from shaftwise import Configurator, InvalidRequestError, KnowledgeError
from shaftwise.v1 import answer_pb2 as pb
from shaftwise.v1.configurator_pb2 import RecommendRequest
from tests.samples import EXAMPLES, FAMILIES, MILL, parts_of, turbine, warnings_of, without_id

DUTY = {"torque_nm": 100, "speed_rpm": 1450, "shaft_mm": 25}
PEAK = "- {id: default_peak, title: No peak, assume: peak_torque_nm = torque_nm, adverse: %s, because: it starts hard}"


@pytest.fixture
def sleeves(tmp_path):
    def answer(rules="", errata="", options=None, **duty):
        folder = shutil.copytree(EXAMPLES / "own_family", tmp_path / "own", dirs_exist_ok=True)
        (folder / "rules/sleeve/z.yaml").write_text(
            "format: 1\nrules:" + ("\n" + textwrap.dedent(rules) if rules else " []")
        )
        if errata:
            (folder / "catalogs/works/errata.csv").write_text(f"part,column,printed,used,could_be,reason\n{errata}\n")
        return Configurator(folder, tmp_path / "log.jsonl").recommend({"sleeve": DUTY | duty, **(options or {})})

    return answer


def test_a_default_that_decides_is_a_warning_with_its_limit(sleeves, cli):
    answer = sleeves(PEAK % "5 * torque_nm")
    assert (answer.status, parts_of(answer)[0]) == (pb.STATUS_REVIEW, "SL-30")
    assert warnings_of(answer)["default_peak"] == (
        "The peak torque could be 500 N·m, as it starts hard. Then SL-30 is 25 % short on peak torque "
        "(500 against 400 N·m). It holds up to 400 N·m. State the peak torque to settle it."
    )
    assert not answer.recommendations[1].findings
    for subject in ("default_peak", "SL-30"):
        assert "holds up to 400" in cli("trace", "why-not", answer.trace_id, subject, "--trace-log", "log.jsonl").stdout


def test_a_default_that_does_not_decide_and_a_stated_value_are_ok(sleeves):
    answer = sleeves(PEAK % "4 * torque_nm")
    assert answer.status == pb.STATUS_OK
    assert [entry.adverse for entry in answer.assumptions if entry.rule == "default_peak"] == ["400 N·m"]
    assert sleeves(PEAK % "5 * torque_nm", peak_torque_nm=100).status == pb.STATUS_OK


def test_an_adverse_value_that_brings_on_a_warning_counts(sleeves):
    band = "- {id: band, title: A band, when: peak_torque_nm > 250, warn: It rattles.}"
    text = warnings_of(sleeves(PEAK % "3 * torque_nm" + "\n" + band))["default_peak"]
    assert "It rattles. It holds up to 250 N·m." in text


def test_adverse_values_are_also_tried_together(sleeves):
    rules = """
    - {id: wear, title: No wear, assume: wear = 1, adverse: 1.3}
    - {id: heat, title: No heat, assume: heat = 1, adverse: 1.3}
    - {id: worn, title: Worn and hot, check: design_torque_nm * wear * heat <= part.rated_torque_nm}
    """
    assert "the wear could be 1.3 and the heat could be 1.3" in warnings_of(sleeves(rules))["wear"]


def test_an_open_check_has_a_limit_and_may_be_essential(sleeves):
    (open_check,) = sleeves().unchecked
    assert [(bound.field, bound.value) for bound in open_check.holds_until] == [("peak_torque_nm", 400)]
    assert open_check.text == "peak torque not stated; holds up to 400 N·m"
    rule = "- {id: start, title: Starting, check: 2 * peak_torque_nm <= 3 * part.rated_torque_nm, essential: keyed}"
    assert sleeves(rule).status == pb.STATUS_OK
    assert {bound.value for entry in sleeves(rule).unchecked for bound in entry.holds_until} == {300}
    assert "holds for peak torque up to 300 N·m" in warnings_of(sleeves(rule, keyed=True))["start"]
    assert sleeves(rule, keyed=True, peak_torque_nm=200).status == pb.STATUS_OK


@pytest.mark.parametrize("family", FAMILIES)
def test_the_part_passes_at_each_limit_and_fails_past_it(configurator, family):
    tried = 0
    for request in requests(12, 31, (family,)):
        answer = configurator.recommend(request)
        for bound in (bound for entry in answer.unchecked for bound in entry.holds_until):
            beyond = bound.value + abs(bound.value) * (0.01 if " up to " in bound.text else -0.01)
            try:
                at, past = (
                    configurator.verify(parts_of(answer)[0], {family: request[family] | {bound.field: value}})
                    for value in (bound.value, beyond)
                )
            except InvalidRequestError:
                continue  # a limit on a derived value, or one that needs a second input
            assert at.passed, (request, bound)
            assert not past.passed or bound.value == 0, (request, bound)
            tried += 1
    assert tried >= 10


def test_outside_its_scope_a_family_names_a_better_one(sleeves):
    rule = "- {id: fast, title: Slow shafts, when: speed_rpm > 3000, unsuited: Too fast., instead: servo_disc}"
    assert sleeves(rule).status == pb.STATUS_OK
    (finding,) = (answer := sleeves(rule, speed_rpm=3500)).findings
    assert (answer.status, finding.better_family) == (pb.STATUS_REVIEW, "servo_disc")


def test_a_hazard_ranks_last_before_the_limit_cuts(sleeves):
    rule = "- {id: thin, title: Thin wall, when: part.outer_diameter_mm < 60, warn: It is thin., hazard: true}"
    assert parts_of(sleeves(rule)) == ["SL-45", "SL-30"]
    answer = sleeves(rule, options={"limit": 1})
    assert (answer.status, parts_of(answer)) == (pb.STATUS_OK, ["SL-45"])
    assert "SL-30 would rank before it, but has a hazard" in answer.recommendations[0].reason


@pytest.mark.parametrize(
    ("erratum", "status"),
    [
        ("SL-30,max_bore_mm,30,,24,Smudged.", pb.STATUS_REVIEW),
        ("SL-30,max_bore_mm,30,,26,Smudged.", pb.STATUS_OK),
        ("SL-30,max_bore_mm,30,,,Smudged.", pb.STATUS_REVIEW),
        ("SL-30,length_mm,85,,,Smudged.", pb.STATUS_OK),
    ],
)
def test_a_pass_that_rests_on_a_doubtful_cell_is_a_warning(sleeves, erratum, status):
    assert sleeves(errata=erratum).status == status


def test_an_option_shows_the_smallest_part_that_it_allows(sleeves):
    rule = """
    - id: plating
      title: Small sleeves come plated only
      when: finish == 'plain'
      check: 80 <= part.outer_diameter_mm
      options: {finish: "'plated'"}
    """
    (miss,) = sleeves(rule).rejected
    assert (miss.part, [(change.field, change.choice) for change in miss.changes]) == ("SL-30", [("finish", "plated")])


def test_a_note_can_name_the_least_of_the_list(sleeves):
    rule = "- {id: slowest, title: Slowest, least: part.max_speed_rpm, note: '{part.name} is the slowest.'}"
    assert [finding.text for finding in sleeves(rule).findings] == ["SL-45 is the slowest."]


@pytest.mark.parametrize(
    ("rule", "problem"),
    [
        (PEAK % "keyed", "where a number is needed"),
        ("- {id: a, title: A, check: 1 <= part.length_mm, essential: nonsense}", "nonsense is not a known name"),
        ("- {id: a, title: A, when: part.length_mm > 1, unsuited: No.}", "scope cannot depend on the part"),
        ("- {id: a, title: A, note: Hello., hazard: true}", "`hazard` goes only with `warn`"),
    ],
)
def test_a_mistake_in_them_is_a_load_error(sleeves, rule, problem):
    with pytest.raises(KnowledgeError, match=f"z.yaml:3: .*{problem}"):
        sleeves(rule)


def test_a_remedy_scales_the_items_of_a_list(configurator):
    cases = [{"torque_nm": 120000, "axial_force_n": 1000}, {"torque_nm": 10000}]
    changes = configurator.verify("3071-200", {"shrink_disc": {"shaft_diameter_mm": 155, "load_cases": cases}}).changes
    assert changes
    for change in changes:
        index, _, field = change.field.removeprefix("load_cases[").partition("].")
        cases[int(index)][field] = change.value
    assert cases[0]["torque_nm"] == pytest.approx(81700, rel=0.002)
    assert configurator.verify("3071-200", {"shrink_disc": {"shaft_diameter_mm": 155, "load_cases": cases}}).passed


def test_any_family_takes_a_data_sheet(sleeves):
    sheet = {"name": "Other 1", "rated_torque_nm": "0.13 kNm", "max_speed_rpm": 2000, "max_bore_mm": 25}
    assert parts_of(sleeves(rating=sheet)) == ["Other 1"]
    assert sleeves(rating=sheet, keyed=True).rejected[0].text == "Other 1 is 15 % short on torque (150 against 130 N·m)"


@pytest.mark.parametrize("family", FAMILIES)
def test_verify_takes_every_order_code_that_is_printed(configurator, family):
    answers = [(request, configurator.recommend(request)) for request in requests(8, 32, (family,))]
    assert any(answer.recommendations for _, answer in answers)
    for request, part in ((request, part) for request, answer in answers for part in answer.recommendations[:2]):
        verified = configurator.verify(part.order_code, request)
        assert (verified.result.part, verified.result.checks) == (part.part, part.checks)
        assert "order_code" not in [finding.rule for finding in verified.findings]


def test_an_order_code_adds_its_bores_and_is_held_against_the_duty(configurator):
    assert not configurator.verify("HGD8-840-120x105/85x105-460", turbine()).passed
    answer = configurator.verify("HGD8-840-90x105/85x105-460", turbine(driver_shaft_mm=80))
    assert answer.status == pb.STATUS_REVIEW
    assert any("its order code is HGD8-840-80x105" in finding.text for finding in answer.findings)


def test_the_brief_view_makes_the_same_decision_and_log_entry(tmp_path):
    configurator = Configurator(trace_log=tmp_path / "log.jsonl")
    for request in [*requests(40, 33), {"cardan": MILL | {"angle_deg": 40}}]:
        full, brief = (configurator.recommend(request | {"view": view}) for view in ("full", "brief"))
        assert (brief.status, warnings_of(brief)) == (full.status, warnings_of(full))
        assert not (brief.steps or brief.rejected or any(part.checks for part in brief.recommendations))
        for kept in ("order_code", "utilisation", "envelope"):
            assert [getattr(p, kept) for p in brief.recommendations] == [getattr(p, kept) for p in full.recommendations]
        assert [list(p.findings) for p in brief.recommendations] == [
            [finding for finding in p.findings if finding.severity == pb.SEVERITY_WARNING] for p in full.recommendations
        ]
    lines = [json.loads(line) for line in (tmp_path / "log.jsonl").read_text().splitlines()]
    logged = [(line["firings"], line["outcome"]) for line in lines]
    assert logged[::2] == logged[1::2]


def test_a_brief_alternative_keeps_warnings_that_rest_on_what_only_describes_it(house):
    rules = """
        - {id: hub_share, title: Hub share, derive: hub_share = driver_hub_steel_kg / weight_kg}
        - {id: odd_hub, title: An odd hub, when: hub_share < 100, warn: "The hub is {hub_share} of it."}
        - {id: scale, title: Scale, derive: scale = bored_weight_kg / part.weight_kg}
        - {id: crane, title: The crane, assume: crane_kg = 1e6, adverse: scale}
        - {id: lift, title: Lifting, check: part.weight_kg <= crane_kg}
    """
    answer = Configurator(house(rules)).recommend(turbine() | {"view": "brief"})
    assert len(answer.recommendations) > 1
    assert all({"odd_hub", "crane"} <= {finding.rule for finding in part.findings} for part in answer.recommendations)


def test_blanks_around_the_view_make_no_half_brief_answer(configurator):
    answers = (configurator.recommend(RecommendRequest(**turbine(), view=view)) for view in ("brief", " brief "))
    assert without_id(next(answers)) == without_id(next(answers))


def test_what_follows_from_a_part_alone_may_rest_on_a_table_that_also_gives_an_input(sleeves):
    rules = """
        - id: house_table
          title: Our own table
          lookup: {by: [part.name], gives: [allowance, finish], rows: [[any, 2, plated]]}
        - {id: house_rating, title: Our rating, derive: "house_rating = first(allowance, 0)"}
        - {id: house_check, title: Our check, check: 1 <= house_rating}
    """
    assert parts_of(sleeves(rules)) == parts_of(sleeves())


def test_parts_are_found_by_a_formula_with_no_load(configurator, cli):
    found = configurator.list_parts(
        page_size=1000, filter="90 <= part.max_bore_mm <= 100 and part.series == 'HGD'"
    ).parts
    assert "HGD8-840" in [part.name for part in found]
    assert all(90 <= part.numbers["max_bore_mm"] <= 100 for part in found)
    hubs = configurator.list_parts("servo_disc", filter="part.max_bore_mm >= 45").parts
    assert hubs
    assert all(min(p.numbers["driver_max_bore_mm"], p.numbers["driven_max_bore_mm"]) >= 45 for p in hubs)
    for bad in ("part.max_bor_mm > 1", "part.max_bore_mm", "1 / (part.max_bore_mm * 0) > 1", "__import__('os')"):
        with pytest.raises(InvalidRequestError, match="filter"):
            configurator.list_parts(filter=bad)
    assert "3071-200" in cli("parts", "list", "--where", "part.hub_diameter_mm == 200").stdout


def test_an_order_code_keeps_a_minus_sign(configurator):
    duty = MILL | {"length_mm": 2400, "stroke_mm": 50}
    code = configurator.recommend({"cardan": duty | {"fork_phase_deg": -12.5}}).recommendations[0].order_code
    assert configurator.verify(code, {"cardan": duty}).result.order_code == code


def test_a_missing_rating_is_not_blamed_on_an_optional_input(sleeves):
    rules = """
    - {id: steady, title: Steady, when: not given(peak_torque_nm), derive: life_h = part.length_mm}
    - {id: varying, title: Varying, when: given(peak_torque_nm), derive: life_h = part.length_mm / 2}
    - {id: life, title: Life, check: 1 <= life_h}
    """
    sheet = {"name": "Other", "rated_torque_nm": 200, "max_speed_rpm": 2000, "max_bore_mm": 25}
    assert "for want of the part's length" in warnings_of(sleeves(rules, rating=sheet))["life"]


def test_an_open_length_is_bounded_on_both_sides(configurator):
    duty = MILL | {"power_kw": 30, "speed_rpm": 1450}
    bounds = [bound.text for entry in configurator.recommend({"cardan": duty}).unchecked for bound in entry.holds_until]
    assert {" from " in text for text in bounds if "length" in text} == {True, False}
