from collections import Counter

import pytest

from shaftwise import Configurator, InvalidRequestError, KnowledgeError
from shaftwise._knowledge.base import Knowledge
from tests.samples import MILL, parts_of, turbine

MANIFEST = "format: 1\nvendor: Own\ntitle: Sheets\nfamily: {family}\ntables: [{table}]\n"
TABLE = (
    "part,series,nominal_torque (kNm),max_speed_rpm\nBig,RATO S,63.5,1350\nSmall,RATO S,12.5,2000\nTiny,RATO S,2,3000\n"
)
ENGINE = {"elastic": {"torque_nm": 10000, "speed_rpm": 750, "mounting": "gearbox_or_electric"}}
PRICES = "Part;Price;Currency;Lead time\nHGD8-840;4.200,50 €;eur;6 weeks\ntdh 8-840;3100;EUR;\nHGD6-420;10;EUR;\n"


def catalog(house, table=TABLE, family="elastic", entry="a.csv", more="", **files):
    manifest = MANIFEST.format(family=family, table=entry) + more
    extra = {f"catalogs/own/{name}.csv": content for name, content in files.items()}
    return house(files={"catalogs/own/manifest.yaml": manifest, "catalogs/own/a.csv": table} | extra)


def test_the_built_in_catalogs_are_complete():
    rows = {
        family.name: Counter(row.printed.get("series") or row.printed.get("hub", "") for row in family.rows)
        for family in Knowledge.load().families()
    }
    assert rows == {
        "turbo_disc": dict.fromkeys(("HGD", "HBD", "TDH", "GD", "TGD", "TDS", "TDR"), 39) | {"TDX": 29},
        "servo_disc": {"B": 7, "C": 3, "H": 8},
        "cardan": {"GTDL": 56, "GTDH": 55},
        "shrink_disc": {"3073": 90, "3051": 60, "3071": 126, "3081": 55, "3091": 76, "3093": 36, "52": 12},
        "elastic": {},
        "jaw": {"": 20},
    }


def test_printed_units_become_the_contracts(configurator):
    assert configurator.get_part("HGD6-420").numbers["torsional_stiffness_nm_rad"] == 196000
    light = configurator.get_part("GTDL130S").numbers
    assert (light["fatigue_torque_nm"], light["bearing_torque_nm"]) == (2000, 2767)


@pytest.mark.parametrize(
    "table",
    [
        TABLE,
        TABLE.encode("utf-16"),
        TABLE.replace("\n", ",Remarks\n"),
        TABLE.replace("\n", "\r\n").encode("utf-8-sig"),
        ("Größen 2026\n\n" + TABLE.replace(",", ";").replace(".", ",") + ";;;\n").encode("cp1252"),
        TABLE.replace(
            "part,series,nominal_torque (kNm),max_speed_rpm", "Name,SERIES,Nominal Torque [kN·m],Max. speed (rpm)"
        ),
    ],
)
def test_an_own_catalog_is_ranked_by_nominal_torque_however_it_was_saved(house, table):
    answer = Configurator(catalog(house, table)).recommend(ENGINE)
    assert [(part.part, part.checks[0].capacity) for part in answer.recommendations] == [
        ("Small", 12500),
        ("Big", 63500),
    ]
    assert (answer.recommendations[0].vendor, answer.rejected[0].part) == ("Own", "Tiny")


def test_a_new_vendor_joins_a_family_after_the_preferred_series(house):
    table = "part,series,continuous_torque_nm,max_speed_rpm,outer_diameter_mm\nX1,X,9000,40000,100\n"
    own = Configurator(catalog(house, table, "turbo_disc"))
    assert parts_of(own.recommend(turbine() | {"limit": 10}))[-1] == "X1"
    answer = own.recommend(turbine(speed_rpm=35000, driver_shaft_mm=50))
    assert parts_of(answer) == ["X1"]
    assert ["part.max_bore_mm"] in [list(entry.missing) for entry in answer.unchecked]


