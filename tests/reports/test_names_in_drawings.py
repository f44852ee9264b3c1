import json

import ezdxf
import pytest

from tests.samples import example

RATING = {"nominal_torque_nm": 70000, "max_speed_rpm": 900, "length_mm": 500, "outer_diameter_mm": 900}
NAMED = ["--rating", json.dumps(RATING | {"name": "Größe\x00\x1b\r\n0\nEOF\u2028\x85^J 7"})]


def test_a_name_reaches_dxf_without_control_characters(cli, tmp_path):
    cli("select", example("elastic"), *NAMED, "--dxf", "a.dxf")
    texts = [text.plain_text() for text in ezdxf.readfile(tmp_path / "a.dxf").modelspace().query("TEXT")]
    assert "Größe 0 EOF ^J 7" in texts[0]


@pytest.mark.system
def test_a_name_reaches_step_without_control_characters(cli, tmp_path):
    cli("select", example("elastic"), *NAMED, "--step", "a.step")
    assert "Größe 0 EOF ^J 7" in (tmp_path / "a.step").read_text(encoding="utf-8")
