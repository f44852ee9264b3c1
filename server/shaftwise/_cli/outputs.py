"""The files that a command is asked to write, checked before it starts its work."""

from argparse import Namespace
from pathlib import Path
from typing import NamedTuple

from shaftwise import _files
from shaftwise._cli import options


class _Kind(NamedTuple):
    suffixes: tuple[str, ...]
    first_word: bytes


_KINDS = {
    "report": _Kind((".html", ".htm"), b"<!doctype"),
    "dxf": _Kind((".dxf",), b"0"),
    "step": _Kind((".step", ".stp"), b"iso-10303-21;"),
}
_OUTPUTS = (*_KINDS, "output")


def check_outputs(arguments: Namespace, source: str | None) -> None:
    """`source` is the request or the list. Every other path among the arguments counts as an input too."""
    paths = {name: value for name, value in vars(arguments).items() if isinstance(value, Path)}
    outputs = {name: paths.pop(name) for name in _OUTPUTS if name in paths}
    if not outputs:
        return
    _files.check_outputs(
        outputs.values(), [*paths.values(), options.trace_log(arguments), Path(source) if source else None]
    )
    for name, path in outputs.items():
        if name in _KINDS and not _may_replace(path, _KINDS[name]):
            raise _files.OutputError(
                f"{path} holds something else, which --{name} would destroy; "
                f"give a name that ends in {_KINDS[name].suffixes[0]}"
            )
    if getattr(arguments, "template", None) and _is_filled(arguments.output):
        raise _files.OutputError(f"{arguments.output} is filled in, and a template would empty it; give another name")


def _is_filled(sheet: Path) -> bool:
    """Whether it has more than a row of headers. What cannot be read counts as filled."""
    if _files.is_stream(sheet) or not sheet.exists() or not sheet.stat().st_size:
        return False
    with sheet.open("rb") as file:
        if sheet.suffix.lower() != ".xlsx":
            return sum(bool(line.strip(b",;\t \0")) for line in file.read(1 << 20).splitlines()) > 1
        from openpyxl import load_workbook

        try:
            pages = load_workbook(file, read_only=True).worksheets
            for page in pages:
                page.reset_dimensions()  # some programs state a wrong size
            visible = (page for page in pages if page.sheet_state == "visible")
            rows = (row for page in visible for row in page.iter_rows(min_row=2, values_only=True))
            return any(cell is not None for row in rows for cell in row)
        except Exception:
            return True


def _may_replace(path: Path, kind: _Kind) -> bool:
    """A slip such as `--report other_request.yaml` must not cost that file."""
    if path.resolve().suffix.lower() in kind.suffixes or _files.is_stream(path) or not path.exists():
        return True
    with path.open("rb") as file:
        return file.read(100).lower().split()[:1] in ([], [kind.first_word])