def test_a_column_can_be_added_to_built_in_parts(house):
    table = "part,speed_angle_limit_rpm_deg,stock\nGTDH315S,700,no\nGTDH350S,900,yes\n"
    folder = catalog(house, table, "cardan", "{file: a.csv, holds: columns}", "columns: {stock: {kind: flag}}\n")
    house("- {id: stocked, title: In stock, when: part.stock, note: In stock.}", "cardan")
    first = Configurator(folder).recommend({"cardan": MILL | {"version": "standard"}}).recommendations[0]
    assert first.part == "GTDH350S"
    assert "speed_angle" in [check.rule for check in first.checks]
    assert "In stock." in [finding.text for finding in first.findings]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"table": TABLE.replace("12.5", "twelve")}, "a.csv:3: nominal_torque_nm: 'twelve' is not a number"),
        ({"table": TABLE.replace("12.5", "-3")}, "a.csv:3: nominal_torque_nm: -3 is negative"),
        ({"table": TABLE.replace("12.5", "")}, "a.csv:3: nominal_torque_nm is empty"),
        ({"table": TABLE.replace("12.5", "12,5")}, "a.csv:3: has more cells than the header"),
        (
            {"table": TABLE.replace("63.5", "63").replace("12.5", "1.250")},
            "a.csv:3: nominal_torque_nm: '1.250' is ambiguous",
        ),
        (
            {"table": TABLE.replace("12.5", '"12,5"'), "more": 'decimal_mark: "."'},
            "does not fit the file's decimal mark",
        ),
        ({"table": TABLE.replace(" (kNm)", "")}, "has no unit"),
        ({"table": TABLE.replace("series", "seires")}, "'seires', is not known; did you mean series?"),
        ({"table": TABLE.replace("Tiny", "small")}, "a.csv:4: the name small is already used"),
        ({"table": TABLE.replace("Tiny", "HGD6-420")}, "is used in turbo_disc and in elastic"),
        ({"family": "elastik"}, "manifest.yaml:4: elastik is not a family; did you mean elastic?"),
        (
            {"errata": "part,column,printed,used,reason\nBig,max_speed_rpm,1350,1400,x"},
            "errata.csv:2: a correction may lower",
        ),
        ({"errata": "part,column,printed,used,reason\nBig,max_speed_rpm,1300,1200,x"}, "does not have 1300"),
        ({"errata": "part,column,printed,used,reason\nHGD,max_speed_rpm,1300,1200,x"}, "no catalog has a cell"),
    ],
)
def test_a_bad_catalog_is_refused_with_its_row(house, changes, words):
    with pytest.raises(KnowledgeError) as caught:
        Configurator(catalog(house, **changes))
    assert words in str(caught.value)


def test_prices_show_and_can_rank_the_parts_that_pass(house):
    priced = Configurator(house(files={"prices.csv": PRICES}))
    first = priced.recommend(turbine()).recommendations[0]
    assert (first.part, first.price.amount, first.price.currency, first.price.lead_time) == (
        "HGD8-840",
        4200.5,
        "EUR",
        "6 weeks",
    )
    answer = priced.recommend(turbine() | {"rank_by": "price"})
    assert parts_of(answer)[:3] == ["TDH8-840", "HGD8-840", "GD8-840"]
    assert not answer.recommendations[2].HasField("price")


def test_ranking_by_price_needs_comparable_prices(house, configurator):
    with pytest.raises(InvalidRequestError, match="no prices"):
        configurator.recommend(turbine() | {"rank_by": "price"})
    with pytest.raises(InvalidRequestError, match="EUR and USD cannot be compared"):
        Configurator(house(files={"prices.csv": PRICES.replace("eur", "USD")})).recommend(
            turbine() | {"rank_by": "price"}
        )
    with pytest.raises(KnowledgeError, match=r"prices.csv:2: HGD8-8400x is in no catalog"):
        Configurator(house(files={"prices.csv": PRICES.replace("HGD8-840", "HGD8-8400x")}))
