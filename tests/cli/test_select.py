import json

import pytest
from google.protobuf.json_format import Parse

from shaftwise.v1.configurator_pb2 import RecommendResponse
from tests.samples import BROKEN_AT_9000_RULE, FAMILIES, example, turbine

FLAGS = [
    "turbo_disc",
    "--power-kw",
    "5000",
    "--speed-rpm",
    "11000",
    "--driver",
    "steam_turbine",
    "--load",
    "constant",
    "--api671",
]


@pytest.mark.parametrize("family", FAMILIES)
def test_the_default_output_fits_a_screen_and_starts_with_the_part(cli, family):
    done, answer = cli("select", example(family)), json.loads(cli("select", example(family), "--json").stdout)
    lines = done.stdout.splitlines()
    assert done.returncode == 0
    assert lines[0].startswith(answer["recommendations"][0]["part"])
    assert answer["recommendations"][0]["order_code"] in lines[0]
    assert len(lines) <= 40
    assert max(map(len, lines)) <= 120
    assert done.stdout.index("█") < done.stdout.index("Not checked")


def test_flags_stdin_and_a_server_give_the_same_json(cli, server):
    runs = [
        cli("select", *FLAGS, "--json"),
        cli("select", "-", "--json", stdin=json.dumps(turbine())),
        cli("select", *FLAGS, "--json", "--server", server.address),
    ]
    answers = [json.loads(done.stdout) | {"trace_id": ""} for done in runs]
    assert answers[0] == answers[1] == answers[2]
    assert (answers[0]["status"], answers[0]["recommendations"][0]["part"]) == ("STATUS_OK", "HGD8-840")
    assert Parse(runs[0].stdout, RecommendResponse()).trace_id


def test_flags_take_units_and_override_a_file(cli):
    done = cli("select", example("turbo_disc"), "--power", "6700 hp", "--no-api671", "--limit", "1", "--json")
    answer = json.loads(done.stdout)
    assert (answer["values"]["service_factor"], len(answer["recommendations"])) == (1, 1)
    assert [conversion["text"] for conversion in answer["conversions"]] == ["6700 hp"]


def test_help_lists_a_familys_inputs_choices_and_defaults(cli):
    text = " ".join(cli("select", "cardan", "--help").stdout.split())
    assert all(words in text for words in ("--required-life-h", "Default: 5000", "vibrating_conveyor", "Required."))


def test_verify_says_by_how_much_a_part_fails(cli):
    done = cli("verify", "hgd6 420", *FLAGS)
    assert done.returncode == 1
    assert all(words in done.stdout for words in ("FAILS", "163 %", "6511 > 4000 N·m", "power up to 3071 kW"))
    assert "Not checked  Not stated: peak torque" in done.stdout
    assert cli("verify", "HGD8-840", *FLAGS).returncode == 0


@pytest.mark.parametrize("place", [0, 2, 8])
def test_with_no_family_an_option_may_stand_anywhere(cli, place):
    words = ["--power", "7.5 kW", "--speed", "1480", "--driver", "motor", "--driven-machine", "centrifugal pump"]
    done = cli("select", *words[:place], "--json", *words[place:])
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout)["connections"][0]["family"] == "jaw"


def test_no_match_exits_1_with_what_would_do(cli):
    done = cli("select", *FLAGS, "--speed-rpm", "34000", "--power-kw", "1000")
    assert done.returncode == 1
    assert "passes with speed up to 33000 r/min" in " ".join(done.stdout.split())


def test_explain_and_trace_show_sources_and_firings(cli):
    text = cli("select", *FLAGS, "--explain", "--trace").stdout
    assert "design_torque_nm = rated_torque_nm * service_factor" in text
    assert "TRUMY, Selection procedure" in text
    assert "HGD6-420: continuous_torque" in text


@pytest.mark.parametrize("remote", [False, True])
def test_bad_flags_are_all_named(cli, server, remote):
    words = ["--power-kw", "-5", "--sped-rpm", "9", "--driver", "steam", *(["--server", server.address] * remote)]
    done = cli("select", "turbo_disc", *words)
    assert done.returncode == 2
    for expected in (
        "power_kw: -5 is outside",
        "did you mean --speed-rpm?",
        "speed_rpm: is required",
        "'steam' is not",
    ):
        assert expected in done.stderr


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["selct"], "did you mean select?"),
        (["select", "turbo_disk"], "did you mean turbo_disc?"),
        (["select", "absent.yaml"], "absent.yaml: No such file"),
        (["select", *FLAGS, "--knowledge", "absent"], "absent: is not a folder"),
        (["select", *FLAGS, "--server", "nowhere"], "is not an address"),
        (
            ["select", *FLAGS, "--report", "absent/a.html"],
            "absent/a.html: cannot be written: its folder does not exist",
        ),
        (["verify", "HGD8-84", *FLAGS], "did you mean HGD8-840?"),
    ],
)
def test_other_mistakes_exit_2(cli, words, expected):
    done = cli(*words)
    assert done.returncode == 2
    assert expected in done.stderr


def test_a_failing_rule_exits_3(cli, house):
    done = cli("select", *FLAGS, "--speed-rpm", "9000", SHAFTWISE_KNOWLEDGE=str(house(BROKEN_AT_9000_RULE)))
    assert (done.returncode, done.stdout) == (3, "")
    assert "rule broken cannot be evaluated" in done.stderr


def test_a_terminal_without_unicode_gets_an_answer(cli):
    assert cli("select", *FLAGS, PYTHONIOENCODING="ascii").stdout.startswith("HGD8-840")


def test_a_negative_value_with_its_unit_is_not_taken_for_a_flag(cli):
    answer = json.loads(cli("select", example("servo_disc"), "--ambient-temperature", "-40°F", "--json").stdout)
    assert answer["conversions"][0]["value"] == -40


def test_an_answer_in_the_terminal_imports_no_library_that_it_can_do_without(cli):
    """Each would add a tenth or more to a cold start."""
    done = cli("select", example("shrink_disc"), PYTHONPROFILEIMPORTTIME="1")
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert done.returncode == 0
    assert "experta" in imported
    assert imported & {"pydantic", "grpc", "numpy", "openpyxl", "jinja2", "ezdxf"} == set()
