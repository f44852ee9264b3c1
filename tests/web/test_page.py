"""The page's views through a real server. tests/system/test_web_page.py drives them in a browser."""

import base64
import csv
import html
import io
import json
import re
from http.client import HTTPConnection
from urllib.parse import parse_qsl, urlencode, urlsplit

import pytest

from benchmarks.processes import Server
from tests.samples import EXAMPLES, FAMILIES, MILL, TURBINE, example_request
from tests.service.calls import call, fetch

TOKENS = {"design": "made-up-token-of-design", "sales": "made-up-token-of-sales"}
PUMP = {"driver": "motor", "driven_machine": "centrifugal pump", "power_kw": "40 hp", "speed_rpm": "1475"}
GEARED = {
    "train[0].machine.kind": "electric motor",
    "train[0].machine.power_kw": "45",
    "train[0].machine.speed_rpm": "1490",
    "train[2].gearbox.ratio": "12.4",
    "train[3].connection.inputs.angle_deg": "6",
    "train[4].machine.kind": "bar mill",
}
MARKUP = '"><img src=x>'


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("page")
    (folder / "tokens").write_text("".join(f"{name}: {token}\n" for name, token in TOKENS.items()))
    flags = "--http-listen", "127.0.0.1:0", "--token-file", folder / "tokens", "--knowledge", EXAMPLES / "own_family"
    with Server(folder, *flags) as running:
        yield running


def link(view="duty", **values):
    return f"#{view}?{urlencode(values)}"


def post(site, path, address, action="", caller="design"):
    headers = {"content-type": "application/json", "authorization": f"Bearer {TOKENS.get(caller)}"}
    return fetch(site.url, f"/page/{path}", json.dumps({"link": address, "action": action}), headers)


def ask(*words, **more):
    reply = post(*words, **more)
    assert reply.status == 200, reply.body
    return reply.body


def link_named(page, text):
    return html.unescape(re.search(rf'href="([^"]*)">{text}', page)[1])


def fields_of(page):
    return re.findall(r'name="([^"]+)"', page)


def logged(site):
    return list(map(json.loads, site.trace_log.read_text().splitlines())) if site.trace_log.exists() else []


def upload(site, name, data):
    connection = HTTPConnection(urlsplit(site.url).netloc, timeout=60)
    connection.request("POST", f"/page/list?name={name}", data, {"authorization": f"Bearer {TOKENS['sales']}"})
    lines = list(map(json.loads, connection.getresponse().read().splitlines()))
    connection.close()
    return lines


