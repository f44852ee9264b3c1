"""LibreOffice opens what Shaftwise writes, and Shaftwise reads what LibreOffice saves."""

import csv
import subprocess
from datetime import date

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import PatternFill

from shaftwise import Configurator
from shaftwise._formats.captions import RESULT_COLUMNS
from tests.workbooks import DUTY, HEADER, ROW, answered, duties, marked, opened, results, rewritten, xlsx

pytestmark = pytest.mark.system


@pytest.fixture
def office(tmp_path):
    def convert(files, kind):
        for name, data in files.items():
            (tmp_path / name).write_bytes(data)
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", "out", *files]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
        return {name: (tmp_path / "out" / name).with_suffix(f".{kind}").read_bytes() for name in files}

    return convert


def paint(sheet):
    sheet["F1048576"].fill = PatternFill("solid", "FFFF00")


def test_answered_workbooks_open_and_can_be_answered_again(office):
    plain = xlsx([HEADER, ROW])
    lists = {
        "title.xlsx": rewritten(xlsx([["Title"], HEADER, ROW], merges=["A1:B1"]), (b'"A1:B1"', b'"A1:XFD1"')),
        "colour.xlsx": xlsx([HEADER, ROW], edit=paint),
        "span.xlsx": rewritten(plain, (b"<sheetData>", b'<cols><col min="1" max="26" width="18"/></cols><sheetData>')),
        "template.xlsx": xlsx([HEADER, ROW], edit=lambda sheet: setattr(sheet.parent, "template", True)),
    }
    written, (expected,) = {name: answered(data) for name, data in lists.items()}, results(plain)
    for name, shown in office(written, "csv").items():
        header, row = [row for row in csv.reader(shown.decode(errors="replace").splitlines()[:3]) if any(row[1:])]
        assert header[:5] + list(filter(None, header[5:])) == [*HEADER, *RESULT_COLUMNS], name
        assert row[5:7] == [expected["status"], expected["part"]], name
        assert float(row[9].removesuffix("%")) == pytest.approx(100 * expected["utilisation"], abs=0.5), name
    for name, resaved in office(written, "xlsx").items():
        again = opened(answered(resaved))
        assert ([e.reading.fields["turbo_disc"] for e in again], again.width) == ([DUTY], 5 + len(RESULT_COLUMNS)), name


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_each_format_keeps_merges_units_formulas_and_hidden_rows(office, kind):
    rows = [
        [*HEADER, "Driver shaft (mm)", "API 671"],
        ["A", 5, *ROW[2:], 130, True],
        ["B", "=2*2500", *ROW[2:]],
        ["C", 5000, *ROW[2:]],
        ["D", 5000, *ROW[2:]],
    ]
    formats = {"B2": '0.0" MW"', "B4": '0.0," MW"', "B5": "#,##0.00"}
    good = xlsx(rows, ["F2:F5", "G2:G5"], formats, lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True))
    bad = xlsx([rows[0], [*ROW, date(2026, 7, 8)], [*ROW, "=1/0"]])
    good, bad = office({"good.xlsx": good, "bad.xlsx": bad}, kind).values()
    expected = [DUTY | {"driver_shaft_mm": 130, "api671": True}] * 4
    assert duties(good) == duties(answered(good)) == expected
    assert opened(good).notices == ["row 3: hidden, and answered all the same"]
    dated, broken = results(bad)
    assert "the date '2026-07-08'" in dated["error"]
    assert "(cell F3)" in broken["error"]


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_each_format_keeps_struck_text_and_comments(office, kind):
    in_part = CellRichText("500", TextBlock(InlineFont(strike=True), "0"))
    data = xlsx([HEADER, ROW, ROW, ROW, ["A", in_part, *ROW[2:]]], edit=marked(struck="B2", C3="now 12000"))
    struck, commented, plain, partly = results(office({"marked.xlsx": data}, kind)["marked.xlsx"])
    assert "B2 is struck through" in struck["warnings"]
    assert "C3 has the comment 'now 12000'" in commented["warnings"]
    assert plain["status"] == "OK"
    assert "B5 is struck through" in partly["warnings"]


def test_a_price_list_may_be_an_ods_file(office, house):
    prices = xlsx([["part", "price", "currency"], ["HGD8-840", 12450.5, "EUR"]], formats={"B2": "#,##0 [$€-407]"})
    own = Configurator(house(files={"prices.ods": office({"prices.xlsx": prices}, "ods")["prices.xlsx"]}))
    assert own.recommend({"turbo_disc": DUTY}).recommendations[0].price.amount == 12450.5
