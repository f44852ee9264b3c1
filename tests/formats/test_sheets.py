import io
import random
import zipfile

import pytest
from openpyxl import Workbook

from shaftwise import ShaftwiseError
from shaftwise._formats.enquiries import EnquirySheet, Hints
from shaftwise._knowledge.base import Knowledge

CLEAN = """reference,family,power_kw,speed_rpm,driver,load,api671
Größe,turbo_disc,5000.5,11000,steam_turbine,constant,true
"""
EXPECTED = {
    "reference": "Größe",
    "turbo_disc": {
        "power_kw": 5000.5,
        "speed_rpm": 11000,
        "driver": "steam_turbine",
        "load": "constant",
        "api671": True,
    },
}


def readings(content, **options):
    data = content if isinstance(content, bytes) else content.encode()
    return [
        row.reading
        for row in EnquirySheet("list", lambda: io.BytesIO(data), Knowledge.load().duties, Hints(**options))
        if row.reading
    ]


def workbook(rows):
    book, saved = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(saved)
    return saved.getvalue()


ROWS = [line.split(",") for line in CLEAN.splitlines()]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace(",", ";").replace("5000.5", "5.000,5").replace("11000", "11.000").encode("cp1252"),
        "sep=;\r\n" + CLEAN.replace(",", ";").replace("\n", "\r\n"),
        "Enquiries, March\n\n" + CLEAN.replace("\n", "\n,,,\n"),
        "Ref,FAMILY,Power (kW),Speed [U/min],Driver,Load,API 671\n"
        'Größe,Turbo Disc,"5,000.5",11000,Steam Turbine,CONSTANT,x',
        workbook(
            [["Enquiries"], [], ROWS[0], ["Größe", "turbo_disc", 5000.5, 11000, "Steam turbine", "constant", True]]
        ),
    ],
    ids=range(8),
)
def test_sheets_as_they_are_really_saved(content):
    (reading,) = readings(content)
    reading.fields.pop("conversions", None)
    assert (reading.fields, reading.violations) == (EXPECTED, [])


def test_an_unsettled_mark_is_refused_until_it_is_stated():
    sheet = "family;power_kw\nturbo_disc;1.480\n"
    assert "ambiguous" in readings(sheet)[0].violations[0].description
    assert readings(sheet, decimal_mark=",")[0].fields["turbo_disc"]["power_kw"] == 1480


def test_numbered_and_dotted_columns_build_lists_and_records():
    header = "Duty cycle 1 share (%),Duty cycle 1 torque (kNm),duty_cycle.2.share_percent,geometry.driver_axis.x\n"
    duty = readings(header + "40,2,60,1\n", family="cardan")[0].fields["cardan"]
    assert duty == {
        "duty_cycle": [{"share_percent": 40, "torque_nm": 2000}, {"share_percent": 60}],
        "geometry": {"driver_axis": {"x": 1}},
    }


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("family,power_kw,Power (hp)\nturbo_disc,1,2", "another column gives too"),
        ("family,power_kw\nturbo_disc,12,5", "more cells than the header"),
        ("family;torque_nm;Power (hp)\nturbo_disc;11.000;12.5", "ambiguous"),
        ("family,power_kw\nturbo,12", "did you mean turbo_disc?"),
        ("family,stroke_mm\nturbo_disc,5\ncardan,5", "is not an input of turbo_disc"),
        (workbook([["family", "peak_torque_nm"], ["turbo_disc", "=2*3"]]), "saved without its result"),
    ],
    ids=range(6),
)
def test_a_row_that_could_be_misread_is_refused(content, words):
    assert words in readings(content)[0].violations[0].description


def test_a_workbook_that_unpacks_too_large_is_refused():
    packed = io.BytesIO(workbook(ROWS))
    with (
        zipfile.ZipFile(packed, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("pad", "w") as pad,
    ):
        for _ in range(257):
            pad.write(bytes(1 << 20))
    with pytest.raises(ShaftwiseError, match="unpacks to more than the limit"):
        readings(packed.getvalue())


@pytest.mark.parametrize("sample", [CLEAN.encode() * 3, workbook(ROWS)], ids=["csv", "xlsx"])
def test_a_damaged_file_is_read_or_refused_by_name(sample):
    dice, outcomes = random.Random(1), set()
    for _ in range(150):
        data = bytearray(sample)
        for _ in range(dice.choice([1, 3, 20])):
            start = dice.randrange(len(data))
            data[start : start + dice.choice([0, 1, 9])] = dice.choice(
                [b'"', b"\0", b"\n", b";", b"\xff", b"\x81", b"\r"]
            )
        try:
            outcomes.add(type(readings(bytes(data))))
        except ShaftwiseError as error:
            assert str(error).startswith("list")
            outcomes.add(ShaftwiseError)
    assert ShaftwiseError in outcomes


def test_a_workbook_that_claims_a_billion_rows_is_refused():
    source, forged = zipfile.ZipFile(io.BytesIO(workbook(ROWS))), io.BytesIO()
    with zipfile.ZipFile(forged, "w") as archive:
        for name in source.namelist():
            archive.writestr(name, source.read(name).replace(b'<row r="2"', b'<row r="1000000000"'))
    with pytest.raises(ShaftwiseError, match="more than the limit of 1048576 rows"):
        readings(forged.getvalue())
