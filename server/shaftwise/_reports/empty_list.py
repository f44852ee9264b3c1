"""An empty enquiry list to fill in."""

import csv
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from shaftwise._files import replacing
from shaftwise._models.inputs import Input
from shaftwise._reports.workbooks import csv_rows

_TEMPLATE_ITEMS = 3


def _template_columns(inputs: Mapping[str, Input], prefix: str = "") -> Iterator[tuple[str, Input]]:
    for name, described in inputs.items():
        if described.kind == "list":
            for number in range(1, _TEMPLATE_ITEMS + 1):
                yield from _template_columns(described.fields, f"{prefix}{name}.{number}.")
        elif described.kind == "record":
            yield from _template_columns(described.fields, f"{prefix}{name}.")
        else:
            yield prefix + name, described


def write_template(family: str, inputs: Mapping[str, Input], path: Path | None) -> None:
    general = {
        "reference": Input("reference", "text", "Your own."),
        "family": Input("family", "choice", choices=(family,)),
    }
    columns = dict(_template_columns(general | dict(inputs)))
    if path is None:
        csv.writer(sys.stdout, lineterminator="\n").writerow(columns)
        return
    with replacing(path) as draft, draft.open("wb") as file:
        if path.suffix.lower() == ".xlsx":
            _template_workbook(family, columns).save(file)
        else:
            with csv_rows(file) as append:
                append(list(columns))


def _template_workbook(family: str, columns: dict[str, Input]) -> Any:
    from openpyxl import Workbook
    from openpyxl.comments import Comment
    from openpyxl.styles import Font
    from openpyxl.worksheet.datavalidation import DataValidation

    workbook = Workbook()
    sheet: Any = workbook.active
    sheet.title, sheet.freeze_panes = family, "C2"
    for column, (name, described) in enumerate(columns.items(), 1):
        choices = ("yes", "no") if described.kind == "flag" else described.choices
        cell = sheet.cell(1, column, name)
        cell.font = Font(bold=True)
        about = [described.description, "Required." * (described.required and "." not in name), ", ".join(choices)]
        cell.comment = Comment(" ".join(filter(None, about)), "Shaftwise", height=140, width=320)
        sheet.column_dimensions[cell.column_letter].width = max(len(name) + 3, 14)
        if choices and len(",".join(choices)) < 255:  # Excel's limit for a list in a formula
            letter = cell.column_letter
            sheet.add_data_validation(DataValidation("list", f'"{",".join(choices)}"', sqref=f"{letter}2:{letter}2000"))
    return workbook
