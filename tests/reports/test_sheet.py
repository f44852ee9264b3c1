import html
import json
import re

import pytest

from tests.samples import FAMILIES, example

PLOTS = {"cardan": "speed ratio over one turn", "elastic": "orders against the band"}


@pytest.mark.parametrize("family", FAMILIES)
def test_the_sheet_holds_the_whole_answer_and_needs_no_other_file(cli, tmp_path, server, family):
    done = cli("select", example(family), "--report", "a.html", "--json", "--server", server.address)
    answer, page = json.loads(done.stdout), (tmp_path / "a.html").read_text(encoding="utf-8")
    part = answer["recommendations"][0]
    wanted = [part["order_code"], answer["reference"], answer["trace_id"], answer["knowledge_revision"]]
    wanted += [check[key] for check in part["checks"] for key in ("formula", "working", "source")]
    wanted += [entry["title"] for entry in answer["unchecked"]]
    wanted += [entry["text"] for entry in answer["assumptions"] + answer["findings"] + part["findings"]]
    wanted += [PLOTS.get(family, "torque and speed limits"), "vendor's confirmation"]
    assert [words for words in wanted if words not in html.unescape(page)] == []
    assert ("Dimensioned outline" in page) == ("envelope" in part)
    assert not re.search(r"<script|src=|href=|@import|https?:", page)


def test_users_text_stays_text(cli, tmp_path):
    rating = '{name: "<img src=x>", series: "</svg><b>", nominal_torque_nm: 70000, max_speed_rpm: 900}'
    cli(
        "select",
        example("elastic"),
        "--rating",
        rating,
        "--reference",
        "<script>{{7*7}}</script>",
        "--report",
        "a.html",
    )
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "&lt;script&gt;{{7*7}}&lt;/script&gt;" in page
    assert not re.search("<img|<script|</svg><b>", page)


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["select", example("turbo_disc"), "--speed-rpm", "40000"], "No part passes"),
        (
            ["select", "elastic", "--power-kw", "9", "--speed-rpm", "900", "--mounting", "gearbox_or_electric"],
            "It needs",
        ),
        (["verify", "HGD6-420", example("turbo_disc")], "163 % fails"),
    ],
)
def test_a_sheet_is_written_when_nothing_passes(cli, tmp_path, words, expected):
    assert cli(*words, "--report", "a.html").returncode == 1
    assert expected in (tmp_path / "a.html").read_text(encoding="utf-8")
