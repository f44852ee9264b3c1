"""The one duty of a data sheet, for `select` and `verify`."""

from argparse import Namespace
from io import BytesIO
from pathlib import Path

from shaftwise import _limits
from shaftwise._cli.console import complain
from shaftwise._cli.sheet_flags import hints_of
from shaftwise._formats.enquiries import EnquirySheet
from shaftwise._formats.requests import Reading
from shaftwise._formats.text import FileError, read_bytes
from shaftwise._models.inputs import Duties


def read_data_sheet(arguments: Namespace, duties: Duties) -> Reading:
    name, data = arguments.source, read_bytes(Path(arguments.source), _limits.TABLE_BYTES)
    sheet = EnquirySheet(name, lambda: BytesIO(data), duties, hints_of(arguments, duties))
    if sheet.count != 1:
        raise FileError(name, f"holds {sheet.count} duties; this command takes one, and `shaftwise batch` a list")
    for notice in sheet.notices:
        complain(f"{name}: {notice}")
    return next(iter(sheet)).reading
