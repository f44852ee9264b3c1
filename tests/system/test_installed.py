"""Shaftwise as a user installs it, away from the checkout."""

import json
import subprocess
import sys

import pytest

from tests.samples import EXAMPLES, ROOT, turbine
from tests.service.calls import fetch

pytestmark = pytest.mark.system


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_an_installed_package_serves_the_turbine_duty(tmp_path, way):
    source = f"git+{ROOT.as_uri()}"
    if way == "wheel":
        subprocess.run([sys.executable, "-m", "build", "--outdir", tmp_path, ROOT], check=True, capture_output=True)
        source = next(tmp_path.glob("*.whl"))
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "venv"], check=True)
    subprocess.run([tmp_path / "venv/bin/pip", "install", "--quiet", source], check=True)
    program = tmp_path / "venv/bin/shaftwise"

    def run(*words, **changes):
        return subprocess.run(
            [program, *words], input=json.dumps(turbine(**changes)), cwd=tmp_path, capture_output=True, text=True
        )

    house = EXAMPLES / "own_family"
    with subprocess.Popen(
        [program, "serve", "--listen", "127.0.0.1:0", "--http-listen", "127.0.0.1:0", "--knowledge", house],
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        text=True,
    ) as server:
        try:
            remote = "-", "--server", server.stdout.readline().split()[-1]
            url = server.stdout.readline().split()[-1]
            assert b"page/page.js" in fetch(url, "/").body
            described = fetch(url, "/openapi.json").body
            assert described["components"]["schemas"]["Check"]["description"]
            answer = run("select", *remote, "--report", "a.html").stdout
            assert answer.startswith("HGD8-840")
            assert "Design torque = 4340.45 × 1.5 = 6510.68 N·m" in answer
            assert run("select", *remote, speed_rpm=13001).stdout.startswith("TDS8-840")
            assert "63 % short on continuous torque" in run("verify", "HGD6-420", *remote).stdout
            sleeve = "sleeve", "--torque-nm", "100", "--speed-rpm", "1450", "--shaft-mm", "25"
            assert "SL-30-25" in run("select", *sleeve, *remote[1:]).stdout
        finally:
            server.terminate()
    assert "HGD8-840" in (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "pip install 'shaftwise[step]'" in run("select", "-", "--step", "a.step").stderr
