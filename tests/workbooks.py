"""Builds sheets for tests, and answers them in process."""

import csv
import io
import zipfile
from functools import cache

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Font

from shaftwise import Configurator
from shaftwise._formats.enquiries import Hints, open_enquiries
from shaftwise._knowledge.base import Knowledge
from shaftwise._reports.lists import Output, answer_list

HEADER = ["Reference", "Power (kW)", "Speed (rpm)", "Driver", "Load"]
ROW = ["A", 5000, 11000, "steam turbine", "constant"]
DUTY = {"power_kw": 5000, "speed_rpm": 11000, "driver": "steam_turbine", "load": "constant"}


@cache
def knowledge():
    return Knowledge.load()


@cache
def service():
    return Configurator(knowledge())


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def xlsx(rows, merges=(), formats=None, edit=None):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merges:
        book.active.merge_cells(cells)
    for address, code in (formats or {}).items():
        book.active[address].number_format = code
    if edit:
        edit(book.active)
    return saved(book)


def marked(struck=None, **comments):
    """An `edit` that strikes one cell through, and comments on others by their addresses."""

    def edit(sheet):
        if struck:
            sheet[struck].font = Font(strike=True)
        for address, said in comments.items():
            sheet[address].comment = Comment(said, "")

    return edit


def text(rows, delimiter=","):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows(rows)
    return file.getvalue().encode()


def rewritten(data, *pairs):
    """A workbook with texts replaced in its XML, for what openpyxl cannot write."""
    source, file = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
    members = {name: source.read(name) for name in source.namelist()}
    for old, new in pairs:
        assert any(old in content for content in members.values()), old
        members = {name: content.replace(old, new) for name, content in members.items()}
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()


def opened(data, family="turbo_disc", **hints):
    return open_enquiries("list", lambda: io.BytesIO(data), knowledge().duties, Hints(family, **hints))


def duties(data, family="turbo_disc", **hints):
    """What each row was read as, provided that all were read without a doubt."""
    readings = [enquiry.reading for enquiry in opened(data, family, **hints)]
    assert [(r.violations, r.fields.get("doubts")) for r in readings] == [([], None)] * len(readings)
    return [reading.fields[family] for reading in readings]


def results(data, family="turbo_disc", **hints):
    return [outcome.cells for _, outcome in answer_list(opened(data, family, **hints), service())]


def answered(data, suffix=".xlsx", family="turbo_disc", **hints):
    file = io.BytesIO()
    list(answer_list(opened(data, family, **hints), service(), Output(file, suffix)))
    return file.getvalue()
