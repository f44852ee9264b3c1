"""An enquiry list as a sales engineer keeps it: a sheet with a duty in each row or column, or JSON Lines."""

import io
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import chain
from typing import Any, NamedTuple

from shaftwise import _limits
from shaftwise._errors import ShaftwiseError, Violation, did_you_mean, quoted
from shaftwise._formats.captions import Header, is_numeric, split_caption, unit_in
from shaftwise._formats.documents import parse_json
from shaftwise._formats.duty_rows import GENERAL, Doubt, DutyRows, doubt, family_named
from shaftwise._formats.grids.cells import Line, Opener, letters
from shaftwise._formats.headers import Meaning, key_of, meaning_of
from shaftwise._formats.marks import comments_as_notes
from shaftwise._formats.notation import Evidence, Notation
from shaftwise._formats.numbers import is_blank
from shaftwise._formats.remarks import note_matters, text_of, total_in
from shaftwise._formats.requests import Reading, read_request
from shaftwise._formats.tables import Row, open_table
from shaftwise._formats.text import FileError, detect_encoding
from shaftwise._formats.trains import DRIVE, WithDrive, with_drive_grouped
from shaftwise._models.inputs import Duties
from shaftwise._models.quantities import split_unit
from shaftwise._models.request import OPTIONS
from shaftwise._models.train import TRAIN

IGNORE = "ignore"

_MOST_NAMED = 10


class Hints(NamedTuple):
    """What the user says about a list, beyond what the file does."""

    family: str | None = None
    encoding: str | None = None
    decimal_mark: str | None = None
    sheet: str | None = None
    columns: Mapping[str, str] = {}
    """By header: the input that a column gives, or IGNORE."""
    values: Mapping[str, Any] = {}
    """By input, as in a request file: its value in the rows that leave it empty."""


class Enquiry(NamedTuple):
    line: int
    """Its row; for one duty a column, that column, from 1."""
    reading: Reading
    header: Header | None = None

    @property
    def place(self) -> str:
        return letters(self.line - 1) if self.header and self.header.places else str(self.line)

    @property
    def reference(self) -> str:
        return str(self.reading.fields.get("reference", ""))


def open_enquiries(name: str, open_file: Opener, duties: Duties, hints: Hints) -> "JsonLines | EnquirySheet":
    with open_file() as file:
        head = file.read(200).translate(None, b"\0\xef\xbb\xbf\xff\xfe").lstrip()
    is_json = name.lower().endswith((".jsonl", ".ndjson", ".json")) or head.startswith(b"{")
    return (JsonLines if is_json else EnquirySheet)(name, open_file, duties, hints)


class JsonLines:
    """One request a line; or, given a family, one duty of it."""

    def __init__(self, name: str, open_file: Opener, duties: Duties, hints: Hints) -> None:
        if hints.columns or hints.values:
            raise FileError(name, "holds requests, not a sheet; --column and inputs as flags apply to sheets alone")
        self._name, self._open_file, self._duties, self._family = name, open_file, WithDrive(duties), hints.family
        self._encoding = detect_encoding(open_file, name, hints.encoding)
        self.notices: list[str] = []
        self.count = sum(1 for _ in self._lines())

    def _lines(self) -> Iterator[tuple[int, str]]:
        with io.TextIOWrapper(self._open_file(), self._encoding) as text:
            for number, line in enumerate(text, 1):
                line = line.strip("\ufeff\x1a \t\n")
                if number == 1 and line.startswith("["):
                    raise FileError(
                        self._name, "is a JSON list; a batch has one request a line, with no brackets around"
                    )
                if line:
                    yield number, line

    def __iter__(self) -> Iterator[Enquiry]:
        for number, line in self._lines():
            try:
                if len(line) > _limits.MESSAGE_BYTES:
                    raise FileError(f"line {number}", f"is longer than the limit of {_limits.MESSAGE_BYTES} bytes")
                reading = read_request(self._as_request(parse_json(line, f"line {number}")), self._duties)
            except FileError as error:
                reading = Reading({}, [Violation("request", str(error))])
            yield Enquiry(number, reading)

    def _as_request(self, document: Any) -> Any:
        if not (self._family and isinstance(document, dict)):
            return with_drive_grouped(document, self._duties)
        if any(key in ("custom", TRAIN) or family_named(key, self._duties) for key in document):
            return document
        options = {key: value for key, value in document.items() if meaning_of(key, OPTIONS)}
        return options | {self._family: {key: value for key, value in document.items() if key not in options}}


