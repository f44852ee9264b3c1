"""Sheets as they are kept give the duties that a reader sees in them."""

import pytest

from shaftwise import ShaftwiseError
from tests.workbooks import DUTY, HEADER, ROW, duties, opened, results, rewritten, text, xlsx

both = pytest.mark.parametrize("save", [xlsx, text])
SHAFTS = DUTY | {"driver_shaft_mm": 130, "driven_shaft_mm": 140}
LABELS = [["Power", 5000, "kW"], ["Speed", 11000, "rpm"], ["Driver", "steam turbine"], ["Load", "constant"]]


def test_a_merged_value_holds_for_each_row_and_column():
    header = [*HEADER, "API 671", "Driver shaft (mm)", "Driven shaft (mm)"]
    data = xlsx([header, [*ROW, "yes", 130], ROW, ROW, ROW], merges=["F2:F4", "G2:H4"])
    assert duties(data) == [DUTY | {"api671": True, "driver_shaft_mm": 130, "driven_shaft_mm": 130}] * 3 + [DUTY]


def test_a_form_of_merged_cells_gives_each_value_once():
    rows = [["Power (kW)", None, *HEADER[2:]], [5000, None, *ROW[2:]]]
    assert duties(xlsx(rows, merges=["A1:B1", "A2:B2"])) == [DUTY]


@pytest.mark.parametrize(
    ("value", "code"),
    [
        (5, '0.0" MW"'),
        (5, r"0.0\ \M\W"),
        (5, '"MW "0'),
        (5000, '#,##0.00 "kW";[Red]-0 "W"'),
        (5000, '[>=1000]0.0," MW";0" kW"'),
        (5, '[>=1000]0" kW";0" MW"'),
        (5000, '_-* #,##0_-;-* #,##0_-;_-* "-"_-;_-@_-'),
        (5000, "0.00E+00"),
        (5000, '"approx. "General'),
    ],
)
def test_the_unit_of_a_number_format_counts(value, code):
    assert duties(xlsx([HEADER, ["A", value, *ROW[2:]]], formats={"B2": code})) == [DUTY]


@pytest.mark.parametrize(
    ("code", "words"),
    [('0" kVA"', "'kVA' is not a known unit"), ("0,", "shows 5;"), ("0%", "a unit of share"), ("d-mmm", "the date")],
)
def test_a_number_format_that_is_not_understood_is_refused(code, words):
    (row,) = results(xlsx([HEADER, ROW], formats={"B2": code}))
    assert words in row["error"]
    assert "B2" in row["error"]


def test_a_percent_format_gives_the_share_that_it_shows():
    rows = [["duty_cycle.1.share_percent", "duty_cycle.2.share_percent", "Service factor"], [0.7, 30, 1.5]]
    (duty,) = duties(xlsx(rows, formats={"A2": "0%", "B2": '0"%"', "C2": "0%"}), "cardan")
    assert duty == {"duty_cycle": [{"share_percent": 70}, {"share_percent": 30}], "service_factor": 1.5}


@pytest.mark.parametrize(
    ("stored", "computed", "status", "words"),
    [
        (b"<v />", False, "ERROR", "F2, under 'DBSE (mm)', holds a formula"),
        (b"<v>0</v>", False, "ERROR", "F2, under 'DBSE (mm)', holds a formula"),
        (b"<v>460</v>", False, "REVIEW", "'460' in F2 as out of date"),
        (b"<v>460</v>", True, "", ""),
    ],
)
def test_a_formula_counts_only_once_it_is_computed(stored, computed, status, words):
    data = rewritten(xlsx([[*HEADER, "DBSE (mm)"], [*ROW, "=400+60"]]), (b"<v />", stored))
    if computed:
        assert duties(rewritten(data, (b'fullCalcOnLoad="1"', b""))) == [DUTY | {"dbse_mm": 460}]
    else:
        (row,) = results(data)
        assert row["status"] == status
        assert words in row["error"] + row["warnings"]


@both
@pytest.mark.parametrize(
    "below",
    [
        [[None, "MW", "rpm"]],
        [["Unit", "[MW]", "(1/min)", "-", "-"]],
        [[None, "P", "n"], [None, "MW", "rpm"]],
        [[], [None, "in MW"]],
    ],
)
def test_a_row_of_units_is_read(save, below):
    assert duties(save([["Reference", "Power", "Speed", "Driver", "Load"], *below, ["A", 5, *ROW[2:]]])) == [DUTY]


@both
@pytest.mark.parametrize(
    ("units", "words"),
    [([None, None, "1/s"], "revolutions or radians"), ([None, "MW"], "two units"), ([None, "kVA"], "'kVA'")],
)
def test_a_row_of_units_is_never_ignored(save, units, words):
    (row,) = results(save([["Reference", "Power (kW)", "Speed", "Driver", "Load"], units, ROW]))
    assert words in row["error"]


@both
def test_a_column_of_units_holds_row_by_row(save):
    rows = [["Power", "Unit", *HEADER[2:]], [5, "MW", *ROW[2:]], [5000, "kW", *ROW[2:]]]
    assert duties(save(rows)) == [DUTY, DUTY]


def test_a_group_above_completes_the_names_below_it():
    rows = [[None, "Motor", None, None, None, "Shaft (mm)"], [*HEADER, "Motor side", "Machine side"], [*ROW, 130, 140]]
    assert duties(xlsx(rows, merges=["B1:C1", "F1:G1"])) == duties(text(rows)) == [SHAFTS]


def test_a_group_says_whose_shaft_it_is():
    names = [*HEADER[3:], *HEADER[1:3], "Shaft (mm)", "Shaft (mm)"]
    rows = [[None, None, "Motor", None, None, "Driven machine"], names, [*ROW[3:], *ROW[1:3], 130, 140]]
    assert duties(xlsx(rows, merges=["C1:E1"])) == duties(text(rows)) == [SHAFTS]


