import shutil
from contextlib import suppress

import pytest

from shaftwise import Configurator, InvalidRequestError
from tests.samples import MILL, RESERVE_RULE, turbine

QUOTES = {
    "RFQ-1042": turbine(),
    "RFQ-1043": turbine(speed_rpm=14000, power_kw=2000),
    "RFQ-1044": {"cardan": MILL | {"second_angle_deg": 3}},
    "RFQ-1045": turbine(speed_rpm=0),
}


@pytest.fixture
def trace(cli, tmp_path):
    """Runs `shaftwise trace` on a log of four quotes."""
    log = tmp_path / "state/shaftwise/trace.jsonl"
    configurator = Configurator(trace_log=log)
    for reference, request in QUOTES.items():
        with suppress(InvalidRequestError):
            configurator.recommend(request | {"reference": reference})
    return lambda *words: cli("trace", *words)


@pytest.mark.parametrize(
    ("filters", "numbers"),
    [
        ([], [1042, 1043, 1044, 1045]),
        (["--reference", "rfq-1042"], [1042]),
        (["--family", "cardan"], [1044]),
        (["--status", "refused"], [1045]),
        (["--rule", "prefer_tds"], [1043]),
        (["--rule", "layout_equal_angles"], [1044]),
        (["--since", "1h", "--status", "ok"], [1042, 1043]),
        (["--until", "2020-01-01"], []),
    ],
)
def test_list_filters(trace, filters, numbers):
    assert [line.split()[3] for line in trace("list", *filters).stdout.splitlines()] == [f"RFQ-{n}" for n in numbers]


def test_show_has_three_views(trace):
    trace_id = trace("list", "--reference", "1042").stdout.split()[0]
    in_order = trace("show", trace_id).stdout
    assert in_order.index("service_factor = 1.5") < in_order.index("→ design_torque_nm = 6510.68 N·m")
    tree = trace("show", trace_id[:6], "--tree", "design_torque_nm").stdout.splitlines()
    assert tree[0].startswith("design_torque_nm = 6510.68 N·m")
    assert any(line.endswith("─ power_kw = 5000 kW  (input)") for line in tree)
    assert "oversized → silent" in in_order
    life = trace("show", "RFQ-1044", "--tree", "bearing_life_h").stdout
    assert "part.bearing_torque_nm = 70200 N·m  (catalog)" in life
    failures = trace("show", "RFQ-1042", "--failures").stdout
    assert "HGD6-420, continuous_torque: 6510.68 <= 4000 is false" in failures
    assert "Firings" not in failures
    assert "speed_rpm: 0 is outside" in trace("show", "RFQ-1045").stdout
    assert trace("show", "RFQ-9").returncode == 2


@pytest.mark.parametrize(
    ("subject", "words"),
    [
        ("hgd6 420", ["63 % short on continuous torque", "6510.68 <= 4000 is false", "power up to 3071 kW"]),
        ("HBD8-840", ["was not on offer", "hbd_on_request"]),
        ("HGD6-1100", ["passes", "HGD8-840 stands for it"]),
        ("TDX8-840", ["past the request's limit of 5", "by prefer_hgd"]),
        ("prefer_tds", ["this condition is false", "11000 > 13000"]),
        ("peak_torque", ["peak_torque_nm is missing"]),
        ("axial_displacement", ["That needs axial_displacement_mm or pre_stretch_mm"]),
        ("design_torque", ["It did fire: design_torque_nm = 6510.68"]),
        ("short_dbse", ["for HGD8-840", "460 < 460"]),
    ],
)
def test_why_not(trace, subject, words):
    text = trace("why-not", "RFQ-1042", subject).stdout
    assert [expected for expected in words if expected not in text] == [], text


def test_why_not_answers_on_the_rules_of_the_day(cli, house, tmp_path):
    Configurator(house(RESERVE_RULE), tmp_path / "old/trace.jsonl").recommend(turbine() | {"reference": "A"})
    shutil.rmtree(tmp_path / "house")
    question = ["trace", "why-not", "A", "HGD8-840", "--trace-log", "old/trace.jsonl"]
    assert "HGD8-840 is 2 % short on reserve" in cli(*question).stdout
    shutil.rmtree(tmp_path / "old/revisions")
    assert cli(*question).stdout.startswith("CAUTION")


@pytest.mark.parametrize(
    ("rules", "changed", "words"),
    [
        ("- {id: hello, title: A note, note: Hello.}", 0, "0 of 4 decisions"),
        (
            RESERVE_RULE,
            1,
            "parts at reserve: it fires now, and did not; HGD8-840 now fails reserve: 6510.68 <= 0.8 * 8000",
        ),
        (
            "- {id: minimum_factor, title: T, derive: minimum_factor = 2}",
            1,
            "parts at minimum_factor: minimum_factor was 1.5 and is 2",
        ),
        ("- {id: prefer_tds, disable: true}", 1, "parts at prefer_tds: it fired, and does not now"),
        ("- {id: fast, title: T, when: speed_rpm > 12000, warn: Fast.}", 1, "parts at fast"),
        (
            "- {id: power_torque, title: T, derive: power_torque_nm = 1 / (speed_rpm - 14000) ** 2}",
            2,
            "cannot be evaluated",
        ),
        ("- {id: weight, title: T, derive: weight_kg = 1 + part.holes}\n" + RESERVE_RULE, 1, "parts at reserve"),
    ],
)
def test_replay_reports_what_would_change_and_where(trace, house, tmp_path, rules, changed, words):
    log = tmp_path / "state/shaftwise/trace.jsonl"
    before = log.read_bytes()
    done = trace("replay", log, "--knowledge", house(rules))
    assert words in done.stdout
    assert done.stdout.splitlines()[-1].startswith(f"{changed} of 4 decisions would change")
    assert (done.returncode, log.read_bytes()) == (min(changed, 1), before)


def test_replay_names_the_check_when_a_catalog_changed(trace, house):
    manifest = "format: 1\nvendor: Own\ntitle: T\nfamily: cardan\ntables: [{file: a.csv, holds: columns}]"
    files = {"catalogs/own/manifest.yaml": manifest, "catalogs/own/a.csv": "part,speed_angle_limit_rpm_deg\nGTDH315S,1"}
    assert (
        "parts at speed_angle: the rule is the same, so the catalog differs"
        in trace("replay", "--knowledge", house(files=files)).stdout
    )
