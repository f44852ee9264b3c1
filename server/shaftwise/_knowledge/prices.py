"""A user's own price list. Shaftwise ships none."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from shaftwise._errors import KnowledgeError, did_you_mean
from shaftwise._formats.grids.cells import Shown
from shaftwise._knowledge.folder import Folder
from shaftwise._knowledge.rows import Entry, read_sheet
from shaftwise._models.inputs import Input
from shaftwise._models.quantities import compact

_COLUMNS = {name: Input(name, "number" if name == "price" else "text") for name in ("part", "price", "currency")}
_COLUMNS["lead_time"] = Input("lead_time", "text")

_SIGNS = re.compile(r"[A-Z]{0,2}[$€£¥₹]|(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])|[.,]-+\s*(?=\D*$)")
# No price in these has three decimals, and they are written with this mark between the thousands.
_THOUSANDS = {",": {*"$£¥₹", "USD", "GBP", "JPY", "CNY", "INR", "AUD", "CAD", "NZD", "SGD", "HKD"}, ".": {"€", "EUR"}}


class Price(NamedTuple):
    amount: float
    currency: str
    lead_time: str


def _money(cells: dict[str, Entry]) -> None:
    """Takes the currency off a price, and lets it settle what a comma or a point means."""
    price = cells["price"].value
    if isinstance(price, Shown) and not _SIGNS.sub("", price.unit).strip() and price.number == price.stored:
        price = price.stored
    elif type(price) is str:
        signs = {*_SIGNS.findall(price)} or {str(cells["currency"].value).strip().upper()}
        price = _SIGNS.sub("", price).strip()
        grouped = re.fullmatch(r"[1-9]\d{0,2}([.,])\d{3}", price)
        if grouped and signs & _THOUSANDS[grouped[1]]:
            price = price.replace(grouped[1], "")
    cells["price"] = cells["price"]._replace(value=price)


def read_prices(folder: Folder, parts: Mapping[str, str]) -> dict[str, Price]:
    """Prices by compact part name. `parts` maps each compact name to the printed one."""
    prices: dict[str, Price] = {}
    problems: list[str] = []
    for path in folder.price_lists():
        sheet = read_sheet(
            folder.name_of(path), folder.files[path], _COLUMNS, ["part", "price", "currency"], tidy=_money
        )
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