@both
def test_one_header_given_anew_is_not_passed_over(save):
    rows = results(save([HEADER, ROW, [None, "Power (MW)"], ["B", 5, *ROW[2:]]]))
    assert "two units in its header, MW and kW" in rows[1]["error"]


def test_names_merged_over_two_rows_with_a_group_among_them():
    rows = [[*HEADER, "Shaft (cm)"], [None] * 5 + ["Driver", "Driven"], [*ROW, 13, 14]]
    assert duties(xlsx(rows, merges=[*(f"{c}1:{c}2" for c in "ABCDE"), "F1:G1"])) == duties(text(rows)) == [SHAFTS]


@both
def test_a_new_header_starts_a_new_table(save):
    second = [["Load", "Driver", "Speed (rpm)", "Power (MW)", "DBSE (mm)"], ["constant", "steam turbine", 11000, 5]]
    third = [["Reference", "Power", *HEADER[2:]], [None, "kW"], ROW, [None, "MW"], ["B", 5, *ROW[2:]]]
    assert duties(save([["Motors (metric)"], HEADER, ROW, [], ["Big trains"], *second, *third])) == [DUTY] * 4


@both
def test_a_header_in_unknown_words_ends_the_table_above(save):
    rows = results(save([HEADER, ROW, ["Nro", "Teho (MW)", "Nopeus", "Kone", "Kuorma"], ["B", 5, *ROW[2:]]]))
    assert [row["status"] == "ERROR" for row in rows] == [False, True]


@both
def test_one_duty_a_column(save):
    rows = list(zip(HEADER, ROW, ["B", 3000, 9000, *ROW[3:]], strict=True))
    assert duties(save(rows)) == [DUTY, DUTY | {"power_kw": 3000, "speed_rpm": 9000}]
    assert [(enquiry.place, enquiry.reference) for enquiry in opened(save(rows))] == [("B", "A"), ("C", "B")]


@both
@pytest.mark.parametrize(
    "rows",
    [
        [["Coupling data sheet"], ["Item", "Value", "Unit"], *LABELS],
        [["Power:", "5 MW"], ["Speed:", 11000], *LABELS[2:], ["Customer:", "3M"]],
        [["Power", "MW", 5], ["Speed", "rpm", 11000], ["Driver", "-", "steam turbine"], ["Load", None, "constant"]],
        [[number, *row] for number, row in enumerate(LABELS, 1)],
        [["Name", "Value", "Unit", "Remarks"], [*LABELS[0], "2 trains"], *LABELS[1:], ["Peak torque", None, "Nm"]],
        [[*LABELS[0], None, *LABELS[2]], [*LABELS[1], None, *LABELS[3]]],
    ],
    ids=range(6),
)
def test_a_data_sheet_of_label_value_and_unit(save, rows):
    assert duties(save(rows)) == [DUTY]


@both
def test_a_heading_on_a_data_sheet_says_whose_shaft_it_is(save):
    rows = [*LABELS, ["Driver"], ["Shaft", 130, "mm"], ["Driven"], ["Shaft", 140, "mm"]]
    assert duties(save(rows)) == [SHAFTS]


def test_a_data_sheet_with_several_cases_of_one_duty_is_refused():
    with pytest.raises(ShaftwiseError, match="columns such as Normal and Max"):
        opened(text([["", "Normal", "Max"], ["Power (kW)", 4000, 5000], ["Speed", 10000, 11000]]))


@both
def test_totals_and_notes_are_passed_over_with_a_notice(save):
    data = save([HEADER, ROW, ["Total", *ROW[1:]], [], ["Total", 10000], ["Note: all powers at site rating"]])
    assert duties(data) == [DUTY, DUTY]
    assert opened(data).notices == ["row 5: passed over as a total", "row 6: passed over as a note"]


def test_a_row_that_lacks_its_values_is_no_note():
    assert [row["status"] for row in results(text([HEADER, ["P-102"], ["P-103", "tbd", "tbd"]]))] == ["ERROR"] * 2


def test_a_hidden_row_is_answered_with_a_notice():
    data = xlsx([HEADER, ROW, ROW], edit=lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True))
    assert duties(data) == [DUTY, DUTY]
    assert opened(data).notices == ["row 3: hidden, and answered all the same"]


def test_the_first_of_two_references_counts():
    rows = [["RFQ", *HEADER], ["Q-1", *ROW], [None, *ROW]]
    assert [enquiry.reference for enquiry in opened(text(rows))] == ["Q-1", "A"]


@pytest.mark.parametrize("date", ["8-Jul", "1/1/2004", "01. Mai", "Jul-08", "2026-07-08"])
def test_a_fraction_that_became_a_date_is_named_so(date):
    (row,) = results(text([[*HEADER, "Driver shaft (in)"], [*ROW, date]]))
    assert f"F2, under 'Driver shaft (in)', holds the date '{date}'" in row["error"]


def test_columns_can_be_named_and_keep_the_unit_of_the_sheet():
    data = text([["Teho (MW)", "Nopeus", *HEADER[3:], "Mass (kg)"], [5, *ROW[2:], 900]])
    assert duties(data, columns={"Teho": "power_kw", "nopeus": "speed_rpm", "Mass (kg)": "ignore"}) == [DUTY]
    with pytest.raises(ShaftwiseError, match="no column 'Tehoo' for --column"):
        opened(data, columns={"Tehoo": "power_kw"})
    with pytest.raises(ShaftwiseError, match="powr_kw is not an input; did you mean power_kw"):
        opened(data, columns={"Teho": "powr_kw"})
