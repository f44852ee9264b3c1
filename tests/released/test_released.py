"""What was released keeps working. Additions pass, and so do corrected results: no status or part is pinned here.

The baselines beside this file are never edited. If a test fails, mend the product.
"""

import json
import shutil
from pathlib import Path

import pytest

from shaftwise import Configurator, InvalidRequestError, KnowledgeError
from shaftwise._trace.reader import knowledge_at
from tools.release.running import RELEASES, ROOT, buf, shaftwise
from tools.release.surface import SURFACES, calls, lost

LOG = "--trace-log log/trace.jsonl"


@pytest.fixture(params=sorted(path.parent for path in RELEASES.glob("*/protos.binpb")), ids=lambda path: path.name)
def release(request, tmp_path, monkeypatch):
    """A release's baseline. The test runs in a copy of its stored files."""
    monkeypatch.chdir(shutil.copytree(request.param / "stored", tmp_path / "stored"))
    return request.param


def lines(path):
    return Path(path).read_text(encoding="utf-8").splitlines()


def works(command, statuses=(0, 1)):
    done = shaftwise(command)
    assert done.status in statuses, f"{command}\n{done.stderr}{done.stdout}"
    return done


def test_the_protos_break_nothing(release):
    assert buf("breaking", "--against", release / "protos.binpb") == (0, "", "")


@pytest.mark.parametrize("surface", SURFACES)
def test_no_public_name_is_lost(release, surface):
    promised = set(lines(release / f"{surface}.txt"))
    assert promised
    assert lost(surface, promised) == []


def test_command_lines_run(release):
    for command in lines("commands.txt"):
        works(command)


def test_requests_are_answered(release):
    for path in Path("requests").iterdir():
        assert json.loads(works(f"select {path.as_posix()} --json --no-trace-log").stdout)["values"]


@pytest.mark.parametrize("sheet", ["enquiries.csv", "answered.xlsx"])
def test_sheets_are_answered(release, sheet):
    answers = works(f"batch {sheet} --json --no-trace-log").stdout.splitlines()
    references = [row.partition(",")[0] for row in lines("enquiries.csv")[1:]]
    assert [json.loads(answer)["reference"] for answer in answers] == references


def test_house_rules_are_added_replaced_and_disabled(release):
    listed = works("rules list --family turbo_disc --knowledge house", [0]).stdout
    origin = {words[1]: words[3] for words in map(str.split, listed.splitlines())}
    assert [origin["house_reserve"], origin["prefer_tds"], origin["hub_fits"]] == ["house", "house", "disabled"]
    works("rules test --family turbo_disc --knowledge house", [0])


def test_house_catalogs_errata_and_prices_apply(release):
    configurator = Configurator("house")
    assert configurator.get_part("G 333T").numbers["nominal_torque_nm"] == 63_000
    own = configurator.get_part("OWN-1")
    assert (own.numbers["max_speed_rpm"], own.numbers["inertia_kgm2"], len(own.errata)) == (20_000, 0.11, 2)
    assert "in_stock" in configurator.get_part("HGD8-840").texts
    duty = {"torque_nm": 1000, "speed_rpm": 6000, "driver": "steam_turbine", "load": "constant"}
    first = configurator.recommend({"turbo_disc": duty, "rank_by": "price"}).recommendations[0]
    assert (first.part, first.price.amount, first.price.currency) == ("OWN-1", 10, "EUR")
    assert "house_reserve" in [check.rule for check in first.checks]


def test_house_rules_can_read_every_fact_and_column(release):
    works("rules check --knowledge house_of_all_facts", [0])


@pytest.mark.parametrize("log", ["log", "log_without_revisions"])
def test_a_trace_log_is_listed_shown_and_replayed(release, log):
    path = Path(log, "trace.jsonl")
    if not (release / "stored" / log).exists():
        pytest.skip("only the first release has one")
    entries = list(map(json.loads, lines(path)))
    listed = works(f"trace list --json --trace-log {path.as_posix()}", [0])
    assert [json.loads(line)["trace_id"] for line in listed.stdout.splitlines()] == [e["trace_id"] for e in entries]
    for entry in {entry["outcome"]["status"]: entry for entry in entries}.values() if log == "log" else entries[:1]:
        shown = works(f"trace show {entry['trace_id']} --trace-log {path.as_posix()}", [0])
        assert [firing["rule"] for firing in entry["firings"] if firing["rule"] not in shown.stdout] == []
    replayed = works(f"trace replay {path.as_posix()} --knowledge house")
    assert f" of {len(entries)} decisions" in replayed.stdout
    assert listed.stderr + replayed.stderr == ""


def test_a_decision_is_questioned_on_the_rules_stored_beside_the_log(release):
    """No --knowledge is given, so only the stored revision knows the house rule."""
    assert "house_reserve" in works(f"trace why-not HOUSE HGD6-170 {LOG}", [0]).stdout
    assert "max_speed_rpm" in works(f"trace why-not HOUSE house_fast {LOG}", [0]).stdout
    assert "power_kw" in works(f"trace show HOUSE --tree design_torque_nm {LOG}", [0]).stdout


def test_a_rule_keeps_the_hash_that_was_logged_for_it(release):
    """Or a replay would blame rules that nobody changed."""
    entries = [entry for entry in map(json.loads, lines("log/trace.jsonl")) if entry["firings"]]
    for entry in entries:
        stored = knowledge_at(Path("log/trace.jsonl"), entry["knowledge_revision"])
        rules = stored.family(entry["family"]).rules.by_id
        for firing in entry["firings"]:
            assert rules[firing["rule"]].fingerprint == firing["hash"]
    assert entries


def test_logged_requests_are_still_taken_and_errors_keep_their_fields(release):
    configurator = Configurator("house")
    for entry in map(json.loads, lines("log/trace.jsonl")):
        if entry["outcome"]["status"] != "refused":
            assert configurator.recommend(entry["request"]).family == entry["family"]
            continue
        with pytest.raises(InvalidRequestError) as refused:
            configurator.recommend(entry["request"])
        field, description = violation = refused.value.violations[0]
        assert (violation.field, violation.description) == (field, description)
        assert field == "turbo_disc.speed_rpm"
    with pytest.raises(KnowledgeError) as broken:
        Configurator("no such folder")
    assert broken.value.problems


def test_the_guard_notices_a_renumbered_field(release, tmp_path):
    shutil.copy(ROOT / "buf.yaml", tmp_path)
    proto = shutil.copytree(ROOT / "protos", tmp_path / "protos") / "shaftwise/v1/catalog.proto"
    proto.write_text(proto.read_text().replace("string printed = 3;", "string printed = 93;"))
    assert '"printed"' in buf("breaking", tmp_path, "--against", release / "protos.binpb").stdout


@pytest.mark.parametrize(
    ("later", "kept"),
    [
        (lambda a, b=1, c=2, *, d=3: 0, True),
        (lambda a=0, b=1: 0, True),
        (lambda a, b: 0, False),
        (lambda a, c=2, b=1: 0, False),
        (lambda a, *, b=1: 0, False),
        (lambda a, /, b=1: 0, False),
        (lambda a, b=1, *, c: 0, False),
        (lambda x, b=1: 0, False),
    ],
)
def test_the_guard_tells_a_wider_signature_from_a_broken_one(later, kept):
    assert (set(calls("f", lambda a, b=1: 0)) <= set(calls("f", later))) == kept
