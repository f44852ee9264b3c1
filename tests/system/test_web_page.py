"""An engineer's way through the page of a built wheel, in the system's Chromium."""

import csv
import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.processes import SHAFTWISE, Server, wait_until
from tests.samples import EXAMPLES, ROOT

pytestmark = pytest.mark.system

PUMP = "#duty?driver=motor&driven_machine=centrifugal+pump&power_kw=30&speed_rpm=1475"
SERIOUS_FINDINGS = """async () => (await axe.run({ preload: false })).violations
    .filter((each) => ["serious", "critical"].includes(each.impact))
    .map((each) => `${each.id}: ${each.nodes.map((node) => node.html).join(" ")}`)"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("page")


@pytest.fixture(scope="module")
def url(folder):
    """`shaftwise web` from the wheel, with a script in place of the browser that it opens."""
    subprocess.run(
        [sys.executable, "-m", "build", "--wheel", "--outdir", folder, ROOT], check=True, capture_output=True
    )
    install = sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--target", folder / "installed"
    subprocess.run([*install, next(folder.glob("*.whl"))], check=True)
    opener, opened = folder / "opener", folder / "opened"
    opener.write_text(f'#!/bin/sh\necho "$1" > "{opened}"\n')
    opener.chmod(0o755)
    environment = os.environ | {"PYTHONPATH": str(folder / "installed"), "BROWSER": str(opener)}
    command = [*SHAFTWISE, "web", "--port", "0", "--trace-log", folder / "trace.jsonl"]
    with subprocess.Popen(command, cwd=folder, env=environment, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
            assert wait_until(lambda: opened.exists() and opened.read_text().strip()) == address
            yield f"{address}/"
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def axe(folder):
    subprocess.run(
        ["npm", "install", "--silent", "--no-audit", "--no-fund", "--prefix", folder, "axe-core@4"], check=True
    )
    return (folder / "node_modules/axe-core/axe.min.js").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def browser():
    assert shutil.which("chromium"), "this needs Chromium: apt-get install chromium"
    expect.set_options(timeout=30_000)
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=shutil.which("chromium")) as running,
    ):
        yield running


@pytest.fixture
def page(browser, axe):
    """No test may cause a script error, a breach of the content policy, or a request to another site."""
    faults = []
    with browser.new_context(viewport={"width": 1366, "height": 800}) as context:
        context.add_init_script(axe)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: faults.append(line.text) if "Content Security" in line.text else None)
        page.on("request", lambda sent: None if "http://127.0.0.1:" in sent.url else faults.append(sent.url))
        yield page
    assert not faults


def assert_accessible(page):
    expect(page.locator("[aria-busy]")).to_have_count(0)
    assert page.evaluate(SERIOUS_FINDINGS) == []
    assert page.evaluate("() => document.documentElement.scrollWidth <= innerWidth")


def fill(place, **texts):
    for label, text in texts.items():
        place.get_by_label(label.replace("_", " "), exact=True).fill(text)


def downloaded(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return download.value.path().read_text(encoding="utf-8-sig")


@contextmanager
def logging(folder, count):
    def lines():
        return (folder / "trace.jsonl").read_text().count("\n") if (folder / "trace.jsonl").exists() else 0

    before = lines()
    yield
    assert lines() == before + count


def test_one_coupling_from_an_empty_form_to_its_sheet(page, url, folder):
    page.goto(url)
    expect(page.get_by_text("start from an example")).to_be_visible()
    assert_accessible(page)
    with logging(folder, 0):
        page.get_by_label("Driver", exact=True).focus()
        for text in ("steam turbine", "centrifugal compressor", "", "6700 hp", "", "11000 kg"):
            page.keyboard.type(text)
            page.keyboard.press("Tab")
        expect(page.get_by_label("Speed", exact=True)).to_have_attribute("aria-invalid", "true")
        expect(page.get_by_label("Speed", exact=True)).to_have_accessible_description(re.compile("kg"))
        assert_accessible(page)
        fill(page, Speed="11000", Your_reference="<b>RFQ-1</b>")
        expect(page.get_by_role("heading", name="HGD8-840")).to_be_visible()
        expect(page.get_by_text("= 4996 kW")).to_be_visible()
        page.locator("button.figure", has_text="Design torque").click()
        expect(page.get_by_role("dialog")).to_contain_text(re.compile(r"9549 \* 4996.19 / 11000.*Source", re.DOTALL))
        assert_accessible(page)
        page.keyboard.press("Escape")
        page.get_by_role("button", name=re.compile("^State .*outer diameter")).click()
        room = page.locator("[name=max_outer_diameter_mm]")
        expect(room).to_be_focused()
        page.keyboard.type("100")
        page.get_by_role("link", name="Apply").first.click()
        expect(room).not_to_have_value("100")
        expect(page.get_by_role("heading", name="Utilisation")).to_be_visible()
        page.go_back()
        expect(room).to_have_value("100")
        room.fill("")
        expect(page.get_by_role("heading", name="HGD8-840")).to_be_visible()
        page.reload()
        expect(page.get_by_label("Power", exact=True)).to_have_value("6700 hp")
    with logging(folder, 2):
        assert "ENTITIES" in downloaded(page, "DXF")
        sheet = downloaded(page, "Calculation sheet")
    assert "HGD8-840" in sheet and "&lt;b&gt;RFQ-1" in sheet
    page.get_by_role("link", name="Decisions").click()
    page.get_by_label("Reference, part").fill("rfq-1")
    page.keyboard.press("Enter")
    expect(page.get_by_role("cell", name="<b>RFQ-1</b>")).to_have_count(2)
    assert_accessible(page)
    page.locator("td a").first.click()
    page.get_by_label("A part or a rule").fill("HGD6-420")
    page.get_by_role("button", name="Ask").click()
    expect(page.locator("#because")).to_contain_text("short on continuous torque")
    assert_accessible(page)


def test_a_train_from_an_empty_form_to_its_sheet(page, url):
    page.goto(url)
    page.get_by_role("link", name="Train", exact=True).click()
    elements = page.locator(".elements > li")
    fill(elements.first, Machine="electric motor", Power="30", Speed="1475", Inertia="0.25")
    fill(elements.last, Machine="centrifugal pump", Inertia="0.1")
    page.get_by_role("button", name="Remove gearbox").click()
    expect(page.get_by_role("img", name="Campbell diagram")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("button", name="Add a gearbox").click()
    expect(elements).to_have_count(5)
    fill(elements.nth(2), Ratio="2")
    elements.nth(3).get_by_text("More inputs").click()
    fill(elements.nth(3), Working_angle="6°")
    expect(page.get_by_role("group", name="Bill of materials")).to_contain_text("GTD")
    assert_accessible(page)
    sheet = downloaded(page, "Calculation sheet")
    assert "electric motor → gearbox → centrifugal pump" in sheet and "GTD" in sheet


def test_a_dropped_list_comes_back_answered(page, url):
    page.goto(f"{url}#list")
    page.get_by_label("choose a file").set_input_files({"name": "bad.xlsx", "mimeType": "", "buffer": b"PK\x03\x04"})
    expect(page.get_by_role("alert")).to_contain_text("bad.xlsx")
    script = "(text) => { const held = new DataTransfer(); held.items.add(new File([text], 'rfq.csv')); return held }"
    held = page.evaluate_handle(script, (EXAMPLES / "enquiries.csv").read_text(encoding="utf-8"))
    page.dispatch_event(".drop", "drop", {"dataTransfer": held})
    rows = list(csv.DictReader(downloaded(page, "Download the answered list").splitlines()))
    assert rows[0]["part"] == "HGD8-840"
    expect(page.get_by_role("status")).to_have_text(f"{len(rows)} of {len(rows)} answered")
    assert_accessible(page)


def test_a_narrow_screen_and_a_server_that_asks_for_a_token(page, tmp_path):
    (tmp_path / "tokens").write_text("sales: made-up-token-for-tests\n")
    page.set_viewport_size({"width": 360, "height": 740})
    with Server(tmp_path, "--http-listen", "127.0.0.1:0", "--token-file", tmp_path / "tokens") as server:
        page.goto(f"{server.url}/{PUMP}")
        for token, complaint in (("wrong", ""), ("made-up-token-for-tests", "That token is not valid.")):
            expect(page.get_by_role("dialog")).to_be_visible()
            expect(page.locator("#token-message")).to_have_text(complaint)
            assert_accessible(page)
            fill(page, Token=token)
            page.keyboard.press("Enter")
        page.locator("#summary button").click()
        expect(page.get_by_text("Order code", exact=False).first).to_be_in_viewport()
        assert_accessible(page)
    fill(page, Power="31")
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    expect(page.locator("#answer")).to_be_empty()
