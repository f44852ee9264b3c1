"""A user's own price list. Shaftwise ships none."""

from collections.abc import Mapping
from typing import NamedTuple

from shaftwise._errors import KnowledgeError, did_you_mean
from shaftwise._knowledge.folder import Folder
from shaftwise._knowledge.rows import read_sheet
from shaftwise._models.inputs import Input
from shaftwise._models.quantities import compact

_COLUMNS = {name: Input(name, "number" if name == "price" else "text") for name in ("part", "price", "currency")}
_COLUMNS["lead_time"] = Input("lead_time", "text")


class Price(NamedTuple):
    amount: float
    currency: str
    lead_time: str


def read_prices(folder: Folder, parts: Mapping[str, str]) -> dict[str, Price]:
    """Prices by compact part name. `parts` maps each compact name to the printed one."""
    prices: dict[str, Price] = {}
    problems: list[str] = []
    for path in folder.price_lists():
        sheet = read_sheet(folder.name_of(path), folder.files[path], _COLUMNS, ["part", "price", "currency"])
        for line, cells in sheet.records(problems):
            name, key = cells["part"], compact(cells["part"])
            if key not in parts:
                problems.append(f"{sheet.name}:{line}: {name} is in no catalog{did_you_mean(name, parts.values())}")
            elif key in prices:
                problems.append(f"{sheet.name}:{line}: {name} has a price already")
            prices[key] = Price(cells["price"], cells["currency"].upper(), cells.get("lead_time", ""))
    if problems:
        raise KnowledgeError(problems)
    return prices
