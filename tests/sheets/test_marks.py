"""A value that is struck through, or that a comment corrects, is never read silently."""

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from shaftwise import Configurator, KnowledgeError
from tests.workbooks import HEADER, ROW, duties, marked, results, xlsx

LIST = [[*HEADER, "Driver shaft (mm)", "Customer"], [*ROW, 90, "Acme"], [*ROW, 90, "Acme"]]
CATALOG = [["part", "series", "Nominal torque (kNm)", "Max speed (rpm)"], ["Big 1", "RATO S", 63, 1350]]


@pytest.mark.parametrize(
    ("marks", "words"),
    [
        ({"struck": "F2"}, "F2 is struck through"),
        ({"struck": "E2"}, "E2 is struck through"),
        ({"B2": "Buyer:\nnow 7500"}, "B2 has the comment 'Buyer: now 7500'"),
        ({"F2": "inches"}, "F2 has the comment 'inches'"),
        ({"G2": "stub end is 130 mm"}, "G2 has the comment"),
    ],
)
def test_a_mark_puts_its_own_row_under_review(marks, words):
    first, second = results(xlsx(LIST, edit=marked(**marks)))
    assert (first["status"], second["status"]) == ("REVIEW", "OK")
    assert words in first["warnings"]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (xlsx(LIST, edit=marked(B1="all in MW")), "The note in B1"),
        (xlsx(LIST, ["F2:F3"], edit=marked(struck="F2")), "is struck through"),
        (xlsx([[*HEADER, "Driver shaft (mm)"], ROW], edit=marked(F2="130?")), "F2 has the comment"),
        (xlsx(list(zip(HEADER, ROW, strict=True)), edit=marked(struck="B2")), "B2 is struck through"),
        (xlsx([HEADER, ["A", CellRichText(TextBlock(InlineFont(strike=True), "1"), "500"), *ROW[2:]]]), "B2 is struck"),
    ],
    ids=["header", "merged", "empty cell", "data sheet", "part of a text"],
)
def test_a_mark_is_noticed_wherever_it_stands(data, words):
    assert {(row["status"], words in row["warnings"]) for row in results(data)} == {("REVIEW", True)}


def test_marks_that_give_no_value_pass():
    edit = marked(struck="G2", B2="user01:\nconfirmed on 12.03.2026, see page 4", G3="Order 4711", B1="From sales")
    assert duties(xlsx(LIST, edit=edit)) == duties(xlsx(LIST))


def parts(house, data, table="a.xlsx"):
    manifest = f"format: 1\nvendor: Own\ntitle: Sheets\nfamily: elastic\ntables: [{table}]\n"
    own = Configurator(house(files={"catalogs/own/manifest.yaml": manifest, "catalogs/own/a.xlsx": data}))
    return [part.name for part in own.list_parts("elastic").parts]


@pytest.mark.parametrize(
    ("marks", "words"),
    [
        ({"struck": "A2"}, "a.xlsx:2: the cell A2 is struck through"),
        ({"C2": "derated to 50"}, "a.xlsx:2: the cell C2 has the comment"),
        ({"C1": "really lb-ft"}, "in C1 cannot be applied"),
    ],
)
def test_a_catalog_with_such_a_mark_is_refused(house, marks, words):
    with pytest.raises(KnowledgeError, match=words):
        parts(house, xlsx(CATALOG, edit=marked(**marks)))