def test_only_the_pages_own_files_need_no_token_and_nothing_is_inline(site):
    page = fetch(site.url, "/")
    policy = page.headers["content-security-policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy
    for name in re.findall(r'(?:href|src)="([^#"]+)"', page.body.decode()):
        assert fetch(site.url, f"/{name}").status == 200
    for path in ("view", "answer", "save", "download", "list"):
        assert post(site, path, "#duty", caller="nobody").status == 401
    for text in (page.body.decode(), ask(site, "answer", link("train", **GEARED))["html"]):
        assert not re.search(r"<style|\sstyle=|<script>|\son\w+=", text)


def test_a_house_family_has_its_form_and_its_answer(site):
    assert 'value="sleeve"' in ask(site, "view", "#duty")["html"]
    first, _, _ = ask(site, "view", link(family="sleeve"))["html"].partition("More inputs")
    assert {"torque_nm", "speed_rpm", "shaft_mm"} <= set(fields_of(first))
    answer = ask(site, "answer", link(family="sleeve", torque_nm="100", speed_rpm="1450", shaft_mm="25"))
    assert "SL-30-25" in answer["html"]


@pytest.mark.parametrize("family", FAMILIES)
def test_a_logged_decision_opens_in_the_form_with_the_same_answer(site, family):
    request = example_request(family)
    decided = call(site, "Recommend", request, authorization=f"Bearer {TOKENS['design']}").body
    address = link_named(ask(site, "view", link("decisions", id=decided["trace_id"]))["html"], "Open in the form")
    form, answer = ask(site, "view", address)["html"], ask(site, "answer", address)
    assert dict(parse_qsl(address.partition("?")[2])).keys() <= set(fields_of(form))
    assert answer["summary"] == f"{decided['status'].removeprefix('STATUS_')}: {decided['recommendations'][0]['part']}"
    for path in re.findall(r'data-field="([^"]+)"', answer["html"]):
        assert f'data-path="{path}"' in form


def test_errors_and_conversions_name_their_fields(site):
    assert ask(site, "answer", link(**PUMP))["readings"] == {"power_kw": "= 29.83 kW"}
    assert list(ask(site, "answer", link(**PUMP | {"speed_rpm": "3 kg"}))["errors"]) == ["speed_rpm"]
    assert list(ask(site, "answer", link(family="turbo_disc", **TURBINE, _part="nothing"))["errors"]) == ["_part"]
    wrong = GEARED | {"train[2].gearbox.ratio": "fast"}
    assert list(ask(site, "answer", link("train", **wrong))["errors"]) == ["train[2].gearbox.ratio"]


@pytest.mark.parametrize(
    "address",
    [
        link(family="turbo_disc", **TURBINE, driver_shaft_mm="400"),
        link(family="cardan", **MILL | {"angle_deg": "40"}),
        link(**PUMP | {"power_kw": "3"}, angle_deg="6", length_mm="150"),
        link(**PUMP | {"power_kw": "900"}, angle_deg="6", length_mm="150"),
        link("train", **GEARED | {"train[3].connection.inputs.angle_deg": "40"}),
    ],
)
def test_a_remedy_is_a_link_to_a_duty_that_has_a_part(site, address):
    before = ask(site, "answer", address)
    assert "no part" in before["summary"]
    after = ask(site, "answer", link_named(before["html"], "Apply"))
    assert not after["errors"] and "no part" not in after["summary"]


def test_a_torque_behind_a_gear_is_not_applied_to_the_driver(site):
    page = ask(site, "answer", link("train", **GEARED, **{"train[3].connection.inputs.length_mm": "150"}))["html"]
    assert "it passes with torque up to" in page and "Apply" not in page


@pytest.mark.parametrize("address", [link(**PUMP), link("train", **GEARED)])
def test_every_open_point_leads_to_a_field(site, address):
    paths = set(re.findall(r'data-field="([^"]+)"', ask(site, "answer", address)["html"]))
    assert paths
    for path in paths:
        assert f'data-path="{path}"' in ask(site, "view", address, f"show {path}")["html"]


def test_a_family_with_no_catalog_leads_to_the_fields_of_its_data_sheet(site):
    answer = ask(site, "answer", link(driver="diesel", driven_machine="generator", power_kw="1200", speed_rpm="1500"))
    first, _, _ = ask(site, "view", link_named(answer["html"], "Check a data sheet"))["html"].partition("More inputs")
    assert "rating.nominal_torque_nm" in fields_of(first)


def test_a_value_that_another_family_does_not_take_is_not_dropped_in_silence(site):
    assert "leaves it out: angle 6" in ask(site, "view", link(family="turbo_disc", **MILL))["html"]


def test_editing_a_train_keeps_the_values_of_the_other_elements(site):
    longer = ask(site, "view", link("train", **GEARED), "add 2 gearbox")["html"]
    assert re.search(r'name="train\[4\].gearbox.ratio"[^>]*value="12.4"', longer)
    shorter = ask(site, "view", link("train", **GEARED), "remove 2")["html"]
    assert 'value="machine.connection.machine"' in shorter
    assert re.search(r'name="train\[2\].machine.kind"[^>]*value="bar mill"', shorter)


def test_one_drive_extends_to_a_train_with_the_same_part(site):
    drive = ask(site, "answer", link(**PUMP, driver_shaft_mm="55"))
    assert ask(site, "answer", link_named(drive["html"], "Extend"))["summary"] == drive["summary"]


def test_typing_is_not_logged_but_saving_and_downloading_are(site):
    address, before = link(family="turbo_disc", **TURBINE), len(logged(site))
    for typed in (address, link(**PUMP), link(power_kw="5")):
        ask(site, "answer", typed)
    assert len(logged(site)) == before
    saved, sheet = ask(site, "save", address), ask(site, "download", address, "sheet")
    drawing = ask(site, "download", link(**PUMP), "dxf")
    assert [(entry["trace_id"], entry["caller"]) for entry in logged(site)[before:]] == [
        (each["trace_id"], "design") for each in (saved, sheet, drawing)
    ]
    assert sheet["trace_id"] in base64.b64decode(sheet["content"]).decode()
    assert drawing["file_name"].endswith(".dxf") and b"ENTITIES" in base64.b64decode(drawing["content"])


def test_a_caller_finds_and_questions_only_their_own_decisions(site):
    trace_id = ask(site, "save", link(family="turbo_disc", **TURBINE, reference="RFQ-77"))["trace_id"]
    search, question = link("decisions", find="rfq-77"), link("decisions", id=trace_id, why_not="HGD6-420")
    assert trace_id in ask(site, "view", search)["html"]
    assert "short on continuous torque" in ask(site, "view", question)["html"]
    assert "It did fire" in ask(site, "view", link("decisions", id=trace_id, why_not="design_torque"))["html"]
    assert trace_id not in ask(site, "view", search, caller="sales")["html"]
    assert post(site, "view", question, caller="sales").status == 400


def test_a_list_comes_back_answered_and_is_logged_under_its_sender(site):
    first, *_, last = upload(site, "enquiries.csv", (EXAMPLES / "enquiries.csv").read_bytes())
    rows = list(csv.DictReader(io.StringIO(base64.b64decode(last["content"]).decode("utf-8-sig"))))
    assert (first["done"], last["done"], last["file_name"]) == (1, len(rows), "enquiries_answered.csv")
    assert rows[0]["part"] == "HGD8-840" and rows[0]["Customer"] == "Gulf plant"
    assert {entry["caller"] for entry in logged(site)[-len(rows) :]} == {"sales"}
    assert "broken.xlsx" in upload(site, "broken.xlsx", b"PK\x03\x04 no workbook")[-1]["message"]


def test_users_text_stays_text(site):
    named = link("train", **GEARED, **{"train[1].connection.name": MARKUP}, reference=MARKUP)
    trace_id = ask(site, "save", named)["trace_id"]
    pages = [
        *(ask(site, path, address) for path in ("view", "answer") for address in (named, link(driver=MARKUP))),
        ask(site, "view", link("decisions", find=MARKUP)),
        ask(site, "view", link("decisions", id=trace_id, why_not=MARKUP)),
        upload(site, "a.jsonl", json.dumps({"reference": MARKUP, "turbo_disc": TURBINE}))[-1],
    ]
    for page in pages:
        assert "&lt;img" in page["html"] and "<img" not in page["html"]


@pytest.mark.parametrize(
    "address",
    [
        "#duty?a b=1",
        "#duty?power_kw=1&power_kw=2",
        "#duty?power_kw=1&power_kw.x=2",
        "#duty?family=nothing&power_kw=1",
        "#duty?family=cardan&duty_cycle[999].torque_nm=1",
        "#duty?family=cardan&duty_cycle.torque_nm=1&geometry=[",
        "#train?_layout=machine.pulley&train[0].machine.kind=motor",
        "#train?_layout=connection&train[7].gearbox.ratio=2&train[0]=1",
        "#train?power_kw=\ud800",
    ],
)
def test_a_damaged_link_is_refused_or_shown_with_its_fault(site, address):
    assert post(site, "view", address).status in (200, 400)
    answer = post(site, "answer", address)
    assert answer.status == 400 or answer.body["errors"]
