"""House catalogs and price lists are read like enquiry lists; what would be a doubt there is a refusal here."""

import pytest

from shaftwise import Configurator, KnowledgeError
from tests.samples import turbine
from tests.workbooks import text, xlsx

HEADER = ["part", "series", "Nominal torque (kNm)", "Max speed (rpm)"]
BIG, SMALL = ["Big 1", "RATO S", 63, 1350], ["Small 1", "RATO S", 12.5, 1350]
PRICES = ["part", "price", "currency"]


@pytest.fixture
def catalog(house):
    def load(data, sheets=()):
        name = "a.xlsx" if data.startswith(b"PK") else "a.csv"
        tables = ", ".join(f"{{file: {name}, sheet: {sheet}}}" for sheet in sheets) or name
        manifest = f"format: 1\nvendor: Own\ntitle: Sheets\nfamily: elastic\ntables: [{tables}]\n"
        own = Configurator(house(files={"catalogs/own/manifest.yaml": manifest, f"catalogs/own/{name}": data}))
        parts = own.list_parts("elastic").parts
        return [
            [p.name, p.texts["series"], p.numbers["nominal_torque_nm"] / 1000, p.numbers["max_speed_rpm"]]
            for p in parts
        ]

    return load


def second_sheet(rows):
    def add(sheet):
        sheet.parent.active = other = sheet.parent.create_sheet("2027")
        for row in rows:
            other.append(row)

    return add


@pytest.mark.parametrize(
    "data",
    [
        xlsx([HEADER, BIG, ["Small 1", None, 12500]], merges=["B2:B3", "D2:D3"], formats={"C3": '0" Nm"'}),
        text([["part", "series", "Nominal torque", "Max speed"], [None, None, "kNm", "1/min"], BIG, SMALL]),
        text(
            [HEADER, BIG, ["Light sizes"], [*HEADER[:2], "Nominal torque (Nm)", HEADER[3]], [*SMALL[:2], 12500, 1350]]
        ),
        xlsx(list(zip(HEADER, BIG, SMALL, strict=True))),
    ],
    ids=range(4),
)
def test_a_catalog_may_be_laid_out_like_any_sheet(catalog, data):
    assert sorted(catalog(data)) == [BIG, SMALL]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (text([HEADER, BIG, SMALL, ["Total", None, 75.5, 2700]]), "a.csv:4: 'Total' is a total, not a part"),
        (text([HEADER, BIG, ["Summe:", "RATO S", 63, 1350]]), "a.csv:3: 'Summe:' is a total"),
        (text([HEADER, BIG, ["All torques in lb-ft"]]), "in A3 cannot be applied"),
        (text([[*HEADER, "Huippu Nm"], [*BIG, 90]]), "column 5, 'Huippu Nm', is not known"),
        (xlsx([HEADER, [*BIG[:3], "=1000+350"]]), "a.xlsx:2: max_speed_rpm: holds a formula"),
        (xlsx([HEADER, BIG], edit=second_sheet([HEADER, SMALL])), "the sheets 'Sheet' and '2027' each hold a table"),
    ],
    ids=range(6),
)
def test_a_catalog_that_could_be_misread_is_refused(catalog, data, words):
    with pytest.raises(KnowledgeError) as caught:
        catalog(data)
    assert words in str(caught.value)


def test_a_manifest_may_name_the_sheets_of_a_workbook(catalog):
    data = xlsx([HEADER, BIG], edit=second_sheet([HEADER, SMALL]))
    assert catalog(data, ["2027"]) == [SMALL]
    assert sorted(catalog(data, ["Sheet", "2027"])) == [BIG, SMALL]
    with pytest.raises(KnowledgeError, match="has no sheet '2028'; its sheets are Sheet, 2027"):
        catalog(data, ["2028"])


def price(house, data):
    own = Configurator(house(files={"prices.xlsx" if data.startswith(b"PK") else "prices.csv": data}))
    return own.recommend(turbine()).recommendations[0].price.amount


@pytest.mark.parametrize(
    ("typed", "currency"),
    [("$12,450", "USD"), ("12,450", "GBP"), ("12.450 €", "EUR"), ("EUR 12.450,-", "EUR"), ("US$ 12,450.00", "USD")],
)
def test_the_currency_settles_a_price(house, typed, currency):
    assert price(house, text([PRICES, ["HGD8-840", typed, currency]])) == 12450


def test_a_price_in_a_currency_format(house):
    assert price(house, xlsx([PRICES, ["HGD8-840", 12450, "EUR"]], formats={"B2": "#,##0.00 [$€-407]"})) == 12450


def test_a_price_list_with_two_sheets_is_refused(house):
    data = xlsx([PRICES, ["HGD8-840", 1, "EUR"]], edit=second_sheet([PRICES, ["HGD8-840", 2, "EUR"]]))
    with pytest.raises(KnowledgeError, match="'Sheet' and '2027' each hold a table"):
        price(house, data)
