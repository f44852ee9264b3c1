"""The tutorial's family works wherever a built-in one does, and a mistake in it has a file and a line."""

import json
import re
import shlex
import shutil

import pytest

from benchmarks.processes import Server
from shaftwise import Configurator, InvalidRequestError, KnowledgeError
from shaftwise.v1 import configurator_pb2 as pb
from tests.samples import EXAMPLES, ROOT, TURBINE, parts_of, turbine, without_id

FOLDER = EXAMPLES / "own_family"
DUTY = {"torque_nm": 100, "speed_rpm": 1450, "shaft_mm": 25, "keyed": True}


@pytest.fixture
def edited(tmp_path):
    def edit(old="", new="", file="family.yaml"):
        path = shutil.copytree(FOLDER, tmp_path / "own", dirs_exist_ok=True) / "rules/sleeve" / file
        assert old in path.read_text(encoding="utf-8")
        path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
        return tmp_path / "own"

    return edit


def test_the_tutorials_commands(cli, tmp_path):
    shutil.copytree(FOLDER, tmp_path / "examples/own_family")
    commands = re.findall(r"^shaftwise (.*)", (ROOT / "docs/own_family.md").read_text(encoding="utf-8"), re.MULTILINE)
    tested, selected, template = (cli(*shlex.split(command)) for command in commands)
    assert re.search(r"4 examples, 0 failures; coverage (\d+) of \1 rules", tested.stdout)
    assert "SL-30-25-K" in selected.stdout
    assert "torque and speed limits" in (tmp_path / "sleeve.html").read_text(encoding="utf-8")
    assert template.returncode == 0
    trace_id = json.loads(cli("trace", "list", "--family", "sleeve", "--json").stdout)["trace_id"]
    assert "101.686 × 1.5" in selected.stdout
    assert "152.53 <= 60 is false" in cli("trace", "why-not", trace_id, "SL-20").stdout
    assert "--finish" in cli("select", "sleeve", "--help", "--knowledge", FOLDER).stdout


def test_over_grpc_and_from_a_sheet_on_that_server(cli, tmp_path):
    local = Configurator(FOLDER)
    with Server(tmp_path, "--knowledge", FOLDER) as server:
        answer = server.stub.Recommend(pb.RecommendRequest(custom={"family": "sleeve", "inputs": DUTY}))
        assert without_id(answer) == without_id(local.recommend({"sleeve": DUTY}))
        assert parts_of(answer) == ["SL-30", "SL-45"]
        built_in = server.stub.Recommend(pb.RecommendRequest(custom={"family": "turbo_disc", "inputs": TURBINE}))
        assert without_id(built_in) == without_id(local.recommend(turbine()))
        assert server.stub.ListFamilies(pb.ListFamiliesRequest()).families[-1].name == "sleeve"
        (tmp_path / "list.csv").write_text("family,Torque (kNm),speed,shaft_mm\nsleeve,0.3,1000,40\n")
        assert "SL-45-40" in cli("batch", "list.csv", "--server", server.address).stdout


@pytest.mark.parametrize(
    ("request_", "fields"),
    [
        ({"sleeve": DUTY | {"peak_torque_nm": 5, "finish": "gold"}}, ["sleeve.finish", "sleeve.peak_torque_nm"]),
        ({"custom": {"family": "sleve", "inputs": DUTY}}, ["custom.family"]),
        ({"custom": {"family": "sleeve", "inputs": DUTY | {"torque_nm": True}}}, ["sleeve.torque_nm"]),
        ({"custom": {"family": "sleeve", "inputs": DUTY}, "sleeve": DUTY}, ["custom"]),
    ],
)
def test_refusals_name_their_fields(request_, fields):
    with pytest.raises(InvalidRequestError) as refused:
        Configurator(FOLDER).recommend(request_)
    assert [violation.field for violation in refused.value.violations] == fields


@pytest.mark.parametrize(
    ("file", "old", "new", "problem"),
    [
        ("family.yaml", "  keyed:", "  limit:", r"family.yaml:9: the name limit is reserved"),
        ("family.yaml", "kind: flag", "kind: bool", r"family.yaml:9: kind"),
        ("family.yaml", "minimum: 0.001", "minimum: 2e9", r"family.yaml:4: torque_nm: the minimum"),
        ("family.yaml", "[plain, plated]", "[plain, Zinc Plated]", r"family.yaml:8: finish: write the choice"),
        ("family.yaml", "kind: flag", "kind: list", r"family.yaml:9: keyed: a record or a list"),
        ("family.yaml", "torque: design_torque_nm", "torque: desing_nm", r"family.yaml:17: desing_nm is not a known"),
        (
            "family.yaml",
            "torque: design_torque_nm",
            "torque: finish",
            r"family.yaml:17: .* a number, and finish is not",
        ),
        (
            "selection.yaml",
            "rules:",
            "rules:\n  - {id: fast, title: Slow, when: speed_rpm > 3000, unsuited: Fast., instead: servo_disk}",
            r"selection.yaml:5: rule fast: servo_disk is not a family; did you mean servo_disc",
        ),
        (
            "selection.yaml",
            "peak_torque_nm < torque_nm",
            "part.length_mm < 1",
            r"selection.yaml:5: .* depend on the part",
        ),
        (
            "selection.yaml",
            "rules:",
            "rules:\n  - include: power_torqe",
            r"selection.yaml:5: .*did you mean power_torque",
        ),
        (
            "selection.yaml",
            "rules:",
            "rules:\n  - include: power_torque",
            r"selection.yaml:5: .* needs `with: {constant",
        ),
    ],
)
def test_a_mistake_has_its_file_and_line(edited, file, old, new, problem):
    with pytest.raises(KnowledgeError, match=problem):
        Configurator(edited(old, new, file))


def test_a_family_cannot_take_a_requests_own_name(edited):
    folder = edited()
    (folder / "rules/sleeve").rename(folder / "rules/reference")
    with pytest.raises(KnowledgeError, match=r"reference/family.yaml:1: the name reference is reserved"):
        Configurator(folder)


def test_an_input_may_be_named_like_an_option(edited, cli):
    folder = edited("inputs:", "inputs:\n  timeout: {}\n  step_mm: {}")
    flags = [word for name, value in DUTY.items() if name != "keyed" for word in (f"--{name.replace('_', '-')}", value)]
    done = cli("select", "sleeve", *flags, "--input-timeout", 3, "--step-mm", 4, "--knowledge", folder)
    assert "SL-30" in done.stdout
    assert json.loads(cli("trace", "list", "--json").stdout)["request"]["sleeve"]["timeout"] == 3


def test_a_house_changes_a_common_rule_in_every_family(house):
    rule = "{id: power_torque, title: Ours, derive: power_torque_nm = 2 * $constant * power_kw / speed_rpm}"
    text = f"format: 1\nrules: [{rule}]"
    answer = Configurator(house(files={"rules/common/power_torque.yaml": text})).recommend(turbine())
    assert answer.values["power_torque_nm"] == pytest.approx(2 * 9549 * 5000 / 11000)
    with pytest.raises(KnowledgeError, match="no family has `include: stray`"):
        Configurator(house(files={"rules/common/stray.yaml": "format: 1"}))


def test_line_ends_do_not_change_the_revision(edited):
    folder = edited()
    for path in folder.rglob("*.*"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert Configurator(folder).knowledge_revision == Configurator(FOLDER).knowledge_revision
