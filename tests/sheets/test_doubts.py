"""What might be a load, a size or a unit is read, or else the answer says that it was not."""

import json

import pytest

from shaftwise import InvalidRequestError
from shaftwise._formats.requests import read_request
from shaftwise.v1.answer_pb2 import STATUS_REVIEW
from shaftwise.v1.configurator_pb2 import RecommendRequest
from tests.workbooks import DUTY, HEADER, ROW, duties, knowledge, opened, results, text, xlsx


def doubts(data):
    return [doubt for enquiry in opened(data) for doubt in enquiry.reading.fields.get("doubts", ())]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Akselin halkaisija", "130 mm"),
        ("Huippumomentti Nm", 60000),
        ("Huippumomentti", 60000),
        ("Peek torque (Nm)", "high"),
        ("Brake fitted?", "yes"),
        ("Misc", "stub end 130 mm"),
        ("Misc", "=2*3"),
        (None, 130),
    ],
)
def test_a_column_that_is_not_understood_ends_in_review(header, cell):
    data = xlsx([[*HEADER, header], [*ROW, cell], ROW])
    (doubt,) = doubts(data)
    assert (doubt["kind"], f"'{cell}' in F2" in doubt["text"]) == ("unread_column", True)
    row = results(data)[0]
    assert (row["status"], doubt["text"] in row["warnings"]) == ("REVIEW", True)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Customer", "3M"),
        ("Remarks", "replaces the 130 mm coupling"),
        ("Qty", 2),
        ("Order no.", 4711),
        ("Voltage (V)", 400),
        ("Unit price", 1200.5),
        ("Motor manufacturer", "ACME"),
        ("Misc", "call back in May"),
    ],
)
def test_names_and_remarks_pass_untouched(header, cell):
    assert duties(xlsx([[*HEADER, header], [*ROW, cell]])) == [DUTY]


@pytest.mark.parametrize(
    "note",
    [
        ["All powers in hp"],
        ["Large trains, MW"],
        ["MW"],
        ["Note: all shafts are 130 mm"],
        ["Service factor: 2"],
        ["Use a service factor of 2.5"],
        ["API 671", "yes"],
        ["Driver shaft (mm)", 130],
    ],
)
@pytest.mark.parametrize("above", [True, False])
def test_a_note_that_might_bear_on_the_duties_is_a_doubt(note, above):
    (doubt,) = doubts(text([note, [], HEADER, ROW] if above else [HEADER, ROW, [], note]))
    assert (doubt["kind"], f"in A{1 if above else 4}" in doubt["text"]) == ("unread_note", True)


@pytest.mark.parametrize("note", ["All powers in kW", "Week 12, plant 3 in Bremen", "Motors 400 V, 50 Hz", "Rev. C"])
def test_other_notes_are_none(note):
    assert duties(text([[note], HEADER, ROW, [note]])) == [DUTY]


@pytest.mark.parametrize("row", [["Kärkimomentti", 60000, "Nm"], ["Akseli: 130 mm"], [None, 130, "mm"]])
def test_a_data_sheet_has_the_same_rule(row):
    assert len(doubts(text([*zip(HEADER, ROW, strict=True), row]))) == 1


@pytest.mark.parametrize(
    ("power", "offsets"),
    [
        ("5,000", ["0,5"]),
        ("5,000", ["0,5", "0,5", "0,5"]),
        ("5,000", ["0,5", "0,4", "0,3"]),
        ("5.000", ["0.5"]),
        ("5.000", ["0.5", "0.4", "0.3", "0,2"]),
    ],
)
def test_thin_or_conflicting_evidence_settles_no_decimal_mark(power, offsets):
    rows = [[*HEADER, "Radial offset (mm)"], ["A", power, *ROW[2:]], *([*ROW, offset] for offset in offsets)]
    assert f"'{power}' is ambiguous" in results(text(rows))[0]["error"]


@pytest.mark.parametrize(("power", "offset"), [("5,000 kW", "0,5 mm"), ("5.000 kW", "0.5 mm")])
def test_one_number_in_a_request_does_not_turn_thousands_into_a_fraction(power, offset):
    reading = read_request({"turbo_disc": DUTY | {"power_kw": power, "radial_offset_mm": offset}}, knowledge().duties)
    assert "is ambiguous" in reading.violations[0].description


@pytest.mark.parametrize(("power", "speed", "delimiter"), [("1200.000", "45.000", ","), ("1200,5", "1,517", ";")])
def test_a_speed_that_the_file_contradicts_is_refused_until_the_mark_is_stated(power, speed, delimiter):
    data = text([HEADER, ["A", power, speed, *ROW[3:]]], delimiter)
    assert f"'{speed}' is ambiguous" in results(data)[0]["error"]
    assert duties(data, decimal_mark=speed[-4])[0]["speed_rpm"] == float(speed.replace(",", "."))


def test_a_number_that_the_others_settle_says_how_it_was_read():
    rows = [HEADER, *(["A", power, *ROW[2:]] for power in ("5,000", "7.5", "18.5", "5.5"))]
    (conversion,) = next(iter(opened(text(rows)))).reading.fields["conversions"]
    assert (conversion["value"], "the comma marks thousands" in str(conversion)) == (5000, True)


def test_any_client_may_state_a_doubt(configurator):
    request = RecommendRequest(turbo_disc=DUTY, doubts=[{"text": "The drawing was not read."}])
    answer = configurator.verify("HGD8-840", request)
    assert (answer.status, answer.findings[0].rule) == (STATUS_REVIEW, "doubtful_value")
    with pytest.raises(InvalidRequestError, match=r"doubts\[0\].kind"):
        configurator.recommend({"turbo_disc": DUTY, "doubts": [{"kind": "peak_torque"}]})


@pytest.mark.parametrize("remote", [False, True])
def test_a_doubt_is_in_the_json_and_in_the_trace_log_and_replays(cli, tmp_path, server, remote):
    (tmp_path / "in.csv").write_bytes(text([[*HEADER, "Akseli"], [*ROW, "130 mm"]]))
    where = ["--server", server.address] if remote else ["--trace-log", "log.jsonl"]
    answer = json.loads(cli("batch", "in.csv", "--family", "turbo_disc", "--json", *where).stdout)
    assert (answer["status"], answer["findings"][0]["rule"]) == ("STATUS_REVIEW", "unread_column")
    log = server.trace_log if remote else tmp_path / "log.jsonl"
    entry = next(json.loads(line) for line in log.read_text().splitlines() if answer["trace_id"] in line)
    assert entry["outcome"]["status"] == "review"
    assert "'130 mm' in F2" in entry["outcome"]["warnings"]["unread_column"]
    if not remote:
        assert cli("trace", "replay", "--trace-log", log).returncode == 0
