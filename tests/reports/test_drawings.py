import json

import ezdxf
import pytest
from ezdxf import bbox

from tests.samples import example

# The length and the outer diameter, from the printed catalogues.
EXTENTS = [
    ("turbo_disc", [], 460 + 2 * 105, 188),
    ("servo_disc", [], 93.6, 87),
    ("cardan", [], (2000**2 + 210**2) ** 0.5 + 2 * 180 + 100, 315),
    ("shrink_disc", [], 86, 350),
    ("shrink_disc", ["--design", "split", "--y-mm", "60"], 2 * 48 + 60, 350),
    (
        "elastic",
        ["--rating", "{name: X, nominal_torque_nm: 70000, max_speed_rpm: 900, length_mm: 500, outer_diameter_mm: 900}"],
        500,
        900,
    ),
]


every_family = pytest.mark.parametrize(("family", "flags", "length", "diameter"), EXTENTS)


@every_family
def test_a_dxf_file_reads_back_with_the_catalogs_extents(cli, tmp_path, family, flags, length, diameter):
    assert cli("select", example(family), *flags, "--dxf", "a.dxf").returncode == 0
    drawing = ezdxf.readfile(tmp_path / "a.dxf")
    size = bbox.extents(drawing.modelspace().query('*[layer=="ENVELOPE"]')).size
    measured = [round(dimension.get_measurement(), 3) for dimension in drawing.modelspace().query("DIMENSION")]
    assert (size.x, size.y) == pytest.approx((length, diameter))
    assert {round(length, 3), diameter} <= set(measured)
    assert (drawing.units, drawing.audit().has_errors) == (ezdxf.units.MM, False)


@pytest.mark.system
@every_family
def test_a_step_file_reads_back_with_the_catalogs_extents(cli, tmp_path, family, flags, length, diameter):
    from OCP.Bnd import Bnd_Box
    from OCP.BRepBndLib import BRepBndLib
    from OCP.BRepCheck import BRepCheck_Analyzer
    from OCP.STEPControl import STEPControl_Reader

    assert json.loads(cli("select", example(family), *flags, "--step", "a.step", "--json").stdout)["recommendations"]
    reader, box = STEPControl_Reader(), Bnd_Box()
    reader.ReadFile(str(tmp_path / "a.step"))
    reader.TransferRoots()
    BRepBndLib.AddOptimal_s(reader.OneShape(), box)
    low, high = box.CornerMin(), box.CornerMax()
    assert (high.X() - low.X(), high.Y() - low.Y(), high.Z() - low.Z()) == pytest.approx(
        (length, diameter, diameter), abs=0.01
    )
    assert BRepCheck_Analyzer(reader.OneShape()).IsValid()


def test_nothing_is_drawn_without_a_part_or_its_dimensions(cli, tmp_path):
    assert "no part passes" in cli("select", example("turbo_disc"), "--speed-rpm", "40000", "--dxf", "a.dxf").stderr
    assert "has no envelope" in cli("select", example("elastic"), "--dxf", "a.dxf").stderr
    assert not (tmp_path / "a.dxf").exists()
