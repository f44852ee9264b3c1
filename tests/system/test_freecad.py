"""The macro in FreeCAD, against a live server that demands a token."""

import json
import math
import os
import re
import shutil
import subprocess

import pytest

from benchmarks.processes import Server
from tests.samples import EXAMPLES, ROOT

pytestmark = pytest.mark.freecad

TOKEN = "made-up-token-for-tests"


@pytest.fixture(scope="module")
def live(tmp_path_factory):
    folder = tmp_path_factory.mktemp("freecad")
    (folder / "tokens").write_text(f"freecad: {TOKEN}")
    with Server(folder, "--http-listen", "127.0.0.1:0", "--token-file", folder / "tokens") as server:
        yield server


def printed(server, script, mark):
    variables = {"SHAFTWISE_URL": server.url, "SHAFTWISE_TOKEN": TOKEN, "SCENES_FOLDER": str(server.trace_log.parent)}
    done = subprocess.run(
        [shutil.which("freecadcmd"), script],
        env=os.environ | variables | {"PATH": os.defpath, "PYTHONPATH": ""},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        timeout=200,
    )
    found = re.search(f"{mark} (.*)", done.stdout)
    assert found, done.stdout + done.stderr
    return json.loads(found[1])


@pytest.fixture(scope="module")
def seen(live):
    return printed(live, ROOT / "tests/system/freecad_scenes.py", "SEEN")


def test_the_example_places_the_envelope_between_two_shafts(live):
    assert printed(live, EXAMPLES / "freecad/two_shafts.py", "PLACED") == {
        "order_code": "HGD8-840-95x105/80x105-520",
        "from_mm": -105,
        "to_mm": 520 + 105,
        "diameter_mm": 188,
        "overlap_mm3": 0,
    }


@pytest.mark.parametrize("scene", ["body_in_part", "leaf_of_part", "link", "slanted_parts"])
def test_the_gap_is_measured_in_global_coordinates(seen, scene):
    assert (seen[scene]["code"], seen[scene]["z"]) == ("HGD8-840-90x105/85x105-760", [-105, 760 + 105])


@pytest.mark.parametrize("scene", ["rim", "keyed", "stepped"])
def test_the_bore_is_that_of_the_seat(seen, scene):
    assert (seen[scene]["code"], "The seat" in seen[scene]["warnings"]) == ("HGD8-840-90x105/85x105-460", False)


def test_a_seat_shorter_than_the_hub_needs_review(seen):
    assert seen["short_seat"]["status"] == "REVIEW"
    assert "is 60 mm long, and the hub 105 mm" in seen["short_seat"]["warnings"]


@pytest.mark.parametrize(
    ("scene", "words"),
    [
        *((scene, "No cylindrical seat adjoins") for scene in ("taper", "slight_taper", "steep_cone")),
        ("shoulder", "is a shoulder"),
        ("far_end", "do not face each other"),
        ("too_thick", "driver shaft up to 390 mm"),
        ("misspelt", "turbo_disc.peek_torque_nm: is not a known field"),
        ("twice", "given twice"),
        ("cardan_steep", "No part passes"),
    ],
)
def test_what_cannot_be_placed_is_refused_in_words(seen, scene, words):
    assert words in seen[scene]["refusal"]


def test_a_cardan_shaft_is_verified_with_its_own_joints_and_drawn_bent(seen, live, configurator):
    placed = seen["cardan_z"]
    entry = next(json.loads(line) for line in live.trace_log.read_text().splitlines() if placed["trace_id"] in line)
    numbers = configurator.get_part(entry["verify"]).numbers
    offset, swing = numbers["joint_offset_mm"], numbers["swing_diameter_mm"]
    answer = configurator.verify(entry["verify"], entry["request"])
    assert (entry["caller"], answer.passed) == ("freecad", True)
    assert answer.values["angle_deg"] == pytest.approx(math.degrees(math.atan(250 / (2400 - 2 * offset))))
    assert placed["z"] == [0, 2400]
    assert placed["x"] == pytest.approx([-swing / 2, 250 + swing / 2], abs=1)


def test_the_layout_of_a_cardan_shaft_is_judged(seen):
    uneven = {name: "fluctuates" in seen[name]["warnings"] for name in ("cardan_z", "cardan_w", "cardan_uneven")}
    assert uneven == {"cardan_z": False, "cardan_w": False, "cardan_uneven": True}
