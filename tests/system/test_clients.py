"""The example clients against a live server, and the calculation sheet in a browser."""

import json
import os
import re
import shutil
import subprocess

import ezdxf
import pytest

from benchmarks.processes import Server
from tests.samples import EXAMPLES, FAMILIES, ROOT, example, turbine

OFFLINE_CHROMIUM = [
    *("chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update", "--no-pdf-header-footer"),
    *["--no-sandbox"] * (os.geteuid() == 0),
]


@pytest.mark.system
def test_the_node_client_prints_quote_lines(tmp_path, server):
    folder = shutil.copytree(EXAMPLES / "quoting", tmp_path / "quoting", ignore=shutil.ignore_patterns("node_modules"))
    subprocess.run(["npm", "install", "--silent", "--no-audit", "--no-fund"], cwd=folder, check=True)
    with (folder / "enquiries.jsonl").open("a") as enquiries:
        for request in (turbine(speed_rpm=0) | {"reference": "zero"}, turbine(peek_torque_nm=9)):
            print(json.dumps(request), file=enquiries)
        camel_case = json.dumps(turbine() | {"rank_by": "guide"})
        print(re.sub(r'_(\w)(?=\w*":)', lambda found: found[1].upper(), camel_case), file=enquiries)
        print(json.dumps(turbine(powerKw=1)), file=enquiries)
    environment = os.environ | {"SHAFTWISE_PROTOS": str(ROOT / "protos")}
    command = ["node", "quote.js", "enquiries.jsonl", server.address]
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, timeout=60)
    lines = [line.split("\t") for line in done.stdout.splitlines()]
    assert lines[0][:4] == ["RFQ-1042", "OK", "HGD8-840-90x105/85x105-460", "price on request"]
    assert [line[1] for line in lines] == ["OK", "OK", "REVIEW", "OK", "NO_MATCH", "OK", "ERROR", "OK"]
    assert "power_kw: is given twice" in done.stderr
    assert (done.returncode, "turbo_disc.peek_torque_nm: not a field" in done.stderr) == (2, True)


@pytest.mark.system
@pytest.mark.parametrize("family", FAMILIES)
def test_chromium_prints_the_sheet_on_a4(cli, tmp_path, family):
    answer = json.loads(
        cli("select", example(family), "--reference", "<b>R&D</b>", "--report", "a.html", "--json").stdout
    )
    printing = [
        f"--user-data-dir={tmp_path}/profile",
        f"--print-to-pdf={tmp_path}/a.pdf",
        (tmp_path / "a.html").as_uri(),
    ]
    subprocess.run([*OFFLINE_CHROMIUM, *printing], check=True, capture_output=True, timeout=120)
    words = subprocess.check_output(["pdftotext", "-bbox", tmp_path / "a.pdf", "-"], text=True)
    pages = [(round(float(w)), round(float(h))) for w, h in re.findall(r'<page width="(.*?)" height="(.*?)"', words)]
    assert set(pages) == {(595, 842)}
    assert len(pages) <= 4
    assert max(map(float, re.findall(r'xMax="(.*?)"', words))) < 595 - 40
    assert answer["trace_id"] in words
    assert "&lt;b&gt;R&amp;D&lt;/b&gt;" in words


@pytest.mark.system
def test_the_csharp_client_selects_saves_a_drawing_and_reports_refusals(tmp_path):
    sources, references = (EXAMPLES / "csharp").glob("*.cs"), "-r:System.Net.Http,System.Web.Extensions"
    subprocess.run(["mcs", "-warnaserror", references, f"-out:{tmp_path}/Example.exe", *sources], check=True)
    (tmp_path / "tokens").write_text("add-in: made-up-token")

    def run(power, token="made-up-token"):
        environment = os.environ | {"SHAFTWISE_TOKEN": token, "LC_ALL": "de_DE.UTF-8"}  # with a decimal comma
        command = ["mono", "Example.exe", server.url, power]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8", timeout=60)

    with Server(tmp_path, "--http-listen", "127.0.0.1:0", "--token-file", tmp_path / "tokens") as server:
        assert re.search(r"^HGD8-840-90x105/85x105-460.5, used to \d\d %", run("5 MW").stdout, re.MULTILINE)
        assert run("900 MW").stdout == "STATUS_NO_MATCH\n"
        assert run("5 Äpfel").stderr.startswith("invalid_argument [turbo_disc.power_kw]")
        assert run("5 MW", token="").stderr.startswith("unauthenticated")
    assert run("5 MW").returncode == 3
    [drawing] = tmp_path.glob("HGD8-840*.dxf")
    assert ezdxf.readfile(drawing).modelspace().query("LWPOLYLINE")
    assert json.loads(server.trace_log.read_text().splitlines()[0])["caller"] == "add-in"