class EnquirySheet:
    """One pass over the sheet counts its duties and settles its notation; iterating reads it again."""

    def __init__(self, name: str, open_file: Opener, duties: Duties, hints: Hints) -> None:
        self._name, self.open_file, self._duties, self._hints = name, open_file, WithDrive(duties), hints
        self._meaning = lru_cache(maxsize=4096)(self._in_any_family)
        self._renames = {key_of(header): self._checked(header, to) for header, to in hints.columns.items()}
        self._unused_renames = {key_of(header): header for header in hints.columns}
        self.table = open_table(name, open_file, self._lookup, hints.encoding, hints.sheet)
        self._family = hints.family or family_named(self.table.grid.title, duties) or DRIVE
        self._rows: dict[Header, DutyRows] = {}
        self.count = self.width = 0
        self.notices: list[str] = []
        self.leftovers: list[tuple[Header, int]] = []
        """Rows that are no duties, and may hold earlier results."""
        self._doubts: list[Doubt] = []
        self._survey()

    @property
    def headers(self) -> list[Header]:
        return list(self._rows)

    @property
    def families(self) -> list[str]:
        return list(dict.fromkeys(family for rows in self._rows.values() for family in rows.families))

    def __iter__(self) -> Iterator[Enquiry]:
        for row in self.table.rows():
            if row.header and row.kind == "values" and not self._is_total(rows := self._rows[row.header], row.line):
                own = chain.from_iterable(rows.marked(row.line, self.table.grid.marks).values())
                reading = rows.read(row.line, self.notation, self._hints.values, [*own, *self._doubts])
                if reason := self.table.overflow(row):
                    reading.violations.insert(0, Violation("row", reason))
                yield Enquiry(row.line.number, reading, row.header)

    def _in_any_family(self, header: str) -> Meaning | None:
        names = [self._hints.family] if self._hints.family else []
        found = (meaning_of(header, self._duties[name]) for name in (*names, *self._duties))
        return meaning_of(header, GENERAL) or next(filter(None, found), None)

    def _lookup(self, header: str) -> Meaning | None:
        return self._meaning(self._renames.get(key_of(header), header) if self._renames else header)

    def _checked(self, header: str, to: str) -> str:
        if to == IGNORE:
            return ""
        if self._meaning(to) is None:
            names = [*GENERAL, *(name for inputs in self._duties.values() for name in inputs)]
            raise ShaftwiseError(f"--column {header}={to}: {to} is not an input{did_you_mean(to, names)}")
        return to

    def _renamed(self, header: Header) -> Header:
        return replace(header, captions=list(map(self._renamed_caption, header.captions))) if self._renames else header

    def _renamed_caption(self, texts: tuple[str, ...]) -> tuple[str, ...]:
        keys = (key_of(name) for text in (" ".join(texts), *texts[::-1]) for name in (text, split_caption(text)[0]))
        if (key := next((key for key in keys if key in self._renames), None)) is None:
            return texts
        self._unused_renames.pop(key, None)
        to = self._renames[key]
        bracketed = (text.rpartition("(")[2].rpartition("[")[2].strip(")] ") for text in texts if text[-1] in ")]")
        stated = [*filter(None, (unit_in(text) or split_caption(text)[1] for text in texts))] or [*bracketed]
        if stated and (meaning := self._meaning(to)) and meaning.target.unit:
            # power_kw names the input; the sheet says in which unit it gives it.
            return (split_unit(to)[0], *stated)
        return (to,) if to else ()

    def _is_total(self, rows: DutyRows, line: Line) -> bool:
        """A customer may be called Total, too; but then the row has all that a duty needs."""
        label = next(((n, found) for n, cell in enumerate(line.cells) if cell and (found := total_in(cell))), None)
        if label is None:
            return False
        family = rows.family_of(line)
        filled = {n: c.meaning for n, c in rows.columns(family).items() if not is_blank(line.at(n)) and n != label[0]}
        named = rows.family_column not in (None, label[0]) and not is_blank(line.at(rows.family_column or 0))
        if named or any(m.target.kind == "choice" and not is_numeric(line.at(n)) for n, m in filled.items()):
            return False
        needed = {name for name, each in self._duties[family].items() if each.required} if family else {""}
        complete = needed <= {*self._hints.values, *(meaning.path[0] for meaning in filled.values())}
        return not complete or (label[0] == 0 and not (label[1]["more"] or "").strip(": "))

    def _survey(self) -> None:
        evidence, notes = Evidence(), list[Row]()
        marks, in_duties = self.table.grid.marks, set[str]()
        passed: defaultdict[str, list[int]] = defaultdict(list)
        for row in self.table.rows():
            header, line, kind = row
            if header and header not in self._rows:
                self._rows[header] = DutyRows(header, self._duties, self._family, self._renamed)
            if header and kind in ("header", "values"):
                self.width = max(self.width, len(line.cells), len(header.captions))
            if header and kind == "values" and not self._is_total(rows := self._rows[header], line):
                self.count += 1
                rows.survey(line, evidence)
                in_duties.update(rows.marked(line, marks))
                passed["hidden, and answered all the same"] += [line.number] * line.hidden
                continue
            if kind == "note":
                notes.append(row)
            if header and kind != "header" and header.earlier:
                self.leftovers.append((header, line.number))
            if kind == "values":
                passed["passed over as a total"].append(line.number)
            elif kind == "note" and (header or sum(map(is_numeric, line.cells)) > 1):
                passed["passed over as a note"].append(line.number)
        mark = self._hints.decimal_mark
        self.notation = Notation(mark, firm=True) if mark else evidence.of_list(self.table.grid.delimiter == ";")
        self._check_hints()
        notices = [notice for rows in self._rows.values() for notice in rows.end_survey()]
        notices += [f"{self._listed(numbers)}: {what}" for what, numbers in passed.items() if numbers]
        notices += [f"the sheet {title!r} was not read; give --sheet to read it" for title in self.table.other_sheets]
        notices += ["where no family is named, it is chosen for the drive"] * (DRIVE in self.families)
        self._weigh([*(row.line for row in notes), *comments_as_notes(marks, in_duties)])
        self.notices = list(dict.fromkeys(notices))

    def _listed(self, numbers: list[int]) -> str:
        names = [letters(n - 1) if self.table.turned else str(n) for n in numbers[:_MOST_NAMED]]
        more = f" and {len(numbers) - _MOST_NAMED} more" * (len(numbers) > _MOST_NAMED)
        return f"{'column' if self.table.turned else 'row'}{'s' * (len(numbers) > 1)} {', '.join(names)}{more}"

    def _check_hints(self) -> None:
        if not self._rows:
            raise FileError(self._name, "has names down a column, but no numbers beside them")
        for header in self._unused_renames.values():
            texts = [text for each in self._rows for caption in each.captions for text in caption]
            raise FileError(self._name, f"has no column {quoted(header)} for --column{did_you_mean(header, texts)}")

    def _weigh(self, notes: list[Line]) -> None:
        """A note may hold for any row, so each gets its doubt."""
        units = {unit for rows in self._rows.values() for unit in rows.header_units()}
        for line in notes:
            address, text = text_of(line)
            if len(self._doubts) < _MOST_NAMED and note_matters(line, self.table.lookup, units):
                said = f"The note in {address} was not applied, and may bear on this duty: {text[:200]!r}."
                self._doubts.append(doubt("unread_note", said))
        for title in self.table.other_sheets[:_MOST_NAMED] if self.table.turned and not self._hints.sheet else ():
            said = f"The sheet {title!r} was not read, and may hold more of this duty. Name the one sheet with --sheet."
            self._doubts.append(doubt("unread_note", said))
