"""Seeded duties, written in many layouts and spellings, get the clean request's answer or no OK at all."""

import random

import pytest
from openpyxl.utils import get_column_letter

from benchmarks.duties import requests
from shaftwise._models.quantities import split_unit
from shaftwise._reports.results import result_cells
from tests.workbooks import results, service, text, xlsx

FAMILIES = ("turbo_disc", "servo_disc", "cardan", "shrink_disc")
OTHER_UNITS = {"kW": {"MW": 1000, "W": 0.001}, "N·m": {"kNm": 1000, "Nm": 1}, "mm": {"cm": 10, "m": 1000}}


class Writer:
    """One person's habits. A careless one also does what cannot be read for certain."""

    def __init__(self, dice, careless):
        self.dice, self.careless = dice, careless
        self.workbook = dice.random() < 0.6
        self.comma = not self.workbook and dice.random() < 0.4

    def number(self, value):
        value = float(f"{value:.12g}")
        if self.workbook:
            return value
        typed = f"{value:,.12g}" if self.careless and self.dice.random() < 0.3 else f"{value:.12f}"
        comma = self.comma != (self.careless and self.dice.random() < 0.05)
        return typed.translate(str.maketrans(".,", ",.")) if comma else typed

    def column(self, name, values):
        """Its name, its entry in a row of units, its cells and their number format."""
        stem, unit = split_unit(name)
        label = self.dice.choice([str, str.upper, str.capitalize])(stem.replace("_", " "))
        if self.careless and self.dice.random() < 0.1 and unit:
            label = "Suure"
        if not unit:
            return label, None, [self.plain(value) for value in values], None
        unit, factor = self.dice.choice([(unit, 1), *OTHER_UNITS.get(unit, {}).items()])
        cells = [None if value is None else self.number(value / factor) for value in values]
        match self.dice.choice(["header", "row", "cell", "format" if self.workbook else "row"]):
            case "header":
                return f"{label} [{unit}]", None, cells, None
            case "row":
                return label, unit, cells, None
            case "format":
                return label, None, cells, f'0.0" {unit}"'
        return (
            label,
            None,
            [None if v is None else f"{v / factor:.12f} {unit}".replace(".", ".,"[self.comma]) for v in values],
            None,
        )

    def plain(self, value):
        if isinstance(value, bool):
            return self.dice.choice([["no", "FALSE"], ["yes", "x"]][value])
        if isinstance(value, str):
            return self.dice.choice([value, value.replace("_", " ").title()])
        return None if value is None else self.number(value)

    def table(self, duties):
        names = list(dict.fromkeys(name for duty in duties for name in duty))
        self.dice.shuffle(names)
        columns = [("Customer", None, ["3M"] * len(duties), None)]
        columns += [self.column(name, [duty.get(name) for duty in duties]) for name in names]
        head = [[(column[0], None) for column in columns]]
        head += [[(column[1], None) for column in columns]] * any(column[1] for column in columns)
        return head + [[(column[2][n], column[3]) for column in columns] for n in range(len(duties))]

    def sheet(self, duties):
        layout = self.dice.choice(["plain", "stacked", "turned", "merged"])
        rows = self.table(duties)
        if layout == "stacked":
            rows = [*self.table(duties[:2]), [], [("Further drives", None)], *self.table(duties[2:])]
        if layout == "turned":
            rows = [list(row) for row in zip(*rows, strict=True)]
        elif self.dice.random() < 0.3:
            rows += [[], [("Total", None), (99, None)], [("Note: subject to change", None)]]
        rows = [[("Enquiry list", None)], []] * self.dice.randrange(2) + rows
        cells = {(r, c): cell for r, row in enumerate(rows, 1) for c, cell in enumerate(row, 1) if cell[0] is not None}
        values = [[value for value, _ in row] for row in rows]
        if not self.workbook:
            return text(values, ";" if self.comma else self.dice.choice(",\t"))
        twins = {
            c: r for (r, c), cell in cells.items() if layout == "merged" and c > 1 and cells.get((r + 1, c)) == cell
        }
        merges = [f"{get_column_letter(c)}{r}:{get_column_letter(c)}{r + 1}" for c, r in twins.items()]
        return xlsx(values, merges, {f"{get_column_letter(c)}{r}": code for (r, c), (_, code) in cells.items() if code})


def verdict(cells):
    return [cells[name] for name in ("status", "part", "order_code", "utilisation", "unchecked")]


def check(seed, careless):
    family = FAMILIES[seed % len(FAMILIES)]
    duties = [
        {name: value for name, value in request[family].items() if not isinstance(value, list | dict)}
        for request in requests(4, seed, (family,))
    ]
    found = results(Writer(random.Random(seed), careless).sheet(duties), family)
    assert len(found) == len(duties), seed
    for duty, cells in zip(duties, found, strict=True):
        if careless and cells["status"] == "ERROR":
            assert family in cells["error"], seed
        elif not (careless and "was not understood" in cells["warnings"] and cells["status"] != "OK"):
            assert verdict(cells) == verdict(result_cells(service().recommend({family: duty}))), (
                seed,
                cells["warnings"],
            )


@pytest.mark.parametrize("careless", [False, True])
def test_the_layout_does_not_change_the_answer(careless):
    for seed in range(28):
        check(seed, careless)
