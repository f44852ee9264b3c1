"""The answered list."""

import io
import re
import zipfile
from itertools import pairwise

import pytest
from openpyxl import load_workbook
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import PatternFill

from shaftwise._formats.captions import RESULT_COLUMNS
from tests.workbooks import DUTY, HEADER, ROW, answered, duties, opened, results, rewritten, saved, text, xlsx

RESULTS = list(RESULT_COLUMNS)
TURNED = list(zip(HEADER, ROW, ROW, strict=True))


def values(data):
    return [list(row) for row in load_workbook(io.BytesIO(data)).active.values]


def member(data, name="xl/worksheets/sheet1.xml"):
    return zipfile.ZipFile(io.BytesIO(data)).read(name).decode()


def edited(data, **cells):
    book = load_workbook(io.BytesIO(data))
    for address, value in cells.items():
        book.active[address] = value
    return saved(book)


def test_answering_again_replaces_the_earlier_results():
    first = answered(xlsx([[*HEADER, "status"], [*ROW, "open"], ROW, ROW]))
    again = answered(edited(first, C2=90000, A4=None, B4=None, C4=None, D4=None, E4=None))
    header, changed, same = values(again)
    assert header == [*HEADER, "status", *RESULTS]
    assert (changed[5:8], same[6:8]) == (["open", "NO_MATCH", None], values(first)[2][6:8])
    assert opened(again).notices == ["column 'status' is not an input, and was not used"]


def test_two_older_sets_of_results_become_one():
    old = ["OK", "X", "X", "torque", 0.5, None, None, "abc", None]
    header, row = values(
        answered(xlsx([[*HEADER, *RESULTS[:9], *RESULTS[:9]], ["A", 5000, 90000, *ROW[3:], *old, *old]]))
    )
    assert [name for name in header if name] == [*HEADER, *RESULTS]
    assert {"OK", "X", "abc"}.isdisjoint(row)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@pytest.mark.parametrize(
    "data",
    [
        xlsx([HEADER, ["A", 5, *ROW[2:]], ["B"]], merges=[f"{c}2:{c}3" for c in "BCDE"], formats={"B2": '0" MW"'}),
        text([["List"], HEADER, ROW, [], ["Total", 5000], HEADER[::-1], ROW[::-1]], ";"),
        xlsx([["Power", *HEADER[2:]], ["kW", "rpm"], ROW[1:], ["MW"], [5, *ROW[2:]]]),
        xlsx(TURNED),
        text(TURNED),
    ],
    ids=range(5),
)
def test_an_answered_list_means_the_same_and_does_not_grow(data, suffix):
    once = answered(data, suffix)
    twice = answered(once, suffix)
    assert duties(twice) == duties(once) == [DUTY, DUTY]
    shapes = [[(line.number, len(line.cells)) for line in opened(each).table.grid.lines()] for each in (once, twice)]
    assert shapes[0] == shapes[1]


def test_one_duty_a_column_gets_its_results_below():
    rows = values(answered(xlsx(TURNED)))
    assert [row[0] for row in rows] == [*HEADER, None, *RESULTS]
    assert rows[7][1:] == [results(xlsx(TURNED))[0]["part"]] * 2


def test_a_sheet_is_measured_by_its_values():
    def colour(sheet):
        sheet["F1048576"].fill = sheet["XFD3"].fill = PatternFill("solid", "FFFF00")

    data = xlsx([["Title"], HEADER, ROW], merges=["A1:B1"], edit=colour)
    xml = member(answered(rewritten(data, (b'"A1:B1"', b'"A1:XFD1"'))))
    assert re.search(r'<c r="F2"[^>]*><is><t[^>]*>status<', xml)
    assert (xml.count("<row"), "A1:XFD1" in xml) == (4, True)


def test_a_merge_does_not_hide_the_results():
    data = xlsx([[*HEADER, "Remarks"], [*ROW, "urgent"]], merges=["F2:G2"])
    sheet = load_workbook(io.BytesIO(answered(rewritten(data, (b'"F2:G2"', b'"F2:XFD2"'))))).active
    assert (sheet["G1"].value, sheet["G2"].value, list(sheet.merged_cells)) == (
        "status",
        results(data)[0]["status"],
        [],
    )


def test_ranges_of_columns_do_not_overlap():
    data = rewritten(
        xlsx([HEADER, ROW]), (b"<sheetData>", b'<cols><col min="1" max="26" width="18"/></cols><sheetData>')
    )
    ranges = [
        (int(low), int(high)) for low, high in re.findall(r'<col min="(\d+)" max="(\d+)"', member(answered(data)))
    ]
    assert (ranges[0], ranges[-1][1]) == ((1, 5), 26)
    assert all(before[1] + 1 == after[0] for before, after in pairwise(ranges))


def test_a_template_becomes_a_workbook():
    data = xlsx([HEADER, ROW], edit=lambda sheet: setattr(sheet.parent, "template", True))
    assert "template" in member(data, "[Content_Types].xml")
    assert "template" not in member(answered(data), "[Content_Types].xml")


def test_charts_and_the_results_of_formulas_stay():
    def draw(sheet):
        chart = BarChart()
        chart.add_data(Reference(sheet, 2, 1, 2, 2))
        sheet.add_chart(chart, "A5")

    data = xlsx([HEADER, ["A", "=2*2500", *ROW[2:]]], edit=draw)
    data = rewritten(data, (b"<v />", b"<v>5000</v>"), (b'fullCalcOnLoad="1"', b""))
    out = answered(data)
    assert (duties(out), values(out)[1][1]) == ([DUTY], "=2*2500")
    assert member(out, "xl/charts/chart1.xml") == member(data, "xl/charts/chart1.xml")


def test_a_workbook_with_prefixed_tags_is_answered():
    data = xlsx([HEADER, ROW])
    prefixed = re.sub(r"<(/?)(?=\w)", r"<\1x:", member(data)).replace("xmlns=", "xmlns:x=")
    assert values(answered(rewritten(data, (member(data).encode(), prefixed.encode()))))[0] == [*HEADER, *RESULTS]
