"""python -m tools.convert VENDOR CATALOGUE.txt"""

import argparse
import csv
from pathlib import Path

from tools.convert import apex, gtd, tas, trumy

VENDORS = {"trumy": trumy.tables, "gtd": gtd.tables, "tas": tas.tables, "apex": apex.tables}


def main() -> None:
    parser = argparse.ArgumentParser(description="Write a vendor's tables in catalogs/ from its catalogue's text.")
    parser.add_argument("vendor", choices=VENDORS)
    parser.add_argument("catalogue", type=Path)
    arguments = parser.parse_args()
    lines = arguments.catalogue.read_text(encoding="utf-8", errors="replace").split("\n")
    for name, rows in VENDORS[arguments.vendor](lines).items():
        path = Path(__file__).parents[2] / "catalogs" / arguments.vendor / f"{name}.csv"
        decimal_commas = any("," in cell for row in rows for cell in row.values())
        header = list(dict.fromkeys(column for row in rows for column in row))
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, header, delimiter=";" if decimal_commas else ",", lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)
        print(f"{path.name}: {len(rows)} rows")


main()
